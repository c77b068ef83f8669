import type { SimpleGraph } from '@/compute/graph/simple-graph';
import type { Measured } from './measured';

/** The sum of the weights of each node's edges. */
export function degree({ nodeCount, offsets, weights }: SimpleGraph): Measured {
  const values = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) values[node] += weights[slot];
  }
  return { values, estimated: false };
}
