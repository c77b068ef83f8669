import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import { BottomDrawer } from '@/app/ui/bottom-drawer';
import { showTable, tableOf, useTableState } from './table-state';

const TableBody = lazy(() => import('./table-body'));

export function TableDrawer(): ReactNode {
  const { workspace } = useOpenBoard();
  const frameId = useTableState((state) => state.frameId);
  const height = useTableState((state) => state.height);
  const frame = useBoardState(({ pictures }) => pictureOf(pictures, frameId ?? '')?.frame);
  const isGone = frameId !== null && !frame;
  useEffect(() => void (isGone && showTable(workspace, null)), [workspace, isGone]);
  if (!frame || !workspace.canEdit) return null;

  return (
    <BottomDrawer
      label="Data table"
      edgeLabel="Height of the table"
      height={height}
      onResize={(wanted) => tableOf(workspace).setState({ height: wanted })}
    >
      <Suspense>
        <TableBody frame={frame} />
      </Suspense>
    </BottomDrawer>
  );
}
