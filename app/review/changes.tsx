import { useQuery } from '@tanstack/react-query';
import { fromBase64 } from 'lib0/buffer';
import { useEffect, type ReactNode } from 'react';
import * as Y from 'yjs';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { showBoxes } from '@/app/board/state/view';
import { QueryState } from '@/app/ui/query-state';
import { useSettled } from '@/app/ui/use-settled';
import { differencesBetween } from '@/collab/review/differences';
import { grow } from '@/compute/geometry';
import { WordingChange } from './suggestion';
import { useDigest } from './use-review';

const SETTLE_MS = 300;
const SURROUNDINGS = 120;

/** What differs from the version that this person last reviewed. While it is shown, the canvas lights it. */
export function Changes({ versionId }: { versionId: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const differences = useBoardState((state) => state.differences);
  const digest = useSettled(useDigest(), SETTLE_MS);
  const query = useQuery({
    queryKey: ['baseline', versionId],
    staleTime: Infinity,
    async queryFn() {
      const { state } = await workspace.api.review.baseline.query({ boardId: workspace.access.boardId });
      const earlier = new Y.Doc();
      Y.applyUpdate(earlier, fromBase64(state));
      return earlier;
    },
  });
  const earlier = query.data;
  useEffect(() => {
    if (earlier) workspace.set({ differences: differencesBetween(earlier, workspace.board) });
    return () => workspace.set({ differences: [] });
  }, [workspace, earlier, digest]);

  if (!earlier) return <QueryState query={query}>Comparing…</QueryState>;
  if (differences.length === 0) return <p className="text-quiet">Nothing that is drawn has changed.</p>;
  return (
    <ul aria-label="Changes" className="-mx-2 grid grid-cols-1">
      {differences.map(({ key, name, change, box, wording }) => (
        <li key={key}>
          <button
            type="button"
            className="flex w-full justify-between gap-2 rounded-lg px-2 py-1 text-left hover:bg-wash"
            onClick={() => showBoxes(workspace, [grow(box, SURROUNDINGS)])}
          >
            <span className="truncate font-medium">{name}</span>
            <span className="text-quiet">{change}</span>
          </button>
          {wording && (
            <div className="px-2 pb-1.5">
              <WordingChange {...wording} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
