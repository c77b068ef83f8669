import { ARROW_AT_SOURCE, ARROW_AT_TARGET, type View } from '@/collab/document/records/view';
import type { Partition } from '@/compute/communities/partition';
import type { Dataset } from '@/compute/graph/dataset';
import { forEachEdge, type SimpleGraph } from '@/compute/graph/simple-graph';

/** The part of a graph that is drawn. Node i of `graph` is `nodes[i]` of the dataset. */
export interface DrawnGraph {
  nodes: Uint32Array;
  graph: SimpleGraph;
}

/** A directed file keeps its arrows, although the records of a pair are drawn as one line. */
export function viewEdges(dataset: Dataset, { nodes, graph }: DrawnGraph): View['edges'] {
  const edges = {
    source: new Uint32Array(graph.edgeCount),
    target: new Uint32Array(graph.edgeCount),
    arrows: new Uint8Array(graph.edgeCount),
  };
  const pairOf = (low: number, high: number): number => low * dataset.nodes.ids.length + high;
  const drawnAs = new Map<number, number>();
  forEachEdge(graph, (low, high) => {
    const edge = drawnAs.size;
    [edges.source[edge], edges.target[edge]] = [low, high];
    drawnAs.set(pairOf(nodes[low], nodes[high]), edge);
  });

  const { source, target, undirected } = dataset.edges;
  for (let record = 0; dataset.directed && record < source.length; record++) {
    const [from, to] = [source[record], target[record]];
    const edge = drawnAs.get(pairOf(Math.min(from, to), Math.max(from, to)));
    if (edge !== undefined && !undirected?.[record])
      edges.arrows[edge] |= from < to ? ARROW_AT_TARGET : ARROW_AT_SOURCE;
  }
  return edges;
}

/** The communities that have a drawn member, numbered anew in the same order. */
export function viewCommunities(
  partition: Partition,
  communityNames: string[],
  nodes: Uint32Array,
): Pick<View, 'membership' | 'communities'> {
  const whole = Array.from(nodes, (node) => partition.membership[node]);
  const drawn = [...new Set(whole)].filter((community) => community >= 0).sort((a, b) => a - b);
  const numberOf = new Map(drawn.map((community, index) => [community, index]));
  return {
    membership: Int32Array.from(whole, (community) => numberOf.get(community) ?? -1),
    communities: drawn.map((community) => ({
      name: communityNames[community],
      size: partition.communities[community].length,
    })),
  };
}
