import { Frame } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { includesItem } from '@/app/board/state/selection';
import { isNarrow, showBoxes } from '@/app/board/state/view';
import { frameItem } from '@/app/canvas/pictures';
import { kindOf } from '@/app/frames/registry';
import { Button } from '@/app/ui/button';
import { DatasetList } from './dataset-list';

const HEADING = 'px-2.5 pt-2 pb-1.5 text-xs font-medium text-quiet';
const NOTHING = 'px-2.5 pb-2 text-quiet';

function FrameList(): ReactNode {
  const { workspace } = useOpenBoard();
  const pictures = useBoardState((state) => state.resting);
  const selection = useBoardState((state) => state.selection);
  return (
    <section className="p-1.5">
      <h2 className={HEADING}>Frames</h2>
      {pictures.length === 0 && <p className={NOTHING}>No frames yet.</p>}
      {pictures.map(({ frame, box, scene }) => {
        const Icon = kindOf(frame)?.icon ?? Frame;
        function jump(): void {
          workspace.set({ selection: [frameItem(frame.id)], editing: null, drawerOpen: !isNarrow(workspace.state) });
          showBoxes(workspace, [box]);
        }
        return (
          <Button
            key={frame.id}
            look="row"
            aria-current={includesItem(selection, frameItem(frame.id))}
            className="h-auto! items-start! px-2.5! py-1.5 text-left aria-[current=true]:bg-accent-wash"
            onClick={jump}
          >
            <Icon className="mt-0.5" />
            <span className="min-w-0">
              <span className="block truncate font-medium">{frame.name}</span>
              <span className="block truncate text-xs text-quiet">{scene?.title ?? 'Cannot be drawn'}</span>
            </span>
          </Button>
        );
      })}
    </section>
  );
}

export function Drawer(): ReactNode {
  const { canEdit } = useOpenBoard().workspace;
  return (
    <aside
      aria-label="Frames and data"
      className="pointer-events-auto z-10 max-h-full w-68 shrink-0 animate-appear overflow-y-auto floating max-sm:absolute"
    >
      <FrameList />
      {canEdit && (
        <section className="border-t p-1.5">
          <h2 className={HEADING}>Data</h2>
          <DatasetList />
        </section>
      )}
    </aside>
  );
}
