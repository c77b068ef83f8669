// The charts under the picture: how connections are spread over nodes, and nodes over communities.
import type { Partition } from '@/compute/communities/partition';
import { leadersOf, type Analysis } from '@/compute/facts/analysis';
import { quantities } from '@/compute/facts/attributes';
import { evaluate, type FactFields, type Finding } from '@/compute/facts/evaluate';
import type { Fact, FactType, Filter } from '@/compute/facts/fact';
import { sum } from '@/compute/numbers';
import { isCutAtWill } from './refusal';
import type { Material } from './skeleton';

const LEAST_NODES = 8;
const LEAST_COMMUNITIES = 3;
const MAIN_COUNTS = [6, 5, 4, 3];
const MAIN_SHARE = 0.9;

export function findSummary(material: Material, kept: Fact[]): Finding[] {
  const { analysis, partition } = material;
  if (analysis.graph.nodeCount < LEAST_NODES) return [];
  const of = (type: FactType, measure: string, spec: Fact['partition'] = null): FactFields => ({
    type,
    subgraph: [],
    partition: spec,
    measure,
  });
  const { spec, communities } = partition;
  const ofEdges = analysis.graph.edgeCount === 0 ? [] : [of('evenness', 'degree'), of('distribution', 'degree')];
  const ofCommunities =
    communities.filter(({ length }) => length > 1).length < LEAST_COMMUNITIES || isCutAtWill(material)
      ? []
      : [
          of('evenness', 'size', spec),
          ...mainCommunities(analysis, partition).map((subgraph) => ({ ...of('evenness', 'size', spec), subgraph })),
          of('distribution', 'size', spec),
        ];
  const ofAttributes = quantities(analysis.dataset).map((name) => of('distribution', name));

  const keptTables = kept.filter(({ focus }) => focus.length === 0).map((fact) => evaluate(analysis, fact)?.table);
  return [ofEdges, ofCommunities, ofAttributes]
    .flatMap((choices) => firstThatHolds(analysis, choices))
    .slice(0, 2)
    .filter(({ table }) => !keptTables.includes(table));
}

/** The largest few communities, where they hold nearly every node, so that a scrap does not hide an even split. */
function mainCommunities(analysis: Analysis, partition: Partition): Filter[][] {
  const sizes = partition.communities.map(({ length }) => length);
  const filters = leadersOf(analysis, partition)
    .slice(0, MAIN_COUNTS[0])
    .map((leader) => ({ partition: partition.spec, member: analysis.dataset.nodes.ids[leader] }));
  return MAIN_COUNTS.filter((count) => count < sizes.length && sizes[count - 1] > sizes[count])
    .filter((count) => sum(sizes.slice(0, count)) >= MAIN_SHARE * analysis.graph.nodeCount)
    .map((count) => filters.slice(0, count));
}

function firstThatHolds(analysis: Analysis, choices: FactFields[]): Finding[] {
  for (const fields of choices) {
    const finding = evaluate(analysis, fields);
    if (finding) return [finding];
  }
  return [];
}
