import type * as Y from 'yjs';
import { collectionOf } from '@/collab/document/epoch';
import { recordsOfFrame } from '@/collab/document/frame-records';
import type { Item } from '@/collab/document/items';
import { cards } from '@/collab/document/records/card';
import { hullKey, hulls } from '@/collab/document/records/hull';
import { texts } from '@/collab/document/records/text';
import { isLocked } from './arrange';
import { removeElements } from './elements';
import { isAppearance, partKeyOf, removeParts } from './parts';

export function isRemovable(board: Y.Doc, item: Item): boolean {
  if (isAppearance(item) || partKeyOf(board, item)) return true;
  return ['frame', 'card', 'hull', 'element'].includes(item.type) && !isLocked(board, item);
}

export function removeItems(board: Y.Doc, items: Item[]): void {
  const removable = items.filter((item) => isRemovable(board, item));
  removeElements(board, removable);
  removeParts(board, removable);
  for (const { type, frameId, id } of removable) {
    if (type === 'hull') hulls.delete(board, hullKey(frameId, id));
    if (type === 'frame') for (const { name, key } of recordsOfFrame(board, id)) collectionOf(board, name).delete(key);
    if (type === 'card') {
      cards.delete(board, id);
      texts.delete(board, id);
    }
  }
}
