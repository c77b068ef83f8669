// Plans a network from a table, by its shape, and joins a table of nodes to it.
import { InputError } from '@/compute/errors';
import { refuseOptions } from '@/compute/formats/applicable';
import { MOST_COLUMNS } from '@/compute/formats/limits';
import { isMatrix } from '@/compute/formats/matrix/axes';
import { readMatrix } from '@/compute/formats/matrix/read-matrix';
import { count, quoteAll } from '@/compute/formats/messages';
import type { Shape } from '@/compute/formats/options';
import { askMapping } from '@/compute/formats/raw/ask-mapping';
import { isContactList, readContacts } from '@/compute/formats/raw/contacts';
import { linkList } from '@/compute/formats/raw/link-list';
import { linkTogether } from '@/compute/formats/raw/link-together';
import { listRows, namingColumn } from '@/compute/formats/raw/list-rows';
import { chosenColumn, namesOf } from '@/compute/formats/table/chosen-column';
import { columnsNamed, ID_NAMES, LABEL_NAMES } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Sheet } from '@/compute/formats/table/sheet';
import type { Table } from '@/compute/formats/table/table';
import { chosenEnds, endsByName, findEnds } from './find-ends';
import { areLinks, type Building, type Plan } from './plan';

const SAMPLE_ENDS = 100_000;

function planEdges(sheet: Sheet, building: Building, hasNodeTable: boolean): Plan {
  if (isContactList(sheet, building)) {
    const contacts = readContacts(sheet, building);
    return hasNodeTable ? { ...contacts, moved: [] } : contacts;
  }
  const { edges, directed, timeColumn } = findEnds(sheet, building);
  return { format: sheet.format, directed: sheet.directed ?? directed, edges, timeColumn };
}

function planTogether(sheet: Sheet, building: Building): Plan {
  const { table } = sheet;
  const { options } = building;
  refuseOptions(options, ['source', 'target'], `${table.file} is read by linking the items that share a cell`);
  if (options.together === undefined) throw askMapping(sheet, options);
  const edges = linkTogether(table, chosenColumn(table, options.together, 'linked items'), building);
  return { format: 'csv-table', directed: false, edges };
}

const takesNoNodeTable = ({ file }: Table): InputError =>
  new InputError(`${file}: its rows are the nodes, so it takes no table of nodes. Choose this file alone.`);

function planRows({ table }: Sheet, building: Building, hasNodeTable: boolean): Plan {
  if (hasNodeTable) throw takesNoNodeTable(table);
  const { options, account } = building;
  refuseOptions(
    options,
    ['target', 'weight', 'time', 'itemSeparator'],
    `${table.file} is read as rows that are not linked`,
  );
  const name = options.source === undefined ? namingColumn(table) : chosenColumn(table, options.source, 'names');
  account.assign([name], 'source');
  return { format: 'csv-table', directed: false, edges: listRows(table, name, building) };
}

function planList(sheet: Sheet, building: Building, hasNodeTable: boolean): Plan {
  const { table } = sheet;
  if (hasNodeTable) throw takesNoNodeTable(table);
  const [source, target] = chosenEnds(sheet, building);
  building.account.assign([source], 'source');
  building.account.assign([target], 'target');
  return { format: 'csv-table', directed: false, edges: linkList(table, source, target, building) };
}

const PLANNERS: Record<Shape, typeof planEdges> = {
  edges: planEdges,
  together: planTogether,
  list: planList,
  matrix: readMatrix,
  rows: planRows,
};

function shapeOf(sheet: Sheet, { options }: Building): Shape {
  if (options.shape) return options.shape;
  if (options.together !== undefined) return 'together';
  const isMapped = options.source !== undefined || options.target !== undefined || sheet.header === 'ends';
  return !isMapped && isMatrix(sheet) ? 'matrix' : 'edges';
}

function sampleOfEnds({ edges }: Plan): string[] {
  const names = areLinks(edges) ? [edges.ids] : [edges.source.values, edges.target.values];
  return names.flatMap((values) => values.slice(0, SAMPLE_ENDS));
}

/** The column that holds most of the ends; on a tie, the one whose name says that it is the id. */
function keyColumn(table: Table, plan: Plan, chosen?: string): RawColumn | undefined {
  const ends = new Set(sampleOfEnds(plan));
  const named = columnsNamed(table.columns, [...ID_NAMES, ...LABEL_NAMES]);
  const unique = table.columns.filter(({ values }) => values.length === table.rowCount);
  const candidates = chosen
    ? [chosenColumn(table, chosen, 'id')]
    : [...new Set([...named, table.columns[0], ...unique])];
  const matches = candidates.map(({ values }) => values.filter((value) => ends.has(value)).length);
  const most = Math.max(...matches);
  return most > 0 || ends.size === 0 ? candidates[matches.indexOf(most)] : undefined;
}

function noKey(table: Table, plan: Plan): InputError {
  return new InputError(
    `${table.file} has none of the nodes that ${plan.edges.table.file} links, such as ` +
      `${quoteAll(sampleOfEnds(plan).slice(0, 3))}. ` +
      'Choose the column that holds them (--id), or check that the two belong together.',
  );
}

function warnOfFirstRow({ table, header }: Sheet, { warnings }: Building): void {
  if (header !== 'assumed') return;
  const problem = `${quoteAll(namesOf(table))} was read as the header. If it is data, choose no header (--header 0).`;
  warnings.add(table.file, 'first row', problem);
}

export function planTables(sheet: Sheet, nodeSheet: Sheet | undefined, building: Building): Plan {
  const { options, account } = building;
  const { table } = sheet;
  if (table.rowCount === 0 && !(nodeSheet && endsByName(sheet)) && sheet.header !== 'assumed') {
    throw new InputError(`${table.file} has a header, but no rows below it. Add a row for each edge.`);
  }
  const shape = shapeOf(sheet, building);
  account.shape = shape;
  for (const { columns, file } of [...(shape === 'matrix' ? [] : [table]), ...(nodeSheet ? [nodeSheet.table] : [])]) {
    if (columns.length <= MOST_COLUMNS) continue;
    throw new InputError(`${file} is past the limit of ${count(MOST_COLUMNS)} columns. Export a part of it.`);
  }
  const cause = `${table.file} is read in the shape "${shape}"`;
  if (shape !== 'together') refuseOptions(options, ['together', 'carry'], cause);
  if (shape === 'edges' || shape === 'matrix') refuseOptions(options, ['itemSeparator'], cause);
  if (!nodeSheet) refuseOptions(options, ['id'], `${table.file} comes without a table of nodes`);

  const plan = PLANNERS[shape](sheet, building, nodeSheet !== undefined);
  const format = sheet.reading.notes.sheets ? sheet.format : nodeSheet ? 'csv-pair' : plan.format;
  if (shape !== 'matrix') warnOfFirstRow(sheet, building);
  if (!nodeSheet) return { ...plan, format };
  warnOfFirstRow(nodeSheet, building);
  const id = keyColumn(nodeSheet.table, plan, options.id);
  if (id) return { ...plan, format, nodes: { table: nodeSheet.table, id } };
  // The user gave a file, but a workbook's sheet was only our guess.
  if (nodeSheet !== sheet.companion || options.id) throw noKey(nodeSheet.table, plan);
  account.assign(nodeSheet.table.columns, 'ignored');
  building.warnings.add(nodeSheet.table.file, 'all rows', 'not read, since no column holds the nodes that are linked.');
  return { ...plan, format };
}
