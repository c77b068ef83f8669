// A graph is a dataset plus edits. Edits name nodes and edges by id, so they carry over to a corrected file.
import { z } from 'zod';

export const SIDES = ['nodes', 'edges'] as const;
export type Side = (typeof SIDES)[number];

export const COLUMN_TYPES = ['text', 'category', 'number', 'date', 'boolean', 'list'] as const;
export const LONGEST_CELL = 10_000;

const id = z.string();
const text = z.string().max(LONGEST_CELL);
const side = z.enum(SIDES);

/** A date is written as ISO 8601. Null is an empty cell. */
const cellValueSchema = z.union([z.null(), z.number(), z.boolean(), text, z.array(text)]);
export type CellValue = z.infer<typeof cellValueSchema>;

export const editSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('add-node'), id, label: text }),
  z.object({ type: z.literal('add-edge'), id, source: id, target: id }),
  z.object({ type: z.literal('rename'), id, label: text }),
  z.object({ type: z.literal('merge'), id, into: id }),
  z.object({ type: z.literal('delete-node'), id }),
  z.object({ type: z.literal('delete-edge'), id }),
  /** Deletes the dataset's edges between one group of nodes and the other, in either direction. Added edges stay. */
  z.object({ type: z.literal('cut'), one: z.array(id), other: z.array(id) }),
  z.object({ type: z.literal('add-column'), side, name: text.min(1), columnType: z.enum(COLUMN_TYPES) }),
  z.object({ type: z.literal('set-cell'), side, id, column: text, value: cellValueSchema }),
  z.object({ type: z.literal('set-weight'), id, value: z.number().nullable() }),
  z.object({ type: z.literal('set-directed'), directed: z.boolean() }),
]);

/** A list of edits is a state, not a script: only added rows and columns go by its order. */
export type Edit = z.infer<typeof editSchema>;
export type EditOf<Type extends Edit['type']> = Extract<Edit, { type: Type }>;

export function editsOfType<Type extends Edit['type']>(edits: readonly Edit[], type: Type): EditOf<Type>[] {
  return edits.filter((edit): edit is EditOf<Type> => edit.type === type);
}
