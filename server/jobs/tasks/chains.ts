import type { ChainSettings } from '@/collab/document/records/chains';
import { loadGraph, type GraphSource } from '@/server/datasets/graph';
import { facetChoices, type FacetChoice } from '@/server/frames/chains/questions';
import type { TaskContext } from '@/server/jobs/messages';

export async function chainChoices(
  { graph, settings }: { graph: GraphSource; settings: ChainSettings },
  context: TaskContext,
): Promise<FacetChoice[]> {
  return facetChoices(await loadGraph(graph, context), settings);
}
