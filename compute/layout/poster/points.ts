// Sets of points, and how they are spread.
import type { Point, Positions } from '@/compute/geometry';
import { sum } from '@/compute/numbers';

/** A mean and a covariance. */
export interface Spread extends Point {
  xx: number;
  xy: number;
  yy: number;
}

export function moveTo({ x, y }: Positions, node: number, point: Point): void {
  x[node] = point.x;
  y[node] = point.y;
}

export function copyOf({ x, y }: Positions): Positions {
  return { x: x.slice(), y: y.slice() };
}

export function meanOf(points: Point[]): Point {
  return { x: sum(points.map(({ x }) => x)) / points.length, y: sum(points.map(({ y }) => y)) / points.length };
}

export function spreadOf(points: Point[]): Spread {
  const spread = { ...meanOf(points), xx: 0, xy: 0, yy: 0 };
  for (const { x, y } of points) {
    spread.xx += (x - spread.x) ** 2 / points.length;
    spread.xy += ((x - spread.x) * (y - spread.y)) / points.length;
    spread.yy += (y - spread.y) ** 2 / points.length;
  }
  return spread;
}

/** The standard deviations along and across the direction of greatest spread. */
export function axesOf({ xx, xy, yy }: Spread): { angle: number; long: number; short: number } {
  const half = Math.hypot((xx - yy) / 2, xy);
  const mean = (xx + yy) / 2;
  return {
    angle: Math.atan2(2 * xy, xx - yy) / 2,
    long: Math.sqrt(mean + half),
    short: Math.sqrt(Math.max(mean - half, 0)),
  };
}

/** Mirrored top to bottom if asked, then turned about the origin. */
export function turned(points: Point[], angle: number, mirrored = false): Point[] {
  const [cos, sin, flip] = [Math.cos(angle), Math.sin(angle), mirrored ? -1 : 1];
  return points.map(({ x, y }) => ({ x: x * cos - flip * y * sin, y: x * sin + flip * y * cos }));
}
