// Greedy growth and paths of interest. TS-Extractor, algorithm 1.
import { IndexedHeap } from '@/compute/graph/indexed-heap';
import { neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';

export type Score = (node: number) => number;

/** Scores that differ only by rounding are a tie, which goes to the first in the file. */
export const levelled = (score: number): number => Math.round(score * 1e13);

/** The nodes in the order of their taking, each with the node that it was reached from. The focus has itself. */
export function grow(graph: SimpleGraph, focus: number, size: number, scoreOf: Score): Map<number, number> {
  const [taken, reachedFrom] = [new Map<number, number>(), new Int32Array(graph.nodeCount).fill(-1)];
  // The heap holds places in `reached`, which lie close together in memory, as the nodes do not.
  const [candidates, reached] = [new IndexedHeap(graph.nodeCount), [focus]];
  reachedFrom[focus] = focus;
  candidates.set(0, 0);
  while (candidates.size > 0) {
    const node = reached[candidates.pop()];
    if (taken.set(node, reachedFrom[node]).size >= size) break;
    for (const neighbour of neighborsOf(graph, node)) {
      if (reachedFrom[neighbour] >= 0) continue;
      reachedFrom[neighbour] = node;
      candidates.set(reached.push(neighbour) - 1, -levelled(scoreOf(neighbour)), neighbour);
    }
  }
  return taken;
}

/** From the source, as far as it takes to reach all the targets. The last ring is the widest, and only they get its hop. */
function hopsFrom(graph: SimpleGraph, source: number, targets: number[]): Int32Array {
  const { nodeCount, offsets, neighbors } = graph;
  const [hops, queue] = [new Int32Array(nodeCount).fill(-1), new Uint32Array(nodeCount)];
  const isNext = (target: number): boolean => neighborsOf(graph, target).some((node) => hops[node] >= 0);
  hops[source] = 0;
  queue[0] = source;
  for (let head = 0, tail = 1, hop = 1; head < tail; hop++) {
    const waiting = targets.filter((target) => hops[target] < 0);
    if (waiting.every(isNext)) {
      for (const target of waiting) hops[target] = hop;
      break;
    }
    for (const ringEnd = tail; head < ringEnd; head++) {
      for (let slot = offsets[queue[head]], end = offsets[queue[head] + 1]; slot < end; slot++) {
        if (hops[neighbors[slot]] >= 0) continue;
        hops[neighbors[slot]] = hop;
        queue[tail++] = neighbors[slot];
      }
    }
  }
  return hops;
}

/** Of the shortest paths, the one whose scores have the greatest sum. It is found backwards, from the target. */
function bestPath(graph: SimpleGraph, hops: Int32Array, target: number, scoreOf: Score): number[] {
  const best = new Map([[target, { sum: 0, next: -1 }]]);
  let layer = [target];
  while (hops[layer[0]] > 0) {
    const earlier: number[] = [];
    for (const node of layer.sort((a, b) => a - b)) {
      const sum = (best.get(node)?.sum ?? 0) + levelled(scoreOf(node));
      for (const neighbour of neighborsOf(graph, node)) {
        if (hops[neighbour] !== hops[node] - 1) continue;
        const known = best.get(neighbour);
        if (!known) earlier.push(neighbour);
        if (!known || sum > known.sum) best.set(neighbour, { sum, next: node });
      }
    }
    layer = earlier;
  }
  const path: number[] = [];
  for (let node = layer[0]; node >= 0; node = best.get(node)?.next ?? -1) path.push(node);
  return path;
}

/** For every pair of foci: the paper's counter skips some. `apart` are the pairs that no path joins. */
export function pathsOfInterest(
  graph: SimpleGraph,
  foci: number[],
  scoreOf: Score,
): { paths: number[][]; apart: [number, number][] } {
  const [paths, apart]: [number[][], [number, number][]] = [[], []];
  for (const [index, source] of foci.slice(0, -1).entries()) {
    const targets = foci.slice(index + 1);
    const hops = hopsFrom(graph, source, targets);
    for (const target of targets) {
      if (hops[target] < 0) apart.push([source, target]);
      else paths.push(bestPath(graph, hops, target, scoreOf));
    }
  }
  return { paths, apart };
}
