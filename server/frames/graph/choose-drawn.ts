// The part of a graph that a graph frame draws: all of it, up to the limits.
import { MOST_DRAWN } from '@/collab/frames/graph-limits';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { edgeIdsOf } from '@/compute/graph/edge-ids';
import { degreeOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { rowsWhere } from '@/compute/graph/take-rows';

export interface Drawn {
  /** Rows of the graph, ascending. */
  nodes: Int32Array;
  edges: Int32Array;
  /** The ends of each drawn edge, as indices into `nodes`. */
  source: Uint32Array;
  target: Uint32Array;
}

/** The wanted nodes, then the best connected. */
function chooseNodes(graph: EditedGraph, simple: SimpleGraph, wanted: Set<string>, most: number): Int32Array {
  const { ids } = graph.nodes;
  const all = rowsWhere(ids.length);
  if (all.length <= most) return all;
  const rank = all.map(
    (node) => degreeOf(simple, node) + (wanted.has(ids[node]) || graph.added?.nodes.has(ids[node]) ? ids.length : 0),
  );
  return all
    .sort((a, b) => rank[b] - rank[a] || a - b)
    .slice(0, most)
    .sort();
}

/** The added edges, then each node's heaviest, so that none looks isolated, and then the heaviest of the rest. */
function chooseEdges(graph: EditedGraph, among: Int32Array, most: number): Int32Array {
  if (among.length <= most) return among;
  const { source, target, weight } = graph.edges;
  const weightOf = (edge: number): number => (weight && !Number.isNaN(weight[edge]) ? weight[edge] : 1);
  const heaviest = [...among].sort((a, b) => weightOf(b) - weightOf(a));
  const ids = edgeIdsOf(graph);
  const kept = new Set(heaviest.filter((edge) => graph.added?.edges.has(ids[edge])));
  const linked = new Set<number>();
  for (const edge of heaviest) {
    if (source[edge] === target[edge] || (linked.has(source[edge]) && linked.has(target[edge]))) continue;
    kept.add(edge);
    linked.add(source[edge]).add(target[edge]);
  }
  for (const edge of heaviest) if (kept.size < most) kept.add(edge);
  return Int32Array.from(kept).slice(0, most).sort();
}

export function chooseDrawn(graph: EditedGraph, simple: SimpleGraph, wanted: Set<string>, most = MOST_DRAWN): Drawn {
  const nodes = chooseNodes(graph, simple, wanted, most.nodes);
  const local = new Int32Array(simple.nodeCount).fill(-1);
  nodes.forEach((node, index) => (local[node] = index));
  const { source, target } = graph.edges;
  const among = rowsWhere(source.length, (edge) => local[source[edge]] >= 0 && local[target[edge]] >= 0);
  const edges = chooseEdges(graph, among, most.edges);
  const endsOf = (ends: Uint32Array): Uint32Array => Uint32Array.from(edges, (edge) => local[ends[edge]]);
  return { nodes, edges, source: endsOf(source), target: endsOf(target) };
}
