// Stress minimisation by stochastic gradient descent, after Zheng, Pawar and Goodman, "Graph Drawing by Stochastic
// Gradient Descent" (2019). The paper visits pairs in random order, which mostly waits for memory. Here only the sources
// are shuffled: each stays put and moves every other node, in one sweep along its row of distances.
import type { Positions } from '@/compute/geometry';
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { drawSources } from '@/compute/graph/draw-sources';
import { sweep, TINY } from '@/compute/kernels/sweep';
import { shuffle, type Random } from '@/compute/random';
import { measureHops } from './hop-matrix';

export const EPOCHS = 15;
const LAST_RATE = 0.1;

export interface Effort {
  /** A graph with more nodes than this gets this many pivots, and its edges, in place of all pairs. */
  sources: number;
  /** How often an epoch takes each source. */
  rounds: number;
}

/** Moves the nodes of a connected graph towards least stress, and pauses after each of the `EPOCHS`. */
export function* descend(graph: SimpleGraph, positions: Positions, effort: Effort, random: Random): Generator<void> {
  const { sources, rows, greatest } = measureHops(graph, drawSources(graph.nodeCount, effort.sources, random));
  const sweeps = rows.map((row, index) => ({ source: sources[index], row }));
  const firstRate = greatest * greatest;
  const rounds = EPOCHS * effort.rounds;
  // A pivot stands for many nodes, and an edge for itself alone. At full weight the edges pull the whole out of shape,
  // and at their true share they hardly count. The square root lies between.
  const edgeWeight = Math.sqrt(sources.length / graph.nodeCount);

  for (let round = 0; round < rounds; round++) {
    const rate = firstRate * (LAST_RATE / firstRate) ** (round / (rounds - 1));
    shuffle(sweeps, random);
    sweep(positions, sweeps, rate);
    if (sources.length < graph.nodeCount) relaxEdges(graph, positions, Math.min(edgeWeight * rate, 1));
    if ((round + 1) % effort.rounds === 0) yield;
  }
}

/** Pivots are mostly far away, so the edges must settle the detail. */
function relaxEdges({ nodeCount, offsets, neighbors }: SimpleGraph, { x, y }: Positions, step: number): void {
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1] && neighbors[slot] < node; slot++) {
      const neighbor = neighbors[slot];
      const dx = x[node] - x[neighbor];
      const dy = y[node] - y[neighbor];
      const push = (step / 2) * (1 / Math.sqrt(dx * dx + dy * dy + TINY) - 1);
      x[node] += push * dx;
      y[node] += push * dy;
      x[neighbor] -= push * dx;
      y[neighbor] -= push * dy;
    }
  }
}
