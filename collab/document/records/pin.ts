// Where a person put a node of a view, in the frame's coordinates. One key for each node, so that a drag is one small
// write, and a new layout cannot replace it.
import type * as Y from 'yjs';
import { collectionOf } from '@/collab/document/epoch';
import type { Point } from '@/compute/geometry';
import { pointSchema } from './frame';

const pinsOf = (board: Y.Doc): Y.Map<unknown> => collectionOf(board, 'pins');

const keyOf = (viewId: string, nodeId: string): string => `${viewId}/${nodeId}`;

/** By node id. */
export function readPins(board: Y.Doc, viewId: string): Map<string, Point> {
  const prefix = keyOf(viewId, '');
  const pins = new Map<string, Point>();
  for (const [key, value] of pinsOf(board).entries()) {
    const point = key.startsWith(prefix) ? pointSchema.safeParse(value).data : undefined;
    if (point) pins.set(key.slice(prefix.length), point);
  }
  return pins;
}

export function pinNode(board: Y.Doc, viewId: string, nodeId: string, point: Point): void {
  pinsOf(board).set(keyOf(viewId, nodeId), { x: Math.round(point.x), y: Math.round(point.y) });
}

export function unpinNode(board: Y.Doc, viewId: string, nodeId: string): void {
  pinsOf(board).delete(keyOf(viewId, nodeId));
}
