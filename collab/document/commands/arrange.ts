// Stacking, locking, aligning and distributing.
import type * as Y from 'yjs';
import { panelOf } from '@/collab/document/appearances';
import { idsOf, type Item } from '@/collab/document/items';
import { elements } from '@/collab/document/records/element';
import { frames } from '@/collab/document/records/frame';
import { pinNode } from '@/collab/document/records/pin';
import { inOrder, ordersBetween, ordersOnTop, type Restacking, type Stacked } from '@/collab/document/stacking';
import { settled } from '@/collab/elements/dragged';
import { stageOf, type Stage } from '@/collab/elements/figures';
import { pageOf } from '@/collab/elements/pages';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { moved } from '@/collab/elements/reshape';
import { targetOf } from '@/collab/elements/targets';
import { boxesOverlap, centreOf, grow, type Box } from '@/compute/geometry';
import { dragElements } from './elements';
import { commitDrag } from './move';
import { restackParts } from './parts';

export type Axis = 'x' | 'y';

const LENGTHS = { x: 'width', y: 'height' } as const;

export function isLocked(board: Y.Doc, { type, id }: Item): boolean {
  const kind = type === 'frame' ? frames : type === 'element' ? elements : undefined;
  return kind?.entry(board, id)?.get('locked') === true;
}

/** What is locked cannot be moved, changed or deleted until someone unlocks it. */
export function setLocked(board: Y.Doc, items: Item[], locked: boolean): void {
  for (const id of idsOf(items, 'frame')) frames.update(board, id, { locked });
  for (const id of idsOf(items, 'element')) elements.update(board, id, { locked });
}

/** A step goes past the next thing that overlaps, since passing any other would change nothing that shows. */
function restacked(stack: (Stacked & { box: Box })[], ids: Set<string>, way: Restacking): [string, string][] {
  const [chosen, rest] = [stack.filter(({ id }) => ids.has(id)), stack.filter(({ id }) => !ids.has(id))];
  if (chosen.length === 0) return [];
  const near = rest.filter((other) => chosen.some(({ box }) => boxesOverlap(grow(box, 1), other.box)));
  const above = near.find((other) => stack.indexOf(other) > stack.indexOf(chosen[chosen.length - 1]));
  const below = near.findLast((other) => stack.indexOf(other) < stack.indexOf(chosen[0]));
  const at = {
    front: rest.length,
    forward: above && rest.indexOf(above) + 1,
    backward: below && rest.indexOf(below),
    back: 0,
  }[way];
  if (at === undefined) return [];
  const wanted = rest.toSpliced(at, 0, ...chosen);
  if (wanted.every((entry, index) => entry === stack[index])) return [];
  const between = ordersBetween(rest[at - 1], rest[at], chosen.length);
  const orders = between ?? ordersOnTop([], wanted.length);
  return (between ? chosen : wanted).map(({ id }, index) => [id, orders[index]]);
}

/** Frames are stacked among frames, elements among elements, and the parts of a comic among themselves. */
export function restack(board: Y.Doc, items: Item[], way: Restacking): void {
  const { pages, figures } = stageOf(board);
  const ids = new Set(items.filter((item) => !isLocked(board, item)).map(({ id }) => id));
  const frameStack = inOrder(pages.map(({ frame, box }) => ({ ...frame, box })));
  const elementStack = [...figures.values()].map(({ element, bounds }) => ({ ...element, box: bounds }));
  for (const [id, order] of restacked(frameStack, ids, way)) frames.update(board, id, { order });
  for (const [id, order] of restacked(elementStack, ids, way)) elements.update(board, id, { order });
  restackParts(board, items, way);
}

interface Placed {
  item: Item;
  box: Box;
}

export const canBeAligned = ({ type }: Item): boolean => ['frame', 'element', 'node', 'card', 'panel'].includes(type);

/** Without arrows that are attached, and elements whose frame is among the items: those follow by themselves. */
function placedAmong(board: Y.Doc, { pages, figures }: Stage, items: Item[]): Placed[] {
  const frameIds = new Set<unknown>(idsOf(items, 'frame'));
  return items.flatMap((item) => {
    const figure = item.type === 'element' ? figures.get(item.id) : undefined;
    const follows =
      figure && (frameIds.has(figure.frameId) || figure.element.start?.target || figure.element.end?.target);
    const box = figure?.bounds ?? targetOf(pages, figures, item)?.box;
    return box && canBeAligned(item) && !follows && !isLocked(board, item) ? { item, box } : [];
  });
}

function moveAlong(board: Y.Doc, { pages, figures }: Stage, { item, box }: Placed, axis: Axis, to: number): void {
  const by = { x: 0, y: 0, [axis]: to - box[axis] };
  if (Math.abs(by[axis]) < 0.005) return;
  const [figure, page] = [item.type === 'element' && figures.get(item.id), pageOf(pages, item.frameId)];
  if (figure) elements.update(board, item.id, settled(moved(figure, by.x, by.y, true), pages));
  else if (item.type !== 'node' || panelOf(item.id)) {
    const drag = { items: [item], dx: by.x, dy: by.y };
    dragElements(board, drag);
    commitDrag(board, drag);
  } else if (page) {
    // Dragging each node in turn would draw its frame once for each.
    const { x, y } = centreOf(box);
    pinNode(board, item.frameId, item.id, { x: x + by.x - page.box.x, y: y + by.y - page.box.y });
  }
}

/** Lines the items up at this share of their extent: 0, 0.5 or 1. One element alone is lined up with its frame. */
export function align(board: Y.Doc, items: Item[], axis: Axis, share: number): void {
  const stage = stageOf(board);
  const placed = placedAmong(board, stage, items);
  const alone =
    placed.length === 1 ? pageOf(stage.pages, stage.figures.get(placed[0].item.id)?.frameId ?? null) : undefined;
  const extent = alone?.box ?? boundsOfBoxes(placed.map(({ box }) => box));
  for (const each of placed) {
    moveAlong(board, stage, each, axis, extent[axis] + share * (extent[LENGTHS[axis]] - each.box[LENGTHS[axis]]));
  }
}

/** Makes the gaps between the items equal. The first and the last stay. */
export function distribute(board: Y.Doc, items: Item[], axis: Axis): void {
  const [stage, length] = [stageOf(board), LENGTHS[axis]];
  const placed = placedAmong(board, stage, items).sort((a, b) => centreOf(a.box)[axis] - centreOf(b.box)[axis]);
  if (placed.length < 3) return;
  const [first, last] = [placed[0].box, placed[placed.length - 1].box];
  const filled = placed.reduce((sum, { box }) => sum + box[length], 0);
  const gap = (last[axis] + last[length] - first[axis] - filled) / (placed.length - 1);
  let next = first[axis];
  for (const each of placed) {
    moveAlong(board, stage, each, axis, next);
    next += each.box[length] + gap;
  }
}
