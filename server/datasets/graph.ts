// A graph is a dataset plus the team's edits. Runs in a worker.
import type { StampedEdits } from '@/collab/workroom/stamp';
import { networkOfTies, type Ties } from '@/compute/chains/ties';
import { applyEdits } from '@/compute/edits/apply-edits';
import { findRows, type EditedGraph } from '@/compute/edits/edited-graph';
import { createAnalysis, type Analysis } from '@/compute/facts/analysis';
import type { Dataset } from '@/compute/graph/dataset';
import type { NamedEdges } from '@/compute/graph/edge-ids';
import { takeNodes } from '@/compute/graph/subgraph';
import type { TaskContext } from '@/server/jobs/messages';
import { admit, loadDataset, loadStored, type DatasetSource, type LoadedDataset } from './load';

/** Access was checked before it was made. */
export interface GraphSource extends StampedEdits {
  datasetId: string;
}

/** What a frame is made from. */
export type FrameSource =
  DatasetSource | { type: 'part'; graph: GraphSource; ids: string[] } | { type: 'ties'; ties: Ties };

// Each holds the latest only, and for no longer than the cache holds the dataset.
const edited = new WeakMap<Dataset, { stamp: string; graph: EditedGraph }>();
const analysed = new WeakMap<EditedGraph, { seed: number; analysis: Analysis }>();

export function withEdits(dataset: Dataset, { edits, stamp }: StampedEdits): EditedGraph {
  const known = edited.get(dataset);
  if (known?.stamp === stamp) return known.graph;
  const graph = applyEdits(dataset, edits);
  edited.set(dataset, { stamp, graph });
  return graph;
}

export async function loadGraph(source: GraphSource, context: TaskContext): Promise<EditedGraph> {
  return withEdits(await loadStored(source.datasetId, context), source);
}

export async function loadFrameSource(source: FrameSource, context: TaskContext): Promise<LoadedDataset> {
  if (source.type === 'ties') return admit({ dataset: networkOfTies(source.ties), format: 'part', warnings: [] });
  if (source.type !== 'part') return loadDataset(source, context);
  const graph = await loadGraph(source.graph, context);
  const { directed, nodes, edges, time } = takeNodes(
    graph,
    Int32Array.from(findRows(graph, 'nodes', source.ids).values()),
  );
  const unnamed: NamedEdges = { ...edges, ids: undefined };
  return admit({ dataset: { directed, nodes, edges: unnamed, time }, format: 'part', warnings: [] });
}

/** Kept between questions, which mostly rest on the same measures. */
export async function loadAnalysis(source: GraphSource, seed: number, context: TaskContext): Promise<Analysis> {
  const graph = await loadGraph(source, context);
  const known = analysed.get(graph);
  if (known?.seed === seed) return known.analysis;
  const analysis = createAnalysis(graph, { seed });
  analysed.set(graph, { seed, analysis });
  return analysis;
}
