// Calliope-Net, section 4.1: the facts that a story can draw on.
import type { Partition } from '@/compute/communities/partition';
import { leadersOf, wholeScope, type Analysis } from '@/compute/facts/analysis';
import { kinds, quantities } from '@/compute/facts/attributes';
import { evaluate, valuesOf, type FactFields, type Finding } from '@/compute/facts/evaluate';
import type { FactType, Filter } from '@/compute/facts/fact';
import { deviationsOf, type Deviation } from '@/compute/facts/outliers';
import { isConnected } from '@/compute/facts/scope';
import { degreeOf, neighborsOf } from '@/compute/graph/simple-graph';
import { deviation, mean } from '@/compute/numbers';
import { isNewsworthy, LEAST_SUBGRAPH } from './newsworthy';

const MOST_COMMUNITIES = 6;
const MOST_ATTRIBUTES = 4;
const MOST_OUTLIERS = 4;
/** Shortest routes are dear, so they are followed only in subgraphs up to this size, and closeness only this far. */
const LARGEST_FOR_ROUTES = 400;
/** Beyond this, even a sample of the whole graph's routes takes as long as all else, and seldom proves a leader. */
const MOST_EDGES_FOR_ROUTES = 100_000;

export function findCandidates(analysis: Analysis, partition: Partition, weighted = false): Finding[] {
  const weighs = weighted && analysis.graph.weights.some((weight) => weight !== 1);
  const attributes = quantities(analysis.dataset).slice(0, MOST_ATTRIBUTES);
  const fields = [
    ...aboutNodes(analysis, attributes, weighs),
    ...aboutCommunities(partition, attributes),
    ...insideCommunities(analysis, partition, weighs ? ['weightedDegree', ...attributes] : attributes),
    ...insideKinds(analysis, partition),
    ...betweenCommunities(analysis, partition),
  ];
  return newsworthy(analysis, fields).filter((finding) => !repeatsItsName(analysis, partition, finding));
}

/** Facts about the neighbours of one node. */
export function findAround(analysis: Analysis, partition: Partition, centre: number): Finding[] {
  const member = analysis.dataset.nodes.ids[centre];
  const subgraph: Filter[] = [{ partition: { method: 'components' }, member, around: true }];
  const attributes = quantities(analysis.dataset).slice(0, MOST_ATTRIBUTES);
  const routes = degreeOf(analysis.graph, centre) <= LARGEST_FOR_ROUTES ? ['betweenness'] : [];
  return newsworthy(analysis, [
    ...ofNodes(['rank', 'extreme'], ['degree'], subgraph),
    { type: 'proportion', subgraph, partition: partition.spec, measure: 'size' },
    ...ofNodes(['extreme'], [...attributes, ...routes], subgraph),
  ]);
}

/** The neighbours of one node that have far more connections than their own neighbours, or far fewer. */
export function findUnlikeNeighbors(analysis: Analysis, centre: number): Finding[] {
  const table = analysis.table(wholeScope(analysis), null, 'degree');
  const near = new Set(neighborsOf(analysis.graph, centre));
  // Whoever knows a hub has well-connected neighbours on average. That is news only if it holds without the hub.
  const withoutCentre = ({ neighbors, neighborMean }: Deviation): number =>
    (neighbors * neighborMean - near.size) / (neighbors - 1);
  const unlike = (table ? deviationsOf(table) : [])
    .filter(({ row, interestingness }) => near.has(row.node) && row.value >= 3 && interestingness > 1 / 3)
    .filter((each) => each.row.value > each.neighborMean || withoutCentre(each) >= 2 * each.row.value)
    .sort((a, b) => b.row.value - a.row.value)
    .map(({ row }) => analysis.dataset.nodes.ids[row.node]);
  const ends = new Set([...unlike.slice(0, 2), ...unlike.slice(-1)]);
  return newsworthy(
    analysis,
    [...ends].map((id) => ({ ...ofNodes(['outlier'], ['degree'])[0], focus: [id] })),
  );
}

function newsworthy(analysis: Analysis, fields: FactFields[]): Finding[] {
  return fields.flatMap((each) => evaluate(analysis, each) ?? []).filter(isNewsworthy);
}

function ofNodes(types: FactType[], measures: string[], subgraph: Filter[] = []): FactFields[] {
  return measures.flatMap((measure) => types.map((type) => ({ type, subgraph, partition: null, measure })));
}

/** Such a measure takes a sentence to explain, and its top three are mostly the best connected over again. */
function isIndirect(measure: string): boolean {
  return measure === 'eigenvector' || measure === 'pagerank' || measure === 'weightedPagerank';
}

