// What a frame knows by the ids of its nodes, by their indices in a new view.
import type { Point, Positions } from '@/compute/geometry';

export interface Placed {
  ids: string[];
  positions: Record<'x' | 'y', ArrayLike<number>>;
}

/** A frame's pins by the index of their node, for those that are drawn. */
export function pinnedAmong(ids: string[], pins: Map<string, Point>): Map<number, Point> {
  return new Map(
    ids.flatMap((id, node): [number, Point][] => {
      const pin = pins.get(id);
      return pin ? [[node, pin]] : [];
    }),
  );
}

/** Where each node was before, or else where it is pinned. NaN for one that has neither place. */
export function formerPositions(ids: string[], before: Placed | undefined, pins?: Map<string, Point>): Positions {
  const rows = new Map(before?.ids.map((id, row) => [id, row]));
  const along = (axis: 'x' | 'y'): Float32Array =>
    Float32Array.from(ids, (id) => before?.positions[axis][rows.get(id) ?? -1] ?? pins?.get(id)?.[axis] ?? NaN);
  return { x: along('x'), y: along('y') };
}
