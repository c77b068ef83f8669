// Gives each column of a plan its role, and makes the dataset.
import { InputError } from '@/compute/errors';
import { refuseOptions } from '@/compute/formats/applicable';
import type { Selection } from '@/compute/formats/cells/typed-column';
import { chosenColumn } from '@/compute/formats/table/chosen-column';
import { columnsNamed } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import { Table } from '@/compute/formats/table/table';
import { findTime, type FoundTime, type TimeSource, type TimeSources } from '@/compute/formats/time/find-time';
import type { Dataset, EdgeTable } from '@/compute/graph/dataset';
import { attributesOf } from './attributes';
import { findDirections } from './directions';
import { join, type Joined } from './join';
import { nodeTable } from './node-table';
import { areLinks, type Building, type Plan } from './plan';
import { findWeights } from './weights';

const without = (columns: RawColumn[], ...taken: RawColumn[][]): RawColumn[] =>
  columns.filter((column) => !taken.some((some) => some.includes(column)));

function warnOfRepeatedIds(column: RawColumn, { table, rows, warnings }: Selection): void {
  const seen = new Uint8Array(column.values.length);
  for (const row of rows) {
    const code = column.codeAt(row);
    if (code < 0) continue;
    if (seen[code]) warnings.add(table.file, table.placeOf(row), 'an earlier edge has the same id. Both were kept.');
    seen[code] = 1;
  }
}

/** The nodes and the edges, each with the columns that do not yet have a role. */
function sourcesOf(plan: Plan, joined: Joined, { warnings, options }: Building): [TimeSource, TimeSource] {
  const { nodes, edges, moved = [] } = plan;
  const columns = without(edges.table.columns, areLinks(edges) ? edges.used : [edges.source, edges.target], moved);
  const rowsAreNodes = areLinks(edges) && edges.nodeRows !== undefined;
  const table = rowsAreNodes ? edges.table : (nodes?.table ?? new Table(edges.table.file));
  return [
    {
      columns: rowsAreNodes ? columns : without(table.columns, nodes ? [nodes.id] : []),
      selection: { table, rows: joined.nodeRows, warnings, options },
    },
    { columns, selection: { table: edges.table, rows: joined.edgeRows, warnings, options } },
  ];
}

function timeOf(plan: Plan, [nodes, edges]: TimeSource[], building: Building, isSnapshot: boolean): FoundTime {
  const { options, types, account } = building;
  const { table } = edges.selection;
  const weight = options.weight ? [chosenColumn(table, options.weight, 'weight')] : [];
  const untyped = ({ columns, selection }: TimeSource): TimeSource => ({
    columns: without(columns, weight).filter((column) => !types.has(column)),
    selection,
  });
  const sources: TimeSources = {
    marked: plan.time,
    nodes: plan.nodes && untyped(nodes),
    edges: untyped(edges),
    mentions: areLinks(plan.edges) ? plan.edges.gathered : undefined,
    guess: !isSnapshot && account.shape !== 'rows',
  };
  const placed = isSnapshot ? undefined : sources.edges.columns.find((column) => column === plan.timeColumn)?.name;
  const found = findTime(sources, { ...options, time: options.time === undefined ? placed : options.time });
  if (!found.time) refuseOptions(options, ['bin'], `${table.file} has no column of times (--time)`);
  if (!found.bin && options.bin !== 'year') refuseOptions(options, ['bin'], `The times in ${table.file} are not dates`);
  account.bin = found.bin;
  account.mayBeYears = found.mayBeYears;
  account.assign(found.used, 'time');
  return found;
}

function edgeTable(
  plan: Plan,
  { source, target }: Joined,
  { columns, selection }: TimeSource,
  building: Building,
): { directed: boolean; edges: EdgeTable; used: RawColumn[] } {
  const { options, account, types } = building;
  const free = account.shape === 'rows' ? [] : columns.filter((column) => !types.has(column));
  const placed = free.find((column) => column === plan.edges.weight);
  const { weight, used: forWeights } = findWeights(free, selection, options.weight, placed);
  account.assign(forWeights, 'weight');
  const ways = { chosen: options.directed, declared: plan.directed };
  const { directed, undirected, used } = findDirections(free, selection, { source, target, weight }, ways);
  account.assign(used, 'direction');

  const links = areLinks(plan.edges) ? plan.edges : undefined;
  if (!links) for (const column of columnsNamed(free, ['id'])) warnOfRepeatedIds(column, selection);
  const attributes = links?.nodeRows ? [] : attributesOf(without(columns, forWeights, used), selection, building);
  return {
    directed,
    edges: { source, target, columns: attributes, ...(weight && { weight }), ...(undirected && { undirected }) },
    used: [...forWeights, ...used],
  };
}

/** A snapshot's time is that of its file, so its columns of dates stay attributes. */
export function assemble(plan: Plan, building: Building, isSnapshot: boolean): Dataset {
  const { warnings, account, advance } = building;
  const { table } = plan.edges;
  advance(0);
  if (plan.nodes) account.assign([plan.nodes.id], 'id');
  if (!areLinks(plan.edges)) {
    account.assign([plan.edges.source], 'source');
    account.assign([plan.edges.target], 'target');
  }
  const joined = join(plan, warnings);
  if (joined.ids.length === 0)
    throw new InputError(`${table.file} has no nodes and no edges. Check what was exported.`);
  advance(0.5);

  const [ofNodes, ofEdges] = sourcesOf(plan, joined, building);
  const { time, used: forTime } = timeOf(plan, [ofNodes, ofEdges], building, isSnapshot);
  const { directed, edges, used } = edgeTable(
    plan,
    joined,
    { ...ofEdges, columns: without(ofEdges.columns, forTime) },
    building,
  );
  const links = areLinks(plan.edges) ? plan.edges : undefined;
  if (!plan.nodes && !links?.nodeRows)
    refuseOptions(building.options, ['label'], `${table.file} comes without a table of nodes`);
  // A film keeps its year, although that is also the time of its edges.
  const nodeColumns = without(ofNodes.columns, used, links?.nodeRows ? [] : forTime);
  const nodes = nodeTable(joined.ids, nodeColumns, ofNodes.selection, links, building);
  account.assign(forTime, 'time');
  advance(1);
  return { directed, nodes, edges, ...(time && { time }) };
}
