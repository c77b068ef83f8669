import type { Dataset, EdgeTable } from './dataset';

/** A simple undirected graph as compressed adjacency arrays. Measures, communities and layout read this. */
export interface SimpleGraph {
  nodeCount: number;
  edgeCount: number;
  /** Node v's neighbours are `neighbors[offsets[v]]` up to `neighbors[offsets[v + 1]]`, in ascending order. */
  offsets: Uint32Array;
  neighbors: Uint32Array;
  /** Parallel to `neighbors`. */
  weights: Float64Array;
}

export function degreeOf(graph: SimpleGraph, node: number): number {
  return graph.offsets[node + 1] - graph.offsets[node];
}

export function neighborsOf(graph: SimpleGraph, node: number): Uint32Array {
  return graph.neighbors.subarray(graph.offsets[node], graph.offsets[node + 1]);
}

/** Visits each edge once, from its lower end. */
export function forEachEdge(graph: SimpleGraph, visit: (low: number, high: number, weight: number) => void): void {
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1]; slot++) {
      if (node < graph.neighbors[slot]) visit(node, graph.neighbors[slot], graph.weights[slot]);
    }
  }
}

export function toSimpleGraph(dataset: Dataset): SimpleGraph {
  return simpleGraphFromEdges(dataset.nodes.ids.length, dataset.edges);
}

/**
 * Leaves loops out, and merges the records of one pair. Their weights add up (1 for a record without one), except that
 * a pair listed once in each direction with equal weights counts once.
 */
export function simpleGraphFromEdges(
  nodeCount: number,
  edges: Pick<EdgeTable, 'source' | 'target' | 'weight'>,
): SimpleGraph {
  const { starts, halves, farEnds } = sortHalfEdges(nodeCount, edges.source, edges.target);
  const weightOf = (half: number): number => {
    const weight = edges.weight?.[half >>> 1] ?? NaN;
    return Number.isNaN(weight) ? 1 : weight;
  };

  const offsets = new Uint32Array(nodeCount + 1);
  // Merged in place: no entry is written before it has been read.
  const neighbors = farEnds;
  const weights = new Float64Array(halves.length);
  let filled = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let first = starts[node], next = first; first < starts[node + 1]; first = next) {
      const neighbor = farEnds[first];
      let sum = 0;
      while (next < starts[node + 1] && farEnds[next] === neighbor) sum += weightOf(halves[next++]);
      const onceEachWay = next - first === 2 && (halves[first] & 1) !== (halves[first + 1] & 1);
      const mirrored = onceEachWay && weightOf(halves[first]) === weightOf(halves[first + 1]);
      neighbors[filled] = neighbor;
      weights[filled++] = mirrored ? sum / 2 : sum;
    }
    offsets[node + 1] = filled;
  }
  const graph = { nodeCount, edgeCount: filled / 2, offsets, neighbors, weights };
  if (filled === halves.length) return graph;
  return { ...graph, neighbors: neighbors.slice(0, filled), weights: weights.slice(0, filled) };
}

/**
 * Half 2e is record e seen from its source, and half 2e + 1 from its target. Two counting sorts order them by near end,
 * then by far end. The ends travel with the halves, since looking them up again would miss the cache each time.
 */
function sortHalfEdges(
  nodeCount: number,
  source: Uint32Array,
  target: Uint32Array,
): Record<'starts' | 'halves' | 'farEnds', Uint32Array> {
  const starts = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) continue;
    starts[source[edge] + 1]++;
    starts[target[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];

  // Pairs of a half and its near end.
  const byFarEnd = new Uint32Array(2 * starts[nodeCount]);
  const cursor = starts.slice();
  const file = (half: number, near: number, far: number): void => {
    const place = 2 * cursor[far]++;
    byFarEnd[place] = half;
    byFarEnd[place + 1] = near;
  };
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) continue;
    file(2 * edge, source[edge], target[edge]);
    file(2 * edge + 1, target[edge], source[edge]);
  }

  const [halves, farEnds] = [new Uint32Array(starts[nodeCount]), new Uint32Array(starts[nodeCount])];
  cursor.set(starts);
  for (let far = 0; far < nodeCount; far++) {
    for (let at = starts[far], end = starts[far + 1]; at < end; at++) {
      const place = cursor[byFarEnd[2 * at + 1]]++;
      halves[place] = byFarEnd[2 * at];
      farEnds[place] = far;
    }
  }
  return { starts, halves, farEnds };
}

/** The graph among `nodes`, which must ascend. Node i of the result is `nodes[i]`. */
export function inducedSubgraph(graph: SimpleGraph, nodes: ArrayLike<number>): SimpleGraph {
  const local = new Int32Array(graph.nodeCount).fill(-1);
  for (let index = 0; index < nodes.length; index++) local[nodes[index]] = index;

  const offsets = new Uint32Array(nodes.length + 1);
  const neighbors: number[] = [];
  const weights: number[] = [];
  for (let index = 0; index < nodes.length; index++) {
    for (let slot = graph.offsets[nodes[index]]; slot < graph.offsets[nodes[index] + 1]; slot++) {
      if (local[graph.neighbors[slot]] < 0) continue;
      neighbors.push(local[graph.neighbors[slot]]);
      weights.push(graph.weights[slot]);
    }
    offsets[index + 1] = neighbors.length;
  }
  return {
    nodeCount: nodes.length,
    edgeCount: neighbors.length / 2,
    offsets,
    neighbors: Uint32Array.from(neighbors),
    weights: Float64Array.from(weights),
  };
}
