import { InputError } from '@/compute/errors';
import type { SimpleGraph } from '@/compute/graph/simple-graph';

export function withUnitWeights(graph: SimpleGraph): SimpleGraph {
  return { ...graph, weights: new Float64Array(graph.weights.length).fill(1) };
}

/** A weight is the strength of a tie. So an edge of weight 0 is left out, and a negative weight has no meaning. */
export function withPositiveWeights(graph: SimpleGraph): SimpleGraph {
  const unusable = graph.weights.filter((weight) => !Number.isFinite(weight) || weight < 0);
  if (unusable.length > 0) {
    const count = unusable.length / 2;
    throw new InputError(
      `Weighted measures need finite weights of 0 or more, but an edge weighs ${unusable[0]}` +
        `${count > 1 ? ` (${count} edges are affected)` : ''}. Turn weights off, or take them from another column.`,
    );
  }
  if (!graph.weights.includes(0)) return graph;

  const offsets = new Uint32Array(graph.nodeCount + 1);
  for (let node = 0; node < graph.nodeCount; node++) {
    offsets[node + 1] = offsets[node];
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1]; slot++) {
      if (graph.weights[slot] > 0) offsets[node + 1]++;
    }
  }
  const neighbors = graph.neighbors.filter((_, slot) => graph.weights[slot] > 0);
  const weights = graph.weights.filter((weight) => weight > 0);
  return { nodeCount: graph.nodeCount, edgeCount: neighbors.length / 2, offsets, neighbors, weights };
}
