import type { Workspace } from '@/app/board/state/workspace';
import type { Item } from '@/collab/document/items';
import { frames, type Frame } from '@/collab/document/records/frame';
import { chainsKind } from './chains/kind';
import { comicKind } from './comic/kind';
import { explorationKind } from './exploration/kind';
import type { FrameKind, Revision } from './frame-kind';
import { graphKind } from './graph/kind';
import { posterKind } from './poster/kind';

const FRAME_KINDS = new Map<string, FrameKind>([
  ['poster', posterKind],
  ['graph', graphKind],
  ['comic', comicKind],
  ['exploration', explorationKind],
  ['chains', chainsKind],
]);

/** Undefined for a kind that this release does not know. */
export function kindOf(frame: Frame): FrameKind | undefined {
  return FRAME_KINDS.get(frame.kind);
}

export function openItem(workspace: Workspace, item: Item): void {
  const frame = frames.get(workspace.board, item.frameId);
  if (frame) kindOf(frame)?.open(workspace, item);
}

/** The revisions that take away those of the items that only a job can. */
export function removalsOf({ board }: Workspace, items: Item[]): { frame: Frame; revision: Revision }[] {
  return [...new Set(items.map(({ frameId }) => frameId))].flatMap((frameId) => {
    const frame = frames.get(board, frameId);
    const own = items.filter((item) => item.frameId === frameId);
    if (!frame || own.some(({ type }) => type === 'frame')) return [];
    return (kindOf(frame)?.remove?.(own) ?? []).map((revision) => ({ frame, revision }));
  });
}
