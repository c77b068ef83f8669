// Eigenvector centrality (Bonacich, 1972) by power iteration on A + sI. Any shift s > 0 leads to the same vector as
// A + I, and stops the iteration from swinging between the two sides of a bipartite graph. A shift that grows with the
// eigenvalue also damps that swing quickly around a huge hub.
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { createSpreader } from '@/compute/kernels/spread';
import type { Measured } from './measured';

const SHIFT_PER_EIGENVALUE = 0.2;
/** On the greatest change of one value in a round. */
const TOLERANCE = 1e-13;
/** Rounding in the sum at a huge hub can keep up a change of this size for ever. */
const ROUNDING = 1e-11;
/** Long chains and lattices settle very slowly. They get this many visits to a node or an edge end, or `MIN_ROUNDS`. */
const WORK_LIMIT = 3e8;
const MIN_ROUNDS = 300;

export function eigenvector(graph: SimpleGraph): Measured {
  const { nodeCount } = graph;
  const values = new Float64Array(nodeCount).fill(1 / Math.sqrt(nodeCount));
  if (graph.edgeCount === 0) return { values, estimated: false };
  // Scaled so that no square overflows or vanishes.
  const heaviest = graph.weights.reduce((most, weight) => Math.max(most, weight));
  const scaled = { ...graph, weights: graph.weights.map((weight) => weight / heaviest) };
  const { shares, received: next, spread } = createSpreader(scaled);

  const rounds = Math.max(MIN_ROUNDS, WORK_LIMIT / (nodeCount + 2 * graph.edgeCount));
  let change = Infinity;
  for (let round = 0; round < rounds && change > TOLERANCE; round++) {
    shares.set(values);
    next.fill(0);
    spread();
    const shift = SHIFT_PER_EIGENVALUE * lengthOf(next);
    for (let node = 0; node < nodeCount; node++) next[node] += shift * values[node];

    const length = lengthOf(next);
    change = 0;
    for (let node = 0; node < nodeCount; node++) {
      const value = next[node] / length;
      change = Math.max(change, Math.abs(value - values[node]));
      values[node] = value;
    }
  }
  return { values, estimated: change > ROUNDING };
}

function lengthOf(vector: Float64Array): number {
  let squares = 0;
  for (let index = 0; index < vector.length; index++) squares += vector[index] * vector[index];
  return Math.sqrt(squares);
}
