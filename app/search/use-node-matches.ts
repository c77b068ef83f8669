import { useQueries } from '@tanstack/react-query';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { appearancesOf, pictureOf } from '@/app/canvas/pictures';
import { useSettled } from '@/app/ui/use-settled';
import { readView } from '@/collab/document/records/view';
import { drawnMatches, type NodeMatch } from './drawn-matches';
import { closeness, fold } from '@/compute/match';

const MOST = { drawn: 12, undrawn: 8 };
const TYPING_PAUSE_MS = 150;

export interface Matches {
  matches: NodeMatch[];
  /** The server has yet to say which of the nodes that are not drawn match. */
  waiting: boolean;
  error: Error | null;
}

/** What is drawn is searched here and at once. For an editor the server adds the nodes that a backbone leaves out. */
export function useNodeMatches(frameIds: string[], query: string, { whole = false } = {}): Matches {
  const { board, api, access, canEdit } = useOpenBoard().workspace;
  const pictures = useBoardState((state) => state.resting);
  const searched = frameIds.flatMap((frameId) => {
    const { frame, scene } = pictureOf(pictures, frameId) ?? {};
    return frame && scene ? { frame, scene } : [];
  });
  const typed = query.trim();
  const asked = useSettled(typed, TYPING_PAUSE_MS);
  const partial = searched.filter(
    ({ frame, scene }) =>
      canEdit && (whole || (readView(board, frame.id)?.whole.nodes ?? Infinity) > scene.nodes.ids.length),
  );
  const answers = useQueries({
    queries: partial.map(({ frame }) => ({
      queryKey: ['nodes', frame.id, frame.datasetId, frame.editsStamp, asked],
      queryFn: ({ signal }: { signal: AbortSignal }) =>
        api.poster.searchNodes.query({ boardId: access.boardId, frameId: frame.id, query: asked }, { signal }),
      enabled: asked !== '',
      staleTime: Infinity,
    })),
  });

  const drawn = searched.flatMap(({ frame, scene }) => drawnMatches(frame.id, scene, typed));
  const undrawn = partial.flatMap(({ frame, scene }, index) =>
    (answers[index].data ?? [])
      .filter(
        ({ id, label }) =>
          appearancesOf(scene, id).length === 0 &&
          (asked === typed || closeness(fold(label), fold(typed)) !== undefined),
      )
      .map(({ id, label }): NodeMatch => ({ frameId: frame.id, id, label })),
  );
  return {
    matches: [...drawn.slice(0, MOST.drawn), ...undrawn.slice(0, MOST.undrawn)],
    waiting: partial.length > 0 && (asked !== typed || answers.some(({ isFetching }) => isFetching)),
    error: answers.find(({ error }) => error)?.error ?? null,
  };
}
