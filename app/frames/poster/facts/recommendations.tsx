import { Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { toScreen } from '@/app/canvas/camera';
import { itemBox, pictureOf } from '@/app/canvas/pictures';
import type { Suggesting } from '@/app/frames/poster/requests';
import { useAnswer } from '@/app/frames/use-answer';
import { classes } from '@/app/ui/classes';
import { MENU } from '@/app/ui/menu';
import { QueryState } from '@/app/ui/query-state';
import type { Frame } from '@/collab/document/records/frame';
import { plainText } from '@/collab/document/rich-text';
import { boxAround, centreOf, clamp } from '@/compute/geometry';
import { fieldsOf } from './fields';
import { Sentence } from './sentence';

function Offers({
  frame,
  about: { item, name },
  onClose,
}: {
  frame: Frame;
  about: Suggesting;
  onClose: () => void;
}): ReactNode {
  const { jobs } = useOpenBoard();
  const target = { level: item.type === 'node' ? 'node' : 'community', node: item.id } as const;
  const query = useAnswer(frame, ['recommend', target], (api, to, options) =>
    api.fact.recommend.query({ ...to, target }, options),
  );
  if (!query.data || query.error) return <QueryState query={query}>Looking for facts…</QueryState>;
  if (query.data.length === 0)
    return <p className="px-2.5 pt-1 pb-3 text-quiet">The data has nothing more to say of {name}.</p>;

  return query.data.map(({ annotation: { facts, heading, sentences }, joins }, index) => (
    <button
      key={index}
      type="button"
      className="group flex w-full items-center gap-2 rounded-lg px-2.5 py-2 text-left hover:bg-wash focus-visible:-outline-offset-2"
      onClick={() => {
        void jobs.revise(frame, { type: 'add-fact', fields: fieldsOf(facts[0]), cardId: joins });
        onClose();
      }}
    >
      <span className="min-w-0 flex-1">
        <span className="block text-xs font-medium text-quiet">{plainText(heading)}</span>
        <Sentence spans={sentences[0]} />
      </span>
      <Plus className="text-quiet group-hover:text-accent-text" />
    </button>
  ));
}

/** The facts that could be added about a node or a community. */
export function Recommendations({ about }: { about: Suggesting }): ReactNode {
  const { workspace } = useOpenBoard();
  const pictures = useBoardState((state) => state.pictures);
  const camera = useBoardState((state) => state.camera);
  const viewport = useBoardState((state) => state.viewport);
  const picture = pictureOf(pictures, about.item.frameId);
  if (!picture) return null;

  // A node that the backbone leaves out has no place of its own.
  const box = itemBox(pictures, about.item) ?? boxAround(centreOf(picture.box), 0);
  const { x, y } = toScreen(camera, centreOf(box));
  const onClose = (): void => workspace.set({ suggesting: null });
  const title = `Facts about ${about.name}`;
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor
        className="absolute"
        style={{ left: clamp(x, 0, viewport.width), top: clamp(y, 0, viewport.height) }}
      />
      <Popover.Portal>
        <Popover.Content
          aria-label={title}
          side="left"
          sideOffset={Math.min((box.width / 2) * camera.zoom, 160) + 12}
          collisionPadding={12}
          updatePositionStrategy="always"
          className={classes(
            MENU,
            'max-h-[min(30rem,var(--radix-popover-content-available-height))] w-88 max-w-[92vw] overflow-y-auto',
          )}
        >
          <h2 className="truncate px-2.5 py-2 font-semibold">{title}</h2>
          <Offers key={about.item.id} frame={picture.frame} about={about} onClose={onClose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
