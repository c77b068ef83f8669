// Each step of a reading notes here what it has settled, so that there is something to show when a later step fails.
import type { ColumnType } from '@/compute/graph/columns';
import { withEllipsis } from '@/compute/shortened';
import type { ColumnRole, FileReading, Interpretation, TableReading } from './interpretation';
import type { Bin, Shape } from './options';
import type { RawColumn } from './table/raw-column';
import type { Table } from './table/table';

const ROWS_SHOWN = 12;
const MATRIX_COLUMNS_SHOWN = 40;
const LONGEST_CELL = 120;

interface Shown {
  file: FileReading;
  holds: TableReading['holds'];
  /** Ids and ends, which a format's reader may keep outside the table. */
  keys: RawColumn[];
}

const cut = (cell = ''): string => withEllipsis(cell, LONGEST_CELL);

export class Account {
  readonly files: FileReading[];
  shape?: Shape;
  itemSeparator?: string;
  bin?: Bin;
  mayBeYears?: true;
  private readonly tables = new Map<Table, Shown>();
  private readonly roles = new Map<RawColumn, { role: ColumnRole; type?: ColumnType }>();

  constructor(names: string[]) {
    this.files = names.map((name) => ({ name, tables: [] }));
  }

  /** Showing a table again changes what it holds. */
  show(table: Table, file: FileReading, holds: Shown['holds'], keys: RawColumn[] = []): void {
    this.tables.set(table, { file, holds, keys });
  }

  assign(columns: RawColumn[], role: ColumnRole, type?: ColumnType): void {
    for (const column of columns) this.roles.set(column, { role, ...(type && { type }) });
  }

  interpretation(): Interpretation {
    const { shape, itemSeparator, bin, mayBeYears } = this;
    const files = this.files.map((file) => ({
      ...file,
      tables: [...this.tables].filter(([, shown]) => shown.file === file).map((entry) => this.describe(...entry)),
    }));
    return {
      files,
      ...(shape && { shape }),
      ...(itemSeparator && { itemSeparator }),
      ...(bin && { bin }),
      ...(mayBeYears && { mayBeYears }),
    };
  }

  private describe(table: Table, { holds, keys }: Shown): TableReading {
    const outside = keys.filter((key) => !table.columns.includes(key));
    const columns = [...outside, ...table.columns].slice(0, holds === 'matrix' ? MATRIX_COLUMNS_SHOWN : undefined);
    const { rowCount } = table;
    return {
      holds,
      rowCount,
      columns: columns.map((column) => {
        const { role, type } = this.roles.get(column) ?? { role: 'attribute' };
        // Some readers call every key "id".
        const name = outside.includes(column) && column.name === 'id' ? role : column.name;
        return { name, role, ...(type && { type }) };
      }),
      rows: Array.from({ length: Math.min(rowCount, ROWS_SHOWN) }, (_, row) =>
        columns.map((column) => cut(column.at(row))),
      ),
    };
  }
}
