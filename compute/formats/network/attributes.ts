// Turns the columns that have no other role into typed attributes.
import { columnOfType } from '@/compute/formats/cells/chosen-type';
import { sharesItems } from '@/compute/formats/cells/lists';
import { typedColumn, type Selection } from '@/compute/formats/cells/typed-column';
import { gather } from '@/compute/formats/raw/gather';
import { isRowNumber } from '@/compute/formats/table/profile';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Column, ColumnType } from '@/compute/graph/columns';
import type { Building, Links } from './plan';

/** `usual` is for a column that nobody gave a type. */
function attributeOf(
  column: RawColumn,
  selection: Selection,
  { types, account }: Building,
  usual?: ColumnType,
): Column | undefined {
  const type = types.take(column) ?? (account.shape === 'rows' && sharesItems(column) ? 'list' : usual);
  if (type === 'ignore' || column.values.length === 0) return undefined;
  if (type) return columnOfType(type, column, selection);
  return isRowNumber(column, selection.table) ? undefined : typedColumn(column, selection);
}

export function attributesOf(columns: RawColumn[], selection: Selection, building: Building): Column[] {
  return columns.flatMap((column) => {
    const attribute = attributeOf(column, selection, building);
    building.account.assign([column], attribute ? 'attribute' : 'ignored', attribute?.type);
    return attribute ?? [];
  });
}

/** What nodes know from the links that made them: their kind, and the values of their rows. */
export function attributesOfLinks(links: Links, nodeCount: number, building: Building): Column[] {
  const { table, kinds, gathered, ids } = links;
  const { warnings, options, account } = building;
  if (kinds) {
    const codes = new Int32Array(nodeCount).fill(-1).fill(1, 0, ids.length).fill(0, 0, kinds.firstCount);
    return [{ type: 'category', name: 'kind', categories: kinds.names, codes }];
  }
  if (!gathered) return [];
  const rows = new Int32Array(table.rowCount).map((_, row) => row);
  return gathered.columns.flatMap((column) => {
    // The numbers of a long table name things, such as events, and have no mean.
    const usual = account.shape === 'rows' ? 'category' : undefined;
    const ofRows = attributeOf(column, { table, rows, warnings, options }, building, usual);
    account.assign([column], ofRows ? 'carried' : 'ignored', ofRows?.type);
    return ofRows ? [gather(ofRows, gathered, nodeCount)] : [];
  });
}
