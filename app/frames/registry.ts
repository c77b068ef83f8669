import type { Workspace } from '@/app/board/state/workspace';
import type { Item } from '@/collab/document/items';
import { frames, type Frame } from '@/collab/document/records/frame';
import { comicKind } from './comic/kind';
import { explorationKind } from './exploration/kind';
import type { FrameKind } from './frame-kind';
import { graphKind } from './graph/kind';
import { posterKind } from './poster/kind';

const FRAME_KINDS = new Map<string, FrameKind>([
  ['poster', posterKind],
  ['graph', graphKind],
  ['comic', comicKind],
  ['exploration', explorationKind],
]);

/** Undefined for a kind that this release does not know. */
export function kindOf(frame: Frame): FrameKind | undefined {
  return FRAME_KINDS.get(frame.kind);
}

export function openItem(workspace: Workspace, item: Item): void {
  const frame = frames.get(workspace.board, item.frameId);
  if (frame) kindOf(frame)?.open(workspace, item);
}
