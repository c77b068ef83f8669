import { Suspense, useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { frameIdOf } from '@/app/canvas/item-types';
import { pictureOf } from '@/app/canvas/pictures';
import { useTableState } from '@/app/table/table-state';
import { useSettled } from '@/app/ui/use-settled';
import { kindOf } from './registry';

/** Opening moves the canvas, which must not happen between the clicks of a double-click. */
const DELAY_MS = 450;

/** The drawer of the frame that was selected last, or of the only frame, if its kind has one. */
export function FrameDrawer(): ReactNode {
  const { canEdit } = useOpenBoard().workspace;
  const selected = useBoardState((state) => {
    const isOccupied = Boolean(state.drag ?? state.marquee ?? state.lasso ?? state.editing);
    return isOccupied ? undefined : state.selection[0] && frameIdOf(state, state.selection[0]);
  });
  const settled = useSettled(selected, DELAY_MS);
  const [frameId, setFrameId] = useState(settled);
  if (settled && settled !== frameId) setFrameId(settled);
  const frame = useBoardState(
    ({ resting }) => (resting.length === 1 ? resting[0] : pictureOf(resting, frameId ?? ''))?.frame,
  );
  const isTableOpen = useTableState((state) => state.frameId !== null);
  const kind = frame && kindOf(frame);
  return (
    canEdit &&
    !isTableOpen &&
    frame &&
    kind?.Drawer && <Suspense>{<kind.Drawer key={frame.id} frame={frame} />}</Suspense>
  );
}
