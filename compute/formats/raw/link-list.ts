// Links each row to the items of one of its cells, such as a film to its actors. Rows and items are two kinds of node.
import { quote } from '@/compute/formats/messages';
import type { Building, Links } from '@/compute/formats/network/plan';
import { chosenColumn } from '@/compute/formats/table/chosen-column';
import { DistinctNames } from '@/compute/formats/table/distinct-names';
import { isRowNumber } from '@/compute/formats/table/profile';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Table } from '@/compute/formats/table/table';
import { itemsOf } from './items';

/** Two films can have one title, so rows are one node only if all that describes them agrees. */
export function addRows(table: Table, [name, list]: RawColumn[], names: DistinctNames, building: Building): Int32Array {
  const { options, types, warnings } = building;
  const ofEdges = (['weight', 'time'] as const).flatMap((role) =>
    options[role] ? [chosenColumn(table, options[role], role)] : [],
  );
  const describing = table.columns.filter(
    (column) => column !== list && !ofEdges.includes(column) && !types.ignores(column) && !isRowNumber(column, table),
  );
  const known = new Map<string, number>();
  return new Int32Array(table.rowCount).map((_, row) => {
    const warn = (problem: string): void => warnings.add(table.file, table.placeOf(row), problem);
    const text = name.at(row);
    if (text === undefined) {
      warn(`skipped, since ${quote(name.name)} is empty.`);
      return -1;
    }
    const key = [name, ...describing].map((column) => column.codeAt(row)).join();
    const earlier = known.get(key);
    const node = earlier ?? names.add(text);
    known.set(key, node);
    if (earlier !== undefined) warn('merged with an earlier row that has the same name and attributes.');
    else if (names.ids[node] !== text) warn('an earlier row has the same name but other attributes. Both are nodes.');
    return node;
  });
}

export function linkList(table: Table, name: RawColumn, list: RawColumn, building: Building): Links {
  const { at, edgeCount } = itemsOf(table, list, (items) => items, building);
  const allItems = new Set<string>();
  for (let row = 0; row < table.rowCount; row++) for (const item of at(row)) allItems.add(item);
  const names = new DistinctNames([...name.values, ...allItems]);
  const nodeOfRow = addRows(table, [name, list], names, building);
  const firstCount = names.ids.length;

  const nodeOfItem = new Map<string, number>();
  const addItem = (item: string, row: number): number => {
    const node = names.add(item, list.name);
    nodeOfItem.set(item, node);
    if (names.ids[node] !== item) {
      const problem = `an item has the name of a row. They stay two nodes, and the item's id ends in (${list.name}).`;
      building.warnings.add(table.file, table.placeOf(row), problem);
    }
    return node;
  };
  const [source, target] = [new Uint32Array(edgeCount), new Uint32Array(edgeCount)];
  const rows = new Int32Array(edgeCount);
  let edge = 0;
  nodeOfRow.forEach((node, row) => {
    for (const item of node < 0 ? [] : at(row)) {
      source[edge] = node;
      target[edge] = nodeOfItem.get(item) ?? addItem(item, row);
      rows[edge++] = row;
    }
  });

  const nodeRows = new Int32Array(names.ids.length).fill(-1);
  nodeOfRow.forEach((node, row) => {
    if (node >= 0 && nodeRows[node] < 0) nodeRows[node] = row;
  });
  return {
    table,
    ids: names.ids,
    labels: names.labels,
    source: source.slice(0, edge),
    target: target.slice(0, edge),
    rows: rows.subarray(0, edge),
    nodeRows,
    kinds: { names: [name.name, list.name], firstCount },
    used: [name, list],
  };
}
