import { clamp, type Positions } from '@/compute/geometry';
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { splitComponents } from '@/compute/graph/split-components';
import { sum } from '@/compute/numbers';
import { createRandom, type Random } from '@/compute/random';
import type { Run } from '@/compute/run';
import { descend, EPOCHS, type Effort } from './descent';
import { packDrawings } from './pack';
import { separateNodes } from './separate';

export { stressOf } from './stress-of';

/** An epoch takes every node as a source while that makes no more pairs than this, and fewer sources beyond. */
const PAIRS_PER_EPOCH = 3e6;
/** A multiple of `WAVEFRONT_SOURCES`, whose distances are found in one search. */
const MIN_SOURCES = 256;
/** A small graph is cheap to cool slowly, and then ends in a poor local minimum less often. */
const MAX_ROUNDS = 8;
const CHEAP_PAIRS_PER_EPOCH = 4e5;
const WIDEST_GAP = 0.1;

export interface StressRun extends Run {
  /** Gets the layout so far, in arrays of its own, after each epoch but the last. */
  onInterim?: (positions: Positions) => void;
}

/** Places the nodes so that their distances match the hops between them. One unit is one hop. */
export function stressLayout(graph: SimpleGraph, run: StressRun): Positions {
  const random = createRandom(run.seed);
  const drawings = splitComponents(graph).map((each) => ({ ...each, positions: scatter(each.nodes.length, random) }));
  const connected = drawings.filter(({ nodes }) => nodes.length > 1);
  const effort = effortFor(connected.map(({ nodes }) => nodes.length));
  const descents = connected.map((each) => descend(each.graph, each.positions, effort, random));

  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    for (const descent of descents) descent.next();
    run.onProgress?.({ stage: 'Laying out the network', fraction: epoch / EPOCHS });
    if (epoch < EPOCHS) run.onInterim?.(packDrawings(drawings, graph.nodeCount));
  }

  // The gap shrinks with size, so that all the room kept free adds up to about one square hop.
  for (const { nodes, positions } of connected) separateNodes(positions, Math.min(WIDEST_GAP, nodes.length ** -0.5));
  return packDrawings(drawings, graph.nodeCount);
}

function effortFor(componentSizes: number[]): Effort {
  const nodes = sum(componentSizes);
  const pairs = sum(componentSizes.map((size) => size * size));
  return {
    sources: Math.max(Math.floor(PAIRS_PER_EPOCH / nodes), MIN_SOURCES),
    rounds: clamp(Math.floor(CHEAP_PAIRS_PER_EPOCH / pairs), 1, MAX_ROUNDS),
  };
}

function scatter(nodeCount: number, random: Random): Positions {
  return { x: new Float32Array(nodeCount).map(random), y: new Float32Array(nodeCount).map(random) };
}
