// `edgewise/compute`: the library's whole surface. Its declarations are made from this file alone, so no type that is
// exported here may come from another.
import { z } from 'zod';
import { defaultPartitionSpec, findPartition } from './communities/find-partition';
import { InputError } from './errors';
import { extract } from './extract/extract';
import { DEFAULT_EXTRACTION, extractionSchema } from './extract/request';
import { terrainOf } from './extract/terrain';
import { readOptionsSchema } from './formats/options';
import { readNetwork as read } from './formats/read';
import { findNode } from './graph/find-node';
import { toSimpleGraph } from './graph/simple-graph';
import { stressLayout } from './layout/stress';
import { measureNodes, NODE_MEASURES } from './measures/node-measures';
import { DEFAULT_SEED } from './run';

export interface NetworkFile {
  /** With its extension. Messages call the file by it. */
  name: string;
  bytes: Uint8Array;
}

/** What is left out is guessed. A column is given by its name. */
export interface ReadOptions {
  source?: string;
  target?: string;
  weight?: string;
  /** Links the items that share a cell of this column, such as a paper's authors. */
  together?: string;
  directed?: boolean;
  encoding?: string;
  sheet?: string;
}

export type Measure = 'degree' | 'pagerank' | 'eigenvector' | 'betweenness' | 'closeness';

export interface ExtractOptions {
  /** The ids or labels of the nodes to start from. */
  foci: string[];
  /** Favours nodes that share these attributes' values with a focus. */
  by?: string[];
  keywords?: string[];
  /** Nodes for each focus. The default is 30. */
  size?: number;
}

/** Its methods read it as a simple undirected graph, and name nodes by their ids. */
export interface Network {
  readonly ids: readonly string[];
  readonly format: string;
  /** What was skipped, merged or guessed in reading it. */
  readonly warnings: readonly string[];
  /** In a large network, betweenness and closeness are `estimated` from a sample. */
  measure(measure: Measure, options?: { weighted?: boolean }): { values: Map<string, number>; estimated: boolean };
  /** The default is greedy modularity, or Louvain for a large network. */
  communities(method?: 'greedy' | 'louvain' | 'components'): string[][];
  /** A stress layout, in which an edge is about 1 long. */
  layout(): Map<string, [x: number, y: number]>;
  /** The part that is most relevant to the foci. */
  extract(options: ExtractOptions): { id: string; score: number }[];
}

/** Whether the input is at fault. The message then names the cause, the place and the remedy. */
export function isInputError(error: unknown): error is Error {
  return error instanceof InputError;
}

function parse<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(`${what} is not valid. ${z.prettifyError(result.error)}`);
}

const methodSchema = z.enum(['greedy', 'louvain', 'components']);

/**
 * Reads one network file, a node table and an edge table in either order, or one of these for each snapshot. The same
 * files and seed give the same results as on the command line.
 */
export async function readNetwork(files: NetworkFile[], options?: ReadOptions & { seed?: number }): Promise<Network> {
  const { seed = DEFAULT_SEED, ...reading } = options ?? {};
  const { dataset, format, warnings } = await read(files, parse(readOptionsSchema, reading, 'An option'));
  const { ids } = dataset.nodes;
  const graph = toSimpleGraph(dataset);
  const byId = <Value>(valueOf: (node: number) => Value): Map<string, Value> =>
    new Map(ids.map((id, node) => [id, valueOf(node)]));

  return {
    ids,
    format,
    warnings,
    measure(measure, { weighted } = {}) {
      const name = parse(z.enum(NODE_MEASURES), measure, 'The measure');
      const { values, estimated } = measureNodes(graph, name, { seed, weighted });
      return { values: byId((node) => values[node]), estimated };
    },
    communities(method) {
      const spec = method
        ? { method: parse(methodSchema, method, 'The method'), seed }
        : defaultPartitionSpec(graph, seed);
      return findPartition(dataset, graph, spec).communities.map((members) => Array.from(members, (node) => ids[node]));
    },
    layout() {
      const { x, y } = stressLayout(graph, { seed });
      return byId((node) => [x[node], y[node]]);
    },
    extract({ foci: names, by = [], keywords = [], size = DEFAULT_EXTRACTION.size }) {
      const interests = by.map((attribute) => ({ attribute }));
      const foci = Array.from(new Set(names.map((name) => findNode(dataset.nodes, name, 'foci'))), (id) => ({
        id,
        interests,
      }));
      const request = parse(extractionSchema, { ...DEFAULT_EXTRACTION, foci, keywords, size }, 'An option');
      const { nodes, scoreOf } = extract(terrainOf(dataset), request);
      return nodes.map((node) => ({ id: ids[node], score: scoreOf(node) }));
    },
  };
}
