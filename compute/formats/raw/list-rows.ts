// Takes each row as a thing with attributes, and links nothing. Chains are made of such a table.
import { quote } from '@/compute/formats/messages';
import type { Building, Links } from '@/compute/formats/network/plan';
import { DistinctNames } from '@/compute/formats/table/distinct-names';
import { columnsNamed, LABEL_NAMES } from '@/compute/formats/table/names';
import { looksNumeric } from '@/compute/formats/cells/numbers';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Table } from '@/compute/formats/table/table';
import { addRows } from './link-list';

/** A sum, or the fence of a code block. */
const NO_THING = /^(?:(?:grand )?totals?|sum|summe|gesamt|```):?$/i;

/** The column that says that it names the rows, or else the first with words in it. */
export function namingColumn({ columns }: Table): RawColumn {
  const [named] = columnsNamed(columns, [...LABEL_NAMES, 'title']);
  return named ?? columns.find(({ values }) => !values.every(looksNumeric)) ?? columns[0];
}

/** A long table has a row for each property of a thing. Two things with one name are the exception in a wide one. */
function isLong(table: Table, name: RawColumn): boolean {
  const counts = new Uint32Array(name.values.length);
  for (let row = 0; row < table.rowCount; row++) if (name.codeAt(row) >= 0) counts[name.codeAt(row)]++;
  const repeated = counts.reduce((sum, count) => sum + (count > 1 ? count : 0), 0);
  const hasLists = table.columns.some((column) => column !== name && column.values.some((cell) => /[;|]/.test(cell)));
  return repeated > (hasLists ? 0.9 : table.columns.length === 2 ? 0 : 2 / 3) * table.rowCount;
}

export function listRows(table: Table, name: RawColumn, building: Building): Links {
  const unlinked = { table, source: new Uint32Array(0), target: new Uint32Array(0), rows: new Int32Array(0) };
  const last = table.rowCount - 1;
  if (NO_THING.test(name.at(last) ?? ''))
    building.warnings.add(
      table.file,
      table.placeOf(last),
      `${quote(name.at(last) ?? '')} was read as a thing like the others. If it is none, delete the row.`,
    );
  const all = [...Array(table.rowCount).keys()];
  if (isLong(table, name)) {
    for (const row of all.filter((each) => name.codeAt(each) < 0))
      building.warnings.add(table.file, table.placeOf(row), `skipped, since ${quote(name.name)} is empty.`);
    building.warnings.add(
      table.file,
      'all rows',
      `rows with the same ${quote(name.name)} were read as one thing, with all their values.`,
    );
    const rows = all.filter((row) => name.codeAt(row) >= 0);
    const gathered = {
      columns: table.columns.filter((column) => column !== name),
      nodes: rows.map((row) => name.codeAt(row)),
      rows,
    };
    return { ...unlinked, ids: [...name.values], gathered, used: table.columns };
  }
  const names = new DistinctNames(name.values);
  const nodeOfRow = addRows(table, [name], names, building);
  const nodeRows = new Int32Array(names.ids.length);
  for (const row of all.reverse()) if (nodeOfRow[row] >= 0) nodeRows[nodeOfRow[row]] = row;
  return { ...unlinked, ids: names.ids, labels: names.labels, nodeRows, used: [name] };
}
