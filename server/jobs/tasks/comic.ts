import type { ComicSettings } from '@/collab/document/records/comic';
import { evolutionOf, type Evolution } from '@/compute/comics/evolution';
import { loadGraph, type GraphSource } from '@/server/datasets/graph';
import { characters, communities, summary, supporters, timeline } from '@/server/frames/comic/questions';
import { stillPossible } from '@/server/frames/comic/settings';
import type { TaskContext } from '@/server/jobs/messages';

function comicQuestion<Question extends { settings: ComicSettings }, Answer>(
  answer: (evolution: Evolution, question: Question) => Answer,
): (question: Question & { graph: GraphSource }, context: TaskContext) => Promise<Answer> {
  return async (question, context) => {
    const graph = await loadGraph(question.graph, context);
    const settings = stillPossible(graph, question.settings);
    return answer(evolutionOf(graph, settings.by), { ...question, settings });
  };
}

export const COMIC_TASKS = {
  comicSummary: comicQuestion(summary),
  comicCharacters: comicQuestion(characters),
  comicSupporters: comicQuestion(supporters),
  comicTimeline: comicQuestion(timeline),
  comicCommunities: comicQuestion(communities),
};
