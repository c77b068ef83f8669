// The data table's questions. A worker keeps a graph's table for as long as it keeps the graph.
import { cached } from '@/compute/cached';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { GraphTable } from '@/compute/table/graph-table';
import type { TablePage, TableQuery } from '@/compute/table/query';
import { loadGraph, type GraphSource } from '@/server/datasets/graph';
import { describeGraph, type GraphDescription } from '@/server/datasets/summary';
import type { TaskContext } from '@/server/jobs/messages';

type Question<More> = { graph: GraphSource; query: TableQuery } & More;
type Range = { offset: number; limit: number };

const tables = new WeakMap<EditedGraph, GraphTable>();

async function tableOf(source: GraphSource, context: TaskContext): Promise<GraphTable> {
  const graph = await loadGraph(source, context);
  return cached(tables, graph, () => new GraphTable(graph));
}

export const TABLE_TASKS = {
  tablePage: async ({ graph, query, offset, limit }: Question<Range>, context: TaskContext): Promise<TablePage> =>
    (await tableOf(graph, context)).page(query, offset, limit),
  tableIds: async ({ graph, query, offset, limit }: Question<Range>, context: TaskContext): Promise<string[]> =>
    (await tableOf(graph, context)).ids(query, offset, limit),
  tableLocate: async ({ graph, query, id }: Question<{ id: string }>, context: TaskContext): Promise<number | null> =>
    (await tableOf(graph, context)).locate(query, id),
  describe: async ({ graph }: { graph: GraphSource }, context: TaskContext): Promise<GraphDescription> =>
    describeGraph(await loadGraph(graph, context)),
};
