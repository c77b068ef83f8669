import type { Drag, Item } from '@/collab/document/items';
import type { View } from '@/collab/document/records/view';
import { indexIn } from '@/collab/scene/index-in';
import { boxAround, clamp, pointAt, type Box, type Point, type Positions, type Size } from '@/compute/geometry';

/** How far each item of this type and frame is being dragged, by id. */
export function offsetsOf(drags: Drag[], frameId: string, type: Item['type']): Map<string, Point> {
  const offsets = new Map<string, Point>();
  for (const { items, dx, dy } of drags) {
    for (const item of items) {
      if (item.frameId === frameId && item.type === type) offsets.set(item.id, { x: dx, y: dy });
    }
  }
  return offsets;
}

const EDGE_OF_PAGE = 4;

/** The box after a drag, which ends at the edge of the page. */
export function movedOnPage(box: Box, offset: Point | undefined, page: Size): Box {
  return {
    ...box,
    x: clamp(box.x + (offset?.x ?? 0), EDGE_OF_PAGE, page.width - EDGE_OF_PAGE - box.width),
    y: clamp(box.y + (offset?.y ?? 0), EDGE_OF_PAGE, page.height - EDGE_OF_PAGE - box.height),
  };
}

/** Where the layout put each node, unless a person pinned it or is dragging it. */
export function placeNodes(
  view: Pick<View, 'ids' | 'positions'>,
  radius: Float32Array,
  pins: Map<string, Point>,
  offsets: Map<string, Point>,
  page: Size,
): Positions {
  const positions = { x: view.positions.x.slice(), y: view.positions.y.slice() };
  for (const id of new Set([...pins.keys(), ...offsets.keys()])) {
    const node = indexIn(view.ids, id);
    if (node === undefined) continue;
    const centre = pins.get(id) ?? pointAt(positions, node);
    const reach = radius[node];
    const box = movedOnPage(boxAround(centre, reach), offsets.get(id), page);
    positions.x[node] = box.x + reach;
    positions.y[node] = box.y + reach;
  }
  return positions;
}
