// How a reading understood its files, whether by a guess or by an option. The import dialog shows this.
import type { ColumnType } from '@/compute/graph/columns';
import type { Bin, Shape } from './options';
import type { Question } from './question';

export type ColumnRole =
  | 'source'
  | 'target'
  | 'together'
  | 'carried'
  | 'weight'
  | 'time'
  | 'direction'
  | 'id'
  | 'label'
  | 'position'
  | 'color'
  | 'attribute'
  | 'ignored';

export interface ColumnReading {
  /** As the options can name it. */
  name: string;
  role: ColumnRole;
  /** Of an attribute, or a carried column. */
  type?: ColumnType;
}

export interface TableReading {
  holds: 'nodes' | 'edges' | 'matrix';
  rowCount: number;
  /** Of a wide matrix, only the first. */
  columns: ColumnReading[];
  /** The first rows as the file spells them, with long cells cut short. */
  rows: string[][];
}

/** A field is absent where it does not apply, or where the reading stopped before it was settled. */
export interface FileReading {
  name: string;
  encoding?: string;
  sheets?: string[];
  sheet?: string;
  separator?: string;
  /** The line that names the columns; 0 for none. Only delimited text and sheets have this. */
  header?: number;
  /** One for delimited text; nodes and edges for a format that holds both. */
  tables: TableReading[];
}

export interface Interpretation {
  /** In the order in which they were given. */
  files: FileReading[];
  /** Only where a table makes the graph. */
  shape?: Shape;
  itemSeparator?: string;
  /** Only where times are dates, and so can be binned. */
  bin?: Bin;
  /** The times are whole numbers that get a snapshot each only when they are binned by year. */
  mayBeYears?: true;
}

/** Why there is no network. */
export interface Problem {
  message: string;
  question?: Question;
}
