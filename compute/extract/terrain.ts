// What is worked out once for a graph, and kept for as long as the graph is in memory.
import { cached } from '@/compute/cached';
import { InputError } from '@/compute/errors';
import { counted } from '@/compute/facts/words/numbers';
import type { Column } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { toSimpleGraph, type SimpleGraph } from '@/compute/graph/simple-graph';
import { createSpreader, type Spreader } from '@/compute/kernels/spread';
import { degree } from '@/compute/measures/degree';
import { measureNodes } from '@/compute/measures/node-measures';
import { pagerank } from '@/compute/measures/pagerank';
import { DEFAULT_SEED } from '@/compute/run';
import { itemsOf, ValueIndex } from './value-index';

export const RANKINGS = ['pagerank', 'degree', 'betweenness', 'closeness'] as const;
export type Ranking = (typeof RANKINGS)[number];

interface Ranked {
  values: Float64Array;
  /** Every node, the first the highest. */
  order: Uint32Array;
  estimated: boolean;
}

/** Equation 1. An edge that weighs nothing, or less, would break the walk, so it counts as the weakest of the others. */
function withImportance(graph: SimpleGraph): { graph: SimpleGraph; unusable: number } {
  const isUsable = (weight: number): boolean => weight > 0 && weight < Infinity;
  let [least, greatest, unusable] = [Infinity, 0, 0];
  for (const weight of graph.weights) {
    if (!isUsable(weight)) unusable++;
    else if (weight < least || weight > greatest)
      [least, greatest] = [Math.min(least, weight), Math.max(greatest, weight)];
  }
  const weights = graph.weights.map((weight) => (greatest === 0 ? 1 : (isUsable(weight) ? weight : least) / greatest));
  return { graph: { ...graph, weights }, unusable: unusable / 2 };
}

export class Terrain {
  /** Its weights are the edges' importance, from above 0 to 1. */
  readonly graph: SimpleGraph;
  /** Every walk works in this one, and clears it first. */
  readonly spreader: Spreader;
  readonly strength: Float64Array;
  /** Weighted. */
  readonly pagerank: Float64Array;
  readonly notes: string[];
  private readonly rows: Map<string, number>;
  private readonly indices = new Map<Column, ValueIndex | undefined>();
  private readonly rankings = new Map<Ranking, Ranked>();
  private readonly names: Column;

  constructor(readonly dataset: Dataset) {
    const { graph, unusable } = withImportance(toSimpleGraph(dataset));
    this.spreader = createSpreader(graph);
    this.graph = this.spreader.graph;
    this.strength = degree(graph).values;
    this.pagerank = graph.nodeCount > 0 ? pagerank(graph).values : new Float64Array(0);
    this.rows = new Map(dataset.nodes.ids.map((id, node) => [id, node]));
    this.names = { type: 'text', name: 'name', values: dataset.nodes.labels };
    const edges = counted(unusable, { one: 'edge weighs', many: 'edges weigh' });
    this.notes =
      unusable > 0 ? [`Of the network, ${edges} 0 or less. Such an edge counts as the weakest of the others.`] : [];
  }

  nodeOf(id: string): number | undefined {
    return this.rows.get(id);
  }

  /** The labels, and then the attributes. */
  get searchable(): Column[] {
    return [this.names, ...this.dataset.nodes.columns];
  }

  columnNamed(name: string): Column {
    const { columns } = this.dataset.nodes;
    const column = columns.find((each) => each.name === name);
    if (column) return column;
    const remedy =
      columns.length > 0
        ? `Choose from ${columns.map((each) => `"${each.name}"`).join(', ')}.`
        : 'They have none at all.';
    throw new InputError(`The nodes have no attribute "${name}". ${remedy}`);
  }

  /** Undefined for numbers and dates. */
  indexOf(column: Column): ValueIndex | undefined {
    return cached(this.indices, column, () => {
      const items = itemsOf(column);
      return items && new ValueIndex(items);
    });
  }

  /** Without weights, as measures are elsewhere. */
  ranked(ranking: Ranking): Ranked {
    return cached(this.rankings, ranking, () => {
      const isKnown =
        this.graph.nodeCount === 0 || (ranking === 'pagerank' && this.graph.weights.every((weight) => weight === 1));
      const { values, estimated } = isKnown
        ? { values: this.pagerank, estimated: false }
        : measureNodes(this.graph, ranking, { seed: DEFAULT_SEED });
      return {
        values,
        estimated,
        order: Uint32Array.from(values.keys()).sort((a, b) => values[b] - values[a] || a - b),
      };
    });
  }
}

const known = new WeakMap<Dataset, Terrain>();

export function terrainOf(dataset: Dataset): Terrain {
  return cached(known, dataset, () => new Terrain(dataset));
}
