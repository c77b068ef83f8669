import { useMemo, type ReactNode } from 'react';
import type { BoardState } from '@/app/board/state/board-state';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { summariseNode } from '@/app/canvas/node-summary';
import { placeIn } from './commands';
import { neighboursInOrder } from './walk';

function wordsFor(state: BoardState): string {
  const { scene, node, trail = [] } = (state.selection.length === 1 && placeIn(state)) || {};
  const summary = node === undefined ? undefined : summariseNode(state.pictures, state.selection[0]);
  if (!scene || node === undefined || !summary) return '';
  const from = trail.at(-1);
  const siblings = from === undefined ? [] : neighboursInOrder(scene, from);
  const count = neighboursInOrder(scene, node).length;
  return [
    summary.label,
    from !== undefined &&
      `Neighbour ${siblings.indexOf(node) + 1} of ${siblings.length} of ${scene.nodes.labels[from]}`,
    summary.community,
    ...summary.details.map(({ name, value }) => `${name}: ${value}`),
    `${count} ${count === 1 ? 'neighbour' : 'neighbours'} drawn`,
  ]
    .filter(Boolean)
    .join('. ');
}

/** Tells a screen reader of each node as it is selected, and not again when colleagues change the frame. */
export function SpokenNode(): ReactNode {
  const { workspace } = useOpenBoard();
  const selection = useBoardState((state) => state.selection);
  const words = useMemo(() => wordsFor({ ...workspace.state, selection }), [workspace, selection]);
  return (
    <p aria-live="polite" aria-atomic data-spoken className="sr-only">
      {words}
    </p>
  );
}
