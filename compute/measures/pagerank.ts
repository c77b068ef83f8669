// PageRank (Brin and Page, 1998) by power iteration. A walker on a node without edges jumps to any node.
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { createSpreader } from '@/compute/kernels/spread';
import { degree } from './degree';
import type { Measured } from './measured';

const DAMPING = 0.85;
/** On the sum of all changes in a round. */
const TOLERANCE = 1e-11;
/** That sum shrinks by the damping factor or more each round. What is left after these is rounding, as at a huge hub. */
const MAX_ROUNDS = Math.ceil(Math.log(TOLERANCE / 2) / Math.log(DAMPING));

export function pagerank(graph: SimpleGraph): Measured {
  const { nodeCount } = graph;
  const degrees = degree(graph).values;
  const values = new Float64Array(nodeCount).fill(1 / nodeCount);
  const { shares, received, spread } = createSpreader(graph);

  let change = Infinity;
  for (let round = 0; round < MAX_ROUNDS && change > TOLERANCE; round++) {
    let stranded = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (degrees[node] > 0) shares[node] = values[node] / degrees[node];
      else stranded += values[node];
    }
    received.fill(0);
    spread();

    const jump = (1 - DAMPING + DAMPING * stranded) / nodeCount;
    change = 0;
    for (let node = 0; node < nodeCount; node++) {
      const value = jump + DAMPING * received[node];
      change += Math.abs(value - values[node]);
      values[node] = value;
    }
  }
  return { values, estimated: false };
}
