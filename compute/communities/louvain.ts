// The Louvain method, after Blondel et al., "Fast unfolding of communities in large networks" (2008). Unweighted.
// A node is looked at again only when a neighbour has moved, as in Traag, Waltman and van Eck (2019). It runs on the
// adjacency arrays, since a copy of a large graph in graphology costs several times the time and memory.
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { createRandom, shuffle, type Random } from '@/compute/random';

/** Each node stands for a community of the level below. Edges inside one are left out, but count in its degree. */
interface Level extends Pick<SimpleGraph, 'nodeCount' | 'offsets' | 'neighbors'> {
  /** How many edges each stands for. Absent where all stand for one, which spares the largest level a read for each. */
  weights?: Uint32Array;
  degrees: Uint32Array;
}

/** A label for each node; nodes of one community share theirs. */
export function louvainCommunities(
  graph: SimpleGraph,
  seed: number,
  onProgress?: (fraction: number) => void,
): Int32Array {
  const random = createRandom(seed);
  const labels = new Int32Array(graph.nodeCount).map((_, node) => node);
  let level: Level = {
    ...graph,
    weights: undefined,
    degrees: new Uint32Array(graph.nodeCount).map((_, node) => graph.offsets[node + 1] - graph.offsets[node]),
  };
  for (;;) {
    const communities = moveNodes(level, 2 * graph.edgeCount, random);
    const count = renumber(communities);
    if (count === level.nodeCount) return labels;
    for (let node = 0; node < graph.nodeCount; node++) labels[node] = communities[labels[node]];
    level = aggregate(level, communities, count);
    onProgress?.(1 - level.neighbors.length / graph.neighbors.length);
  }
}

/** Sums the weights of edges by the community at their far end. */
class Ties {
  count = 0;
  /** The first `count` are those with a tie. */
  readonly communities: Uint32Array;
  readonly weightTo: Uint32Array;

  constructor(
    private readonly level: Level,
    private readonly membership: Uint32Array,
  ) {
    this.communities = new Uint32Array(level.nodeCount);
    this.weightTo = new Uint32Array(level.nodeCount);
  }

  addEdgesOf(node: number): void {
    const { offsets, neighbors, weights } = this.level;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const community = this.membership[neighbors[slot]];
      if (this.weightTo[community] === 0) this.communities[this.count++] = community;
      this.weightTo[community] += weights ? weights[slot] : 1;
    }
  }

  clear(): void {
    while (this.count > 0) this.weightTo[this.communities[--this.count]] = 0;
  }
}

/** The first phase: each node joins the neighbouring community that gains most, until none gains. */
function moveNodes(level: Level, edgeEnds: number, random: Random): Uint32Array {
  const { nodeCount, offsets, neighbors, degrees } = level;
  const membership = new Uint32Array(nodeCount).map((_, node) => node);
  const degreeSums = degrees.slice();
  const ties = new Ties(level, membership);
  const queue = membership.slice();
  const queued = new Uint8Array(nodeCount).fill(1);
  shuffle(queue, random);

  for (let head = 0, tail = nodeCount; head < tail; head++) {
    const node = queue[head % nodeCount];
    const home = membership[node];
    queued[node] = 0;
    ties.addEdgesOf(node);
    degreeSums[home] -= degrees[node];

    // Gains are scaled to whole numbers, so that rounding cannot move a node back and forth for ever.
    let best = home;
    let bestGain = edgeEnds * ties.weightTo[home] - degrees[node] * degreeSums[home];
    for (let index = 0; index < ties.count; index++) {
      const community = ties.communities[index];
      const gain = edgeEnds * ties.weightTo[community] - degrees[node] * degreeSums[community];
      if (gain <= bestGain) continue;
      best = community;
      bestGain = gain;
    }
    ties.clear();
    degreeSums[best] += degrees[node];
    if (best === home) continue;

    membership[node] = best;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (queued[neighbors[slot]] || membership[neighbors[slot]] === best) continue;
      queued[neighbors[slot]] = 1;
      queue[tail++ % nodeCount] = neighbors[slot];
    }
  }
  return membership;
}

/** Numbers the communities from 0, in place, and counts them. */
function renumber(membership: Uint32Array): number {
  const numbers = new Int32Array(membership.length).fill(-1);
  let count = 0;
  for (let node = 0; node < membership.length; node++) {
    if (numbers[membership[node]] < 0) numbers[membership[node]] = count++;
    membership[node] = numbers[membership[node]];
  }
  return count;
}

/** The second phase: the graph of the communities. */
function aggregate(level: Level, membership: Uint32Array, count: number): Level {
  const firstMember = new Int32Array(count).fill(-1);
  const nextMember = new Int32Array(level.nodeCount);
  for (let node = 0; node < level.nodeCount; node++) {
    nextMember[node] = firstMember[membership[node]];
    firstMember[membership[node]] = node;
  }

  const offsets = new Uint32Array(count + 1);
  const neighbors = new Uint32Array(level.neighbors.length);
  const weights = new Uint32Array(level.neighbors.length);
  const degrees = new Uint32Array(count);
  const ties = new Ties(level, membership);
  let filled = 0;
  for (let community = 0; community < count; community++) {
    for (let node = firstMember[community]; node >= 0; node = nextMember[node]) {
      degrees[community] += level.degrees[node];
      ties.addEdgesOf(node);
    }
    for (let index = 0; index < ties.count; index++) {
      if (ties.communities[index] === community) continue;
      neighbors[filled] = ties.communities[index];
      weights[filled++] = ties.weightTo[ties.communities[index]];
    }
    ties.clear();
    offsets[community + 1] = filled;
  }
  return {
    nodeCount: count,
    offsets,
    neighbors: neighbors.subarray(0, filled),
    weights: weights.subarray(0, filled),
    degrees,
  };
}
