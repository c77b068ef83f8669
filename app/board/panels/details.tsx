// What the inspector tells everyone, viewers too, of a node or a community.
import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { summariseNode } from '@/app/canvas/node-summary';
import { communityOf, pictureOf, type Picture } from '@/app/canvas/pictures';
import { kindOf } from '@/app/frames/registry';
import { formatNumber } from '@/app/ui/format';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import { readView } from '@/collab/document/records/view';

const LIST = 'grid grid-cols-1 gap-2 border-t p-4';

function Detail({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex justify-between gap-4">
      <dt className="wrap-break-word text-quiet">{name}</dt>
      <dd className="text-right wrap-anywhere">{children}</dd>
    </div>
  );
}

export function NodeDetails({ item }: { item: Item }): ReactNode {
  const { workspace } = useOpenBoard();
  const pictures = useBoardState((state) => state.resting);
  const node = summariseNode(pictures, item);
  const community = communityOf(pictureOf(pictures, item.frameId)?.scene, item.id);
  if (!node) return null;
  return (
    <dl className={LIST}>
      {community && (
        <Detail name="Group">
          <button
            type="button"
            className="rounded-sm text-right hover:underline"
            onClick={() => workspace.set({ selection: [{ ...item, type: 'community', id: community.node }] })}
          >
            <span className="mr-1.5 inline-block size-2 rounded-full" style={{ background: community.color }} />
            {node.community}
          </button>
        </Detail>
      )}
      {node.details.map(({ name, value }) => (
        <Detail key={name} name={name}>
          {value}
        </Detail>
      ))}
    </dl>
  );
}

export function CommunityDetails({ item }: { item: Item }): ReactNode {
  const { board } = useOpenBoard().workspace;
  const scene = useBoardState((state) => pictureOf(state.resting, item.frameId)?.scene);
  const community = communityOf(scene, item.id);
  if (!scene || !community) return null;
  const drawn = community.members.length;
  const size = readView(board, item.frameId)?.communities[scene.communities.indexOf(community)]?.size ?? drawn;
  return (
    <dl className={LIST}>
      <Detail name="Members">{formatNumber(size)}</Detail>
      {drawn < size && <Detail name="Drawn">{formatNumber(drawn)}</Detail>}
    </dl>
  );
}

/** The frame that all of these are nodes or chains of, if its kind has anything to tell of them. */
export function detailedFrame(pictures: Picture[], selection: Item[]): Frame | undefined {
  const frame = pictureOf(pictures, selection[0].frameId)?.frame;
  const areOfIt = selection.every(
    ({ type, frameId }) => frameId === frame?.id && (type === 'node' || type === 'chain'),
  );
  return frame && areOfIt && kindOf(frame)?.Details ? frame : undefined;
}

export function KindDetails({ selection }: { selection: Item[] }): ReactNode {
  const frame = useBoardState(({ resting }) => detailedFrame(resting, selection));
  const kind = frame && kindOf(frame);
  return frame && kind?.Details && <kind.Details frame={frame} items={selection} />;
}
