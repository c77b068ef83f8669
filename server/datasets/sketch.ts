// A small picture of a network, by which a person can tell at a glance whether its file was read as they meant.
import { findPartition } from '@/compute/communities/find-partition';
import type { Dataset } from '@/compute/graph/dataset';
import { degreeOf, forEachEdge, toSimpleGraph } from '@/compute/graph/simple-graph';
import { selectBackbone } from '@/compute/layout/poster/backbone';
import { stressLayout } from '@/compute/layout/stress';
import { DEFAULT_SEED } from '@/compute/run';
import { firstCharacters } from '@/compute/shortened';

const MOST_DRAWN = { nodes: 160, edges: 500 };
/** Past this many edges, finding communities would take longer than reading the file did. */
const MOST_EDGES_TO_COLOR = 250_000;
const LEADERS = 5;
const LONGEST_LABEL = 80;

export interface Sketch {
  /** Positions are in hops. */
  nodes: { x: number; y: number; degree: number; community: number }[];
  edges: [number, number][];
  /** The labels of the best-connected nodes. */
  leaders: string[];
}

export function sketchOf(dataset: Dataset): Sketch {
  const graph = toSimpleGraph(dataset);
  const spec =
    graph.edgeCount > MOST_EDGES_TO_COLOR
      ? ({ method: 'components' } as const)
      : ({ method: 'louvain', seed: DEFAULT_SEED } as const);
  const { membership } = findPartition(dataset, graph, spec);
  const byDegree = Uint32Array.from(membership.keys()).sort((a, b) => degreeOf(graph, b) - degreeOf(graph, a) || a - b);
  const leaders = [...byDegree.subarray(0, LEADERS)];

  const drawn = selectBackbone(graph, membership, leaders, MOST_DRAWN);
  const { x, y } = stressLayout(drawn.graph, { seed: DEFAULT_SEED });
  const edges: Sketch['edges'] = [];
  forEachEdge(drawn.graph, (low, high) => edges.push([low, high]));
  return {
    nodes: Array.from(drawn.nodes, (node, index) => ({
      x: x[index],
      y: y[index],
      degree: degreeOf(graph, node),
      community: membership[node],
    })),
    edges,
    leaders: leaders.map((node) => firstCharacters(dataset.nodes.labels[node], LONGEST_LABEL)),
  };
}
