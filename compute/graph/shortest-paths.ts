// Shortest paths from one source, with how many there are: the forward pass of Brandes, "A Faster Algorithm for
// Betweenness Centrality" (2001).
import { createHopSearch, emptyPaths, type PathSearch, type ShortestPaths } from '@/compute/kernels/hop-search';
import { IndexedHeap } from './indexed-heap';
import type { SimpleGraph } from './simple-graph';

/** Two sums of edge lengths this close, relative to their size, differ by rounding alone. */
const ROUNDING = 1e-12;

/** Searches a connected graph. With weights, which must be positive, an edge is 1 / weight long: strong ties are short. */
export function createPathSearch(graph: SimpleGraph, weighted: boolean): PathSearch {
  if (!weighted) return createHopSearch(graph);
  const paths = emptyPaths(graph);
  const lengths = graph.weights.map((weight) => 1 / weight);
  const heap = new IndexedHeap(graph.nodeCount);
  return (source) => {
    settleByLength(graph, lengths, source, heap, paths);
    return countPaths(graph, lengths, paths);
  };
}

/** Dijkstra's algorithm. */
function settleByLength(
  { offsets, neighbors }: SimpleGraph,
  lengths: Float64Array,
  source: number,
  heap: IndexedHeap,
  { order, distances }: ShortestPaths,
): void {
  distances.fill(Infinity);
  distances[source] = 0;
  heap.set(source, 0);
  for (let settled = 0; heap.size > 0; settled++) {
    const node = heap.pop();
    order[settled] = node;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const distance = distances[node] + lengths[slot];
      if (distance >= distances[neighbors[slot]]) continue;
      distances[neighbors[slot]] = distance;
      heap.set(neighbors[slot], distance);
    }
  }
}

function countPaths({ offsets, neighbors }: SimpleGraph, lengths: Float64Array, paths: ShortestPaths): ShortestPaths {
  const { order, distances, counts, starts, successors } = paths;
  const passed = new Uint8Array(order.length);
  counts.fill(0);
  counts[order[0]] = 1;
  let links = 0;
  for (let index = 0; index < order.length; index++) {
    const node = order[index];
    passed[node] = 1;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const neighbor = neighbors[slot];
      if (passed[neighbor] || distances[node] + lengths[slot] > distances[neighbor] * (1 + ROUNDING)) continue;
      counts[neighbor] += counts[node];
      successors[links++] = neighbor;
    }
    starts[index + 1] = links;
  }
  return paths;
}
