// The inner loop of betweenness: a breadth-first search of a connected graph that counts the shortest paths.
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { createWorkspace, LEAST_EDGES_FOR_KERNELS } from './workspace';

/** What the last search found. Each search overwrites it. */
export interface ShortestPaths {
  /** The nodes, nearest first. */
  order: Uint32Array;
  distances: Float64Array;
  /** How many shortest paths lead to each node. */
  counts: Float64Array;
  /** The nodes that come right after `order[i]` on a shortest path: `successors[starts[i]]` up to `starts[i + 1]`. */
  starts: Uint32Array;
  successors: Uint32Array;
}

export type PathSearch = (source: number) => ShortestPaths;

export function emptyPaths({ nodeCount, edgeCount }: SimpleGraph): ShortestPaths {
  return {
    order: new Uint32Array(nodeCount),
    distances: new Float64Array(nodeCount),
    counts: new Float64Array(nodeCount),
    starts: new Uint32Array(nodeCount + 1),
    successors: new Uint32Array(edgeCount),
  };
}

function searchPlainly(graph: SimpleGraph, source: number, paths: ShortestPaths): ShortestPaths {
  const { offsets, neighbors } = graph;
  const { order, distances, counts, starts, successors } = paths;
  distances.fill(Infinity);
  distances[source] = 0;
  counts[source] = 1;
  order[0] = source;
  let reached = 1;
  let links = 0;
  for (let head = 0; head < reached; head++) {
    const node = order[head];
    const next = distances[node] + 1;
    const count = counts[node];
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const neighbor = neighbors[slot];
      if (distances[neighbor] < next) continue;
      if (distances[neighbor] === next) {
        counts[neighbor] += count;
      } else {
        distances[neighbor] = next;
        counts[neighbor] = count;
        order[reached++] = neighbor;
      }
      successors[links++] = neighbor;
    }
    starts[head + 1] = links;
  }
  return paths;
}

export function plainHopSearch(graph: SimpleGraph): PathSearch {
  const paths = emptyPaths(graph);
  return (source) => searchPlainly(graph, source, paths);
}

export function kernelHopSearch(graph: SimpleGraph): PathSearch | undefined {
  const { nodeCount, edgeCount } = graph;
  const workspace = createWorkspace({
    offsets: [Uint32Array, nodeCount + 1],
    neighbors: [Uint32Array, graph.neighbors.length],
    order: [Uint32Array, nodeCount + 1],
    distances: [Float64Array, nodeCount],
    counts: [Float64Array, nodeCount],
    starts: [Uint32Array, nodeCount + 1],
    successors: [Uint32Array, edgeCount + 1],
  });
  if (!workspace) return undefined;
  const { kernels, arrays, addresses: at } = workspace;
  const { offsets, neighbors, ...found } = arrays;
  offsets.set(graph.offsets);
  neighbors.set(graph.neighbors);
  const paths = { ...found, order: found.order.subarray(0, nodeCount) };
  return (source) => {
    paths.distances.fill(Infinity);
    paths.counts.fill(0);
    kernels.searchByHops(source, at.offsets, at.neighbors, at.order, at.distances, at.counts, at.starts, at.successors);
    return paths;
  };
}

export function createHopSearch(graph: SimpleGraph): PathSearch {
  return (graph.edgeCount >= LEAST_EDGES_FOR_KERNELS ? kernelHopSearch(graph) : undefined) ?? plainHopSearch(graph);
}
