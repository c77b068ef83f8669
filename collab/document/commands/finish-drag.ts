import type * as Y from 'yjs';
import { elementItem, type Drag, type Item } from '@/collab/document/items';
import { isLocked } from './arrange';
import { duplicate } from './clipping';
import { addElement, dragElements } from './elements';
import { commitDrag } from './move';

/** Writes any drag: a move, a resize, a rotation, a copy or a new element. Returns what it made. */
export function finishDrag(board: Y.Doc, drag: Drag, workroom?: Y.Doc): Item[] {
  if (drag.sketch) return [elementItem(addElement(board, drag.sketch))];
  if (drag.copies) return duplicate(board, drag.items, { x: drag.dx, y: drag.dy }, workroom);
  const items = drag.items.filter((item) => !isLocked(board, item));
  dragElements(board, { ...drag, items });
  commitDrag(board, { ...drag, items: items.filter(({ type }) => type !== 'element') }, workroom);
  return [];
}
