// The inner loops of PageRank, the eigenvector and an extraction's walk: mass that spreads along the edges.
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { createWorkspace, LEAST_EDGES_FOR_KERNELS } from './workspace';

/** Each has an entry for every node, at first 0. Only `release` uses the last two. */
type Vectors = Record<'shares' | 'received' | 'degrees' | 'kept', Float64Array>;

export interface Spreader extends Vectors {
  /** Equal to the graph that was given. Whoever keeps the spreader can keep this in its place. */
  graph: SimpleGraph;
  /** Adds each node's share, times the edge's weight, to what each of its neighbours has received. */
  spread: () => void;
  /**
   * A node that has received more than `tolerance` times its degree keeps the part `keeping` of it, and makes the rest its
   * share. Any other has no share. False if all are such.
   */
  release: (tolerance: number, keeping: number) => boolean;
}

function spreadPlainly({ nodeCount, offsets, neighbors, weights }: SimpleGraph, { shares, received }: Vectors): void {
  for (let node = 0; node < nodeCount; node++) {
    const share = shares[node];
    if (share === 0) continue;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      received[neighbors[slot]] += share * weights[slot];
    }
  }
}

function releasePlainly({ shares, received, degrees, kept }: Vectors, tolerance: number, keeping: number): boolean {
  let anyMoves = false;
  shares.fill(0);
  for (let node = 0; node < received.length; node++) {
    if (!(received[node] > tolerance * degrees[node])) continue;
    kept[node] += keeping * received[node];
    if (degrees[node] > 0) shares[node] = ((1 - keeping) * received[node]) / degrees[node];
    received[node] = 0;
    anyMoves = true;
  }
  return anyMoves;
}

export function plainSpreader(graph: SimpleGraph): Spreader {
  const zeros = (): Float64Array => new Float64Array(graph.nodeCount);
  const vectors = { shares: zeros(), received: zeros(), degrees: zeros(), kept: zeros() };
  return {
    ...vectors,
    graph,
    spread: () => spreadPlainly(graph, vectors),
    release: (tolerance, keeping) => releasePlainly(vectors, tolerance, keeping),
  };
}

export function kernelSpreader(graph: SimpleGraph): Spreader | undefined {
  const { nodeCount, edgeCount } = graph;
  const workspace = createWorkspace({
    offsets: [Uint32Array, nodeCount + 1],
    neighbors: [Uint32Array, graph.neighbors.length],
    weights: [Float64Array, graph.weights.length],
    shares: [Float64Array, nodeCount],
    received: [Float64Array, nodeCount],
    degrees: [Float64Array, nodeCount],
    kept: [Float64Array, nodeCount],
  });
  if (!workspace) return undefined;
  const { kernels, arrays, addresses: at } = workspace;
  const { offsets, neighbors, weights, ...vectors } = arrays;
  offsets.set(graph.offsets);
  neighbors.set(graph.neighbors);
  weights.set(graph.weights);
  return {
    ...vectors,
    graph: { nodeCount, edgeCount, offsets, neighbors, weights },
    spread: () => kernels.spread(nodeCount, at.offsets, at.neighbors, at.weights, at.shares, at.received),
    release: (tolerance, keeping) =>
      kernels.release(nodeCount, at.received, at.degrees, at.kept, at.shares, tolerance, keeping) !== 0,
  };
}

export function createSpreader(graph: SimpleGraph): Spreader {
  return (graph.edgeCount >= LEAST_EDGES_FOR_KERNELS ? kernelSpreader(graph) : undefined) ?? plainSpreader(graph);
}
