// Convex polygons, and the walls that cut them out.
import { polygonContains } from 'd3-polygon';
import { centreOf, type Box, type Point } from '@/compute/geometry';
import { between, segmentEntersBox } from '@/compute/segments';
import type { Spread } from './points';

/** The half-plane of the points whose projection on the unit vector (`x`, `y`) is at most `limit`. */
export interface Wall extends Point {
  limit: number;
}

export function overshoot(wall: Wall, point: Point): number {
  return wall.x * point.x + wall.y * point.y - wall.limit;
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** One wall for each side of a polygon whose corners run as those of `cornersOf` do. */
export function wallsOf(polygon: Point[]): Wall[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const [x, y] = [(to.y - from.y) / length, (from.x - to.x) / length];
    return length < 1e-6 ? [] : [{ x, y, limit: x * from.x + y * from.y }];
  });
}

export function pointsInside(polygon: Point[], points: Point[]): Point[] {
  const walls = wallsOf(polygon);
  return points.filter((point) => walls.every((wall) => overshoot(wall, point) <= 0));
}

export function clip(polygon: Point[], wall: Wall): Point[] {
  if (polygon.every((point) => overshoot(wall, point) <= 0)) return polygon;
  const kept: Point[] = [];
  for (let index = 0; index < polygon.length; index++) {
    const from = polygon[index];
    const to = polygon[(index + 1) % polygon.length];
    const fromBeyond = overshoot(wall, from);
    const toBeyond = overshoot(wall, to);
    if (fromBeyond <= 0) kept.push(from);
    if (fromBeyond * toBeyond < 0) kept.push(between(from, to, fromBeyond / (fromBeyond - toBeyond)));
  }
  return kept;
}

export function areaOf(polygon: Point[]): number {
  let twice = 0;
  for (let index = 0; index < polygon.length; index++) {
    const to = polygon[(index + 1) % polygon.length];
    twice += polygon[index].x * to.y - to.x * polygon[index].y;
  }
  return twice / 2;
}

/** The centroid and covariance of a polygon's inside, which must not be empty. */
export function spreadInside(polygon: Point[]): Spread {
  const area = areaOf(polygon);
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  polygon.forEach((a, index) => {
    const b = polygon[(index + 1) % polygon.length];
    const share = (a.x * b.y - b.x * a.y) / area;
    x += (share * (a.x + b.x)) / 6;
    y += (share * (a.y + b.y)) / 6;
    xx += (share * (a.x * a.x + a.x * b.x + b.x * b.x)) / 12;
    yy += (share * (a.y * a.y + a.y * b.y + b.y * b.y)) / 12;
    xy += (share * (a.x * b.y + 2 * a.x * a.y + 2 * b.x * b.y + b.x * a.y)) / 24;
  });
  return { x, y, xx: Math.max(xx - x * x, 0), xy: xy - x * y, yy: Math.max(yy - y * y, 0) };
}

export function polygonMeetsBox(polygon: Point[], box: Box): boolean {
  if (polygon.some((from, index) => segmentEntersBox(from, polygon[(index + 1) % polygon.length], box))) return true;
  if (polygon.length < 3) return false;
  const centre = centreOf(box);
  return polygonContains(
    polygon.map(({ x, y }) => [x, y]),
    [centre.x, centre.y],
  );
}
