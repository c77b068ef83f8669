// From a place on the canvas to what a thread is pinned to, and back.
import { boxOfItem, frameIdOf, nameOfItem, type Sight } from '@/app/canvas/item-types';
import { partOf, pictureOf } from '@/app/canvas/pictures';
import type { Item } from '@/collab/document/items';
import { LONGEST_ANCHOR_NAME, type Anchor } from '@/collab/review/thread';
import type { Box, Point } from '@/compute/geometry';
import { withinLength } from '@/compute/shortened';

/** A pin would hide a node, and the box of an edge is mostly empty. */
const FIXED_SHARES: Partial<Record<Item['type'], Point>> = { node: { x: 0.85, y: 0.15 }, edge: { x: 0.5, y: 0.5 } };
const CORNER = { x: 1, y: 0 };

const pointIn = (box: Box, share: Point): Point => ({
  x: box.x + share.x * box.width,
  y: box.y + share.y * box.height,
});

/** Without `point`, it sits on the item's corner. */
export function anchorAt(sight: Sight, item: Item | null, point?: Point): Anchor {
  const box = item && boxOfItem(sight, item);
  if (!item || !box) return { item: null, name: 'The canvas', share: CORNER, onBoard: point ?? CORNER };
  const pointed = point && { x: (point.x - box.x) / (box.width || 1), y: (point.y - box.y) / (box.height || 1) };
  const share = FIXED_SHARES[item.type] ?? pointed ?? CORNER;
  const [onBoard, page] = [pointIn(box, share), pictureOf(sight.pictures, frameIdOf(sight, item) ?? '')?.box];
  return {
    item,
    role: item.type === 'text' ? partOf(sight.pictures, item)?.role : undefined,
    name: withinLength(nameOfItem(sight, item), LONGEST_ANCHOR_NAME),
    share,
    inFrame: page && { x: onBoard.x - page.x, y: onBoard.y - page.y },
    onBoard,
  };
}

/** Undefined once it is gone, and for a spot on the canvas. */
export function targetOf(sight: Sight, { item, role }: Anchor): Item | undefined {
  if (!item || boxOfItem(sight, item)) return item ?? undefined;
  return role === undefined
    ? undefined
    : pictureOf(sight.pictures, item.frameId)?.scene?.parts.find((part) => part.role === role)?.item;
}

/** On the board. */
export function placeOfAnchor(sight: Sight, anchor: Anchor): Point {
  const target = targetOf(sight, anchor);
  const box = target && boxOfItem(sight, target);
  if (box) return pointIn(box, anchor.share);
  const page = pictureOf(sight.pictures, anchor.item?.frameId ?? '')?.box;
  return page && anchor.inFrame ? { x: page.x + anchor.inFrame.x, y: page.y + anchor.inFrame.y } : anchor.onBoard;
}
