import { cached } from '@/compute/cached';
import { RawColumn } from '@/compute/formats/table/raw-column';
import { Table } from '@/compute/formats/table/table';
import { SpellList } from '@/compute/formats/time/spell-list';
import { Attributes } from './attributes';

/** These become labels, positions, colours and directions, and so leave their name free for an attribute. */
const ROLES = { node: ['label', 'x', 'y', 'color'], edge: ['directed'] };

/** The nodes of a GEXF file, or its edges. */
export class Records {
  readonly table: Table;
  readonly spells: SpellList;
  readonly attributes: Attributes;
  readonly weight = new RawColumn('weight');
  private readonly own = new Map<string, RawColumn>();

  constructor(
    file: string,
    private readonly kind: 'node' | 'edge',
  ) {
    this.table = new Table(file);
    this.spells = new SpellList(file);
    this.attributes = new Attributes(this.table, kind === 'edge' ? this.weight : undefined);
  }

  /** Sets a cell of one of GEXF's own fields, which never shares a column with a declared attribute. */
  set(row: number, name: string, value: string | undefined): void {
    if (!value?.trim()) return;
    const column = cached(this.own, name, () => this.addOwn(name));
    column.set(row, value.trim());
  }

  /** Roles go by the first column of a name, in any case. */
  putFirst(column: RawColumn): RawColumn {
    this.table.columns.unshift(column);
    return column;
  }

  private addOwn(name: string): RawColumn {
    if (!ROLES[this.kind].includes(name)) return this.table.addColumn(name);
    const isTaken = this.table.columns.some((column) => column.name === name);
    return this.putFirst(new RawColumn(isTaken ? name.toUpperCase() : name));
  }
}
