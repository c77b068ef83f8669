import type { Point } from '@/compute/geometry';

/** A frame's pins by the index of their node, for those that are drawn. */
export function pinnedAmong(ids: string[], pins: Map<string, Point>): Map<number, Point> {
  return new Map(
    ids.flatMap((id, node): [number, Point][] => {
      const pin = pins.get(id);
      return pin ? [[node, pin]] : [];
    }),
  );
}
