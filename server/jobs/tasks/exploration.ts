import { terrainOf, type Terrain } from '@/compute/extract/terrain';
import { loadGraph, type GraphSource } from '@/server/datasets/graph';
import { edge, node, search, why } from '@/server/frames/exploration/questions';
import type { TaskContext } from '@/server/jobs/messages';

function terrainQuestion<Question, Answer>(
  answer: (terrain: Terrain, question: Question) => Answer,
): (question: Question & { graph: GraphSource }, context: TaskContext) => Promise<Answer> {
  return async (question, context) => answer(terrainOf(await loadGraph(question.graph, context)), question);
}

export const EXPLORATION_TASKS = {
  explorationSearch: terrainQuestion(search),
  explorationNode: terrainQuestion(node),
  explorationWhy: terrainQuestion(why),
  explorationEdge: terrainQuestion(edge),
};
