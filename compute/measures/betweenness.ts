// Betweenness after Brandes, "A Faster Algorithm for Betweenness Centrality" (2001). Trees that hang off the graph are
// counted directly and folded into their roots first (Baglioni et al., 2012), which leaves fewer and smaller searches.
import { InputError } from '@/compute/errors';
import { createPathSearch } from '@/compute/graph/shortest-paths';
import { degreeOf, inducedSubgraph, neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import type { ShortestPaths } from '@/compute/kernels/hop-search';
import type { Measured, MeasureOptions } from './measured';
import { measureByComponent, type Searches } from './sources';

interface Folded {
  /** The nodes that remain, ascending. */
  core: Uint32Array;
  /** How many nodes each stands for, itself included. */
  mass: Float64Array;
  /** How many of those are sources. */
  sourceMass: Float64Array;
  /** For every node, the pairs that it separates because one end hangs from it. */
  pairs: Float64Array;
}

export function betweenness(graph: SimpleGraph, options: MeasureOptions): Measured {
  const allPairs = Math.max(1, ((graph.nodeCount - 1) * (graph.nodeCount - 2)) / 2);
  const result = measureByComponent(graph, options, 'Measuring betweenness', (component, searches) =>
    // Only a sample can overshoot.
    pairsThrough(component, searches).map((pairs) => Math.min(pairs / allPairs, 1)),
  );
  if (result.values.some(Number.isNaN)) {
    throw new InputError('This network has more shortest paths than betweenness can count. Use another measure.');
  }
  return result;
}

function pairsThrough(graph: SimpleGraph, { sources, weighted, onProgress }: Searches): Float64Array {
  const { core, mass, sourceMass, pairs } = foldTrees(graph, sources);
  const search = createPathSearch(inducedSubgraph(graph, core), weighted);
  const coreMass = Float64Array.from(core, (node) => mass[node]);
  const totals = new Float64Array(core.length);
  const perPath = new Float64Array(core.length);
  core.forEach((node, source) => {
    if (sourceMass[node] === 0) return;
    onProgress(source / core.length);
    accumulateDependencies(search(source), coreMass, sourceMass[node], perPath, totals);
  });

  // Searches from all nodes meet each pair twice, once from each end.
  const scale = graph.nodeCount / sources.length / 2;
  core.forEach((node, index) => {
    pairs[node] += scale * totals[index];
  });
  return pairs;
}

function foldTrees(graph: SimpleGraph, sources: Uint32Array): Folded {
  const { nodeCount } = graph;
  const mass = new Float64Array(nodeCount).fill(1);
  const sourceMass = new Float64Array(nodeCount);
  for (const source of sources) sourceMass[source] = 1;
  const pairs = new Float64Array(nodeCount);
  const nodes = Uint32Array.from(mass.keys());
  const degrees = nodes.map((node) => degreeOf(graph, node));

  for (const start of nodes) {
    for (let leaf = start; degrees[leaf] === 1;) {
      const parent = neighborsOf(graph, leaf).find((neighbor) => degrees[neighbor] > 0) ?? leaf;
      pairs[parent] += mass[leaf] * (nodeCount - mass[leaf] - mass[parent]);
      mass[parent] += mass[leaf];
      sourceMass[parent] += sourceMass[leaf];
      degrees[leaf] = 0;
      degrees[parent]--;
      leaf = parent;
    }
  }
  return { core: nodes.filter((node) => degrees[node] > 0), mass, sourceMass, pairs };
}

/** Farthest node first. `perPath` is scratch space: what a node passes back along each shortest path that reaches it. */
function accumulateDependencies(
  { order, counts, starts, successors }: ShortestPaths,
  mass: Float64Array,
  sourceMass: number,
  perPath: Float64Array,
  totals: Float64Array,
): void {
  for (let index = order.length - 1; index > 0; index--) {
    const node = order[index];
    let passedBack = 0;
    for (let link = starts[index], end = starts[index + 1]; link < end; link++) passedBack += perPath[successors[link]];
    totals[node] += sourceMass * counts[node] * passedBack;
    perPath[node] = passedBack + mass[node] / counts[node];
  }
}