function aboutNodes(analysis: Analysis, attributes: string[], weighs: boolean): FactFields[] {
  const routes = analysis.graph.edgeCount <= MOST_EDGES_FOR_ROUTES ? ['betweenness'] : [];
  const measures = [
    ...(weighs ? ['weightedDegree'] : []),
    'degree',
    ...routes,
    'inDegree',
    ...attributes,
    'outDegree',
    'eigenvector',
    weighs ? 'weightedPagerank' : 'pagerank',
  ];
  const hasCloseness = analysis.graph.nodeCount <= LARGEST_FOR_ROUTES && isConnected(wholeScope(analysis));
  return [
    ...ofNodes(['extreme', 'rank'], measures).filter((each) => each.type !== 'rank' || !isIndirect(each.measure)),
    ...ofNodes(['extreme'], hasCloseness ? ['closeness'] : []),
    ...['degree', ...attributes].flatMap((measure) => outliers(analysis, measure)),
  ];
}

/** Nodes that stand out from their neighbours and from the whole graph too. Any leaf on a hub does the first. */
function outliers(analysis: Analysis, measure: string): FactFields[] {
  const table = analysis.table(wholeScope(analysis), null, measure);
  if (!table) return [];
  const values = valuesOf(table);
  const average = mean(values);
  const high = average + deviation(values) / 2;
  // Every hub has more connections than its neighbours. That is news only where they have fewer than most.
  const modest = measure === 'degree' ? average : Infinity;
  return deviationsOf(table)
    .filter(({ row, neighbors }) => neighbors >= 4 && row.value > high)
    .filter(({ row, neighborMean }) => row.value >= 2 * neighborMean && neighborMean <= modest)
    .slice(0, MOST_OUTLIERS)
    .flatMap(({ row }) => ({ ...ofNodes(['outlier'], [measure])[0], focus: [analysis.dataset.nodes.ids[row.node]] }));
}

function aboutCommunities({ spec }: Partition, attributes: string[]): FactFields[] {
  const of = (type: FactType, ...measures: string[]): FactFields[] =>
    measures.map((measure) => ({ type, subgraph: [], partition: spec, measure }));
  return [
    ...of('rank', 'size'),
    ...of('proportion', 'size', 'insideEdges'),
    ...of('extreme', 'density', 'separability', 'averageOutFraction', 'averageDegree', 'cutRatio', ...attributes),
  ];
}

/** A filter for each of the largest communities. */
function filtersOf(analysis: Analysis, partition: Partition, leastSize: number): Filter[] {
  const leaders = leadersOf(analysis, partition);
  return partition.communities
    .slice(0, MOST_COMMUNITIES)
    .filter(({ length }) => length >= leastSize && length < analysis.graph.nodeCount)
    .map((_, community) => ({ partition: partition.spec, member: analysis.dataset.nodes.ids[leaders[community]] }));
}

function insideCommunities(analysis: Analysis, partition: Partition, further: string[]): FactFields[] {
  return filtersOf(analysis, partition, LEAST_SUBGRAPH).flatMap((filter, community) => {
    const routes = partition.communities[community].length <= LARGEST_FOR_ROUTES ? ['betweenness'] : [];
    return ofNodes(['extreme'], ['degree', ...routes, ...further], [filter]);
  });
}

function insideKinds(analysis: Analysis, { spec }: Partition): FactFields[] {
  return kinds(analysis.dataset)
    .filter((attribute) => spec.method !== 'attribute' || spec.attribute !== attribute)
    .slice(0, 2)
    .flatMap((attribute) => filtersOf(analysis, analysis.partition({ method: 'attribute', attribute }), LEAST_SUBGRAPH))
    .flatMap((filter) => ofNodes(['extreme'], ['degree'], [filter]));
}

function betweenCommunities(analysis: Analysis, partition: Partition): FactFields[] {
  const filters = filtersOf(analysis, partition, LEAST_SUBGRAPH / 2);
  return filters.flatMap((a, index) =>
    filters.slice(index + 1).flatMap((b) => ofNodes(['extreme'], ['tiesBetween'], [a, b])),
  );
}

/** That Marius leads Marius's circle is worth saying for one measure at most. */
function repeatsItsName(analysis: Analysis, partition: Partition, { table, focus }: Finding): boolean {
  const { selections } = table.scope;
  if (selections.length !== 1 || table.measure === 'degree' || partition.spec.method === 'attribute') return false;
  return focus[0].node === leadersOf(analysis, partition)[selections[0].community];
}
