import { z } from 'zod';

const name = z.string().trim().min(1).max(500);

export const SHAPES = ['edges', 'together', 'list', 'matrix', 'rows'] as const;
export const BINS = ['year', 'month', 'week', 'day', 'hour'] as const;
export const COLUMN_TYPES = ['number', 'category', 'list', 'date', 'boolean', 'text'] as const;

export type Shape = (typeof SHAPES)[number];
export type Bin = (typeof BINS)[number];

/** What can be said of one file. A column is given by its name, or by its number from 1. */
const fileOptionsSchema = z.strictObject({
  /** Such as "windows-1251". A byte-order mark overrules it. */
  encoding: name.optional(),
  /** A workbook's sheet, by its name or its number from 1. */
  sheet: name.optional(),
  separator: z.string().length(1).optional(),
  /** The line that names the columns; 0 for none. */
  header: z.number().int().min(0).optional(),
  /** In a pair of tables, which one this is. */
  holds: z.enum(['nodes', 'edges']).optional(),
  /** Overrules the guessed type of attributes, or leaves them out. */
  types: z.array(z.strictObject({ column: name, type: z.enum([...COLUMN_TYPES, 'ignore']) })).optional(),
});

/** What is not given is guessed, and null says that there is none. */
export const readOptionsSchema = fileOptionsSchema.omit({ holds: true }).extend({
  /** For each file in turn. These go before the options for all files. */
  files: z.array(fileOptionsSchema).optional(),
  /**
   * How a table becomes a graph. `edges`: a row links its source to its target. `together`: the items of one cell are
   * linked to each other. `list`: a row's source is linked to each item of its target cell. `matrix`: a cell links its
   * row to its column. `rows`: nothing is linked, and each row is a node that its source names.
   */
  shape: z.enum(SHAPES).optional(),
  source: name.optional(),
  target: name.optional(),
  /** The column whose items are linked to each other. It implies the shape `together`. */
  together: name.optional(),
  /** Columns that the linked items take from their rows as attributes. */
  carry: z.array(name).optional(),
  /** What stands between the items of a cell that is linked. */
  itemSeparator: z.string().min(1).max(5).optional(),
  weight: name.nullable().optional(),
  directed: z.boolean().optional(),
  /** The columns of a node table that identify and name a node. */
  id: name.optional(),
  label: name.nullable().optional(),
  time: name.nullable().optional(),
  bin: z.enum(BINS).optional(),
  /** These two settle 03/04/2021 and 1,234. */
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
});

export type FileOptions = z.infer<typeof fileOptionsSchema>;
export type ReadOptions = z.infer<typeof readOptionsSchema>;
