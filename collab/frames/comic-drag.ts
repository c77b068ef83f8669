import type * as Y from 'yjs';
import type { Drag } from '@/collab/document/items';
import { pinNode } from '@/collab/document/records/pin';
import { changePlacement } from '@/collab/document/records/placement';
import { arrangeComic, dragChanges } from '@/collab/scene/comic/arrange';
import { draggedPins } from '@/collab/scene/comic/place-actors';
import type { ComicContent } from './comic';

/** Writes where the dragged parts and nodes of this comic are. */
export function writeComicDrag(board: Y.Doc, content: ComicContent, drag: Drag): void {
  const frameId = content.frame.id;
  const resting = arrangeComic(content, content.placements);
  for (const [part, changes] of dragChanges(content, resting, [drag])) changePlacement(board, frameId, part, changes);
  for (const [id, pin] of draggedPins(content, resting, [drag])) pinNode(board, frameId, id, pin);
}
