// The ranked values of one measure: what a fact is read from, and its proof.
import type { NumberColumn } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { COMMUNITY_MEASURES } from '@/compute/measures/community-measures';
import { directedDegrees } from '@/compute/measures/directed-degree';
import { measureNodes, NODE_MEASURES, type NodeMeasure } from '@/compute/measures/node-measures';
import { tiesBetween } from '@/compute/measures/ties-between';
import { areTied, mean } from '@/compute/numbers';
import type { Grouping } from './grouping';
import type { Scope } from './scope';

export interface Row {
  /** The node, or the community's leading member. */
  node: number;
  /** Its index in the scope's graph, or among the grouping's parts. */
  index: number;
  value: number;
}

export interface Table {
  scope: Scope;
  /** Null in a table of nodes. */
  grouping: Grouping | null;
  measure: string;
  /** Whether the measure is a column of the dataset. A community has the mean of its members. */
  attribute: boolean;
  /** Whether the values come from a sample. */
  estimated: boolean;
  /** Greatest first; of equals, the first in the file. Nodes without a value have no row. */
  rows: Row[];
  /** Communities with fewer members were left out. 0 when none was. */
  leastSize: number;
}

/** Measures that are whole counts, which can be added up and tested for evenness. */
export const COUNTS = ['degree', 'inDegree', 'outDegree', 'tiesBetween', 'size', 'insideEdges'];

/** Measures that read edge weights, each with the measure that it weights. The name alone tells a stored fact which. */
export const WEIGHTED_MEASURES: ReadonlyMap<string, NodeMeasure> = new Map([
  ['weightedDegree', 'degree'],
  ['weightedPagerank', 'pagerank'],
]);

export function nodeTable(dataset: Dataset, scope: Scope, measure: string, seed: number): Table | null {
  const column = isTopological(measure) ? undefined : numberColumn(dataset, measure);
  const measured = column
    ? { values: Float64Array.from(scope.nodes, (node) => column.values[node]), estimated: false }
    : measureTopology(dataset, scope, measure, seed);
  if (!measured) return null;
  const rows = ranked(Array.from(scope.nodes, (node, index) => ({ node, index, value: measured.values[index] })));
  return { scope, grouping: null, measure, attribute: !!column, estimated: measured.estimated, rows, leastSize: 0 };
}

export function communityTable(dataset: Dataset, scope: Scope, grouping: Grouping, measure: string): Table | null {
  const topological = COMMUNITY_MEASURES.find((name) => name === measure);
  const column = topological ? undefined : numberColumn(dataset, measure);
  const values = topological ? grouping.measures[topological] : column && grouping.parts.map(meanOf(column));
  if (!values) return null;

  const floor = topological && COUNTS.includes(measure) ? 0 : leastComparedSize(scope.nodes.length);
  const all = grouping.leaders.map((node, index) => ({ node, index, value: values[index] }));
  const compared = all.filter(({ index }) => grouping.parts[index].length >= floor);
  const leastSize = compared.length < all.length ? floor : 0;
  return { scope, grouping, measure, attribute: !!column, estimated: false, rows: ranked(compared), leastSize };
}

/** Any pair has a density of 100%, so ratios compare communities of 5, or from 1,000 nodes 10, from 10,000 100, … */
function leastComparedSize(nodeCount: number): number {
  return Math.max(5, 10 ** (String(nodeCount).length - 3));
}

/** A topological measure hides an attribute of the same name. */
export function isTopological(measure: string): boolean {
  return [...NODE_MEASURES, ...WEIGHTED_MEASURES.keys(), 'inDegree', 'outDegree', 'tiesBetween'].includes(measure);
}

function measureTopology(
  dataset: Dataset,
  scope: Scope,
  measure: string,
  seed: number,
): { values: ArrayLike<number>; estimated: boolean } | null {
  const centrality = NODE_MEASURES.find((name) => name === measure);
  if (centrality) return measureNodes(scope.graph, centrality, { seed });
  const weighted = WEIGHTED_MEASURES.get(measure);
  if (weighted) return measureNodes(scope.graph, weighted, { seed, weighted: true });
  if (measure === 'tiesBetween') {
    const values = tiesAcross(scope);
    return values && { values, estimated: false };
  }
  if ((measure !== 'inDegree' && measure !== 'outDegree') || !dataset.directed) return null;
  const degrees = directedDegrees(scope.selections.length === 0 ? dataset : recordsWithin(dataset, scope))[measure];
  return { values: Array.from(scope.nodes, (node) => degrees[node]), estimated: false };
}

function tiesAcross({ selections, nodes, graph }: Scope): Float64Array | null {
  if (selections.length !== 2 || selections.some(({ around }) => around !== null)) return null;
  const [a, b] = selections;
  if (a.partition !== b.partition || a.community === b.community) return null;
  const membership = Int32Array.from(nodes, (node) => a.partition.membership[node]);
  return tiesBetween(graph, membership, a.community, b.community);
}

function recordsWithin(dataset: Dataset, scope: Scope): Dataset {
  const inside = new Set(scope.nodes);
  const { source, target, undirected } = dataset.edges;
  const keep = (_: number, edge: number): boolean => inside.has(source[edge]) && inside.has(target[edge]);
  const edges = { source: source.filter(keep), target: target.filter(keep), undirected: undirected?.filter(keep) };
  return { ...dataset, edges: { ...edges, columns: [] } };
}

function numberColumn(dataset: Dataset, name: string): NumberColumn | undefined {
  return dataset.nodes.columns.filter((column) => column.type === 'number').find((column) => column.name === name);
}

function meanOf(column: NumberColumn): (members: number[]) => number {
  return (members) => mean(members.map((node) => column.values[node]).filter(Number.isFinite));
}

function ranked(rows: Row[]): Row[] {
  const sorted = rows.filter(({ value }) => Number.isFinite(value)).sort((a, b) => b.value - a.value);
  const result: Row[] = [];
  for (let first = 0, next = 0; first < sorted.length; first = next) {
    while (next < sorted.length && areTied(sorted[first].value, sorted[next].value)) next++;
    for (const row of sorted.slice(first, next).sort((a, b) => a.index - b.index)) result.push(row);
  }
  return result;
}

/** Every row that has the same value as this one, itself included. */
export function tiedWith(table: Table, row: Row): Row[] {
  return table.rows.filter(({ value }) => areTied(value, row.value));
}
