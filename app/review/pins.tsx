// What review lays over the canvas: a pin for each open thread, and frames around what has changed.
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { toScreen } from '@/app/canvas/camera';
import { Avatar } from '@/app/ui/avatar';
import { classes } from '@/app/ui/classes';
import type { Anchor, Thread } from '@/collab/review/thread';
import { placeOfAnchor } from './anchors';
import { useComments } from './use-review';

const PIN = 'absolute -translate-y-full rounded-2xl rounded-bl-none bg-panel p-0.5 shadow-float';
const DIFFERENCE_MARGIN = 4;

function Placed({ threads, draft, openId }: { threads: Thread[]; draft?: Anchor; openId?: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const camera = useBoardState((state) => state.camera);
  const sight = {
    pictures: useBoardState((state) => state.pictures),
    figures: useBoardState((state) => state.figures),
  };
  const taken = new Map<string, number>();
  function placed(anchor: Anchor): { left: number; top: number } {
    const { x, y } = toScreen(camera, placeOfAnchor(sight, anchor));
    // Threads on one spot stand side by side.
    const spot = `${Math.round(x)} ${Math.round(y)}`;
    const earlier = taken.get(spot) ?? 0;
    taken.set(spot, earlier + 1);
    return { left: x + 20 * earlier, top: y };
  }
  return (
    <>
      {threads.map(({ id, anchor, comments: [{ author }], unread }) => (
        <button
          key={id}
          type="button"
          aria-label={`${unread > 0 ? 'Unread thread' : 'Thread'} on ${anchor.name}`}
          aria-expanded={id === openId}
          className={classes(PIN, 'pointer-events-auto ring-accent-text aria-expanded:z-1 aria-expanded:ring-2')}
          style={placed(anchor)}
          onClick={() => workspace.set({ sidebar: 'comments', thread: { id }, editing: null })}
        >
          <Avatar {...author} />
          {unread > 0 && (
            <span className="absolute -top-0.5 -right-0.5 size-3 rounded-full bg-accent ring-2 ring-panel" />
          )}
        </button>
      ))}
      {draft && (
        <span className={classes(PIN, 'grid size-8 place-items-center bg-accent! text-white')} style={placed(draft)}>
          <Plus />
        </span>
      )}
    </>
  );
}

function Differences(): ReactNode {
  const camera = useBoardState((state) => state.camera);
  return useBoardState((state) => state.differences).map(({ key, name, change, box }) => {
    const { x, y } = toScreen(camera, box);
    const [width, height] = [box.width, box.height].map((side) => side * camera.zoom + 2 * DIFFERENCE_MARGIN);
    return (
      <div
        key={key}
        role="img"
        aria-label={`${name}, ${change}`}
        className={classes(
          'absolute rounded-md border-2',
          change === 'removed' ? 'border-dashed border-danger' : 'border-doubt bg-doubt/15',
        )}
        style={{ left: x - DIFFERENCE_MARGIN, top: y - DIFFERENCE_MARGIN, width, height }}
      />
    );
  });
}

export function Pins(): ReactNode {
  const thread = useBoardState((state) => state.thread);
  const hasDifferences = useBoardState((state) => state.differences.length > 0);
  const [openId, draft] = thread && 'id' in thread ? [thread.id] : [undefined, thread?.anchor];
  const threads =
    useComments().data?.threads.filter(({ id, resolvedBy }) => resolvedBy === null || id === openId) ?? [];
  return (
    <div className="pointer-events-none absolute inset-0 isolate">
      {hasDifferences && <Differences />}
      {(threads.length > 0 || draft) && <Placed threads={threads} draft={draft} openId={openId} />}
    </div>
  );
}
