// Distances and crossings of straight segments and polylines.
import { clamp, type Box, type Point } from './geometry';

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function nearestInBox(box: Box, point: Point): Point {
  return { x: clamp(point.x, box.x, box.x + box.width), y: clamp(point.y, box.y, box.y + box.height) };
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const share = clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((from.x + dx * share - point.x) ** 2 + (from.y + dy * share - point.y) ** 2);
}

export function distanceToLine(point: Point, line: Point[]): number {
  let least = Infinity;
  for (let end = 1; end < line.length; end++)
    least = Math.min(least, distanceToSegment(point, line[end - 1], line[end]));
  return least;
}

export function lengthOf(line: Point[]): number {
  let length = 0;
  for (let end = 1; end < line.length; end++) length += distance(line[end - 1], line[end]);
  return length;
}

/** Its sign says on which side of the line from `a` to `b` the point `c` lies. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** Whether two polylines cross, or come within `clearance` of each other. */
export function linesMeet(one: Point[], other: Point[], clearance: number): boolean {
  for (let end = 1; end < one.length; end++) {
    for (let otherEnd = 1; otherEnd < other.length; otherEnd++) {
      if (segmentsCross(one[end - 1], one[end], other[otherEnd - 1], other[otherEnd])) return true;
    }
  }
  return (
    one.some((point) => distanceToLine(point, other) < clearance) ||
    other.some((point) => distanceToLine(point, one) < clearance)
  );
}

/** By separating axes: the box's two, and the segment's normal. */
export function segmentEntersBox(from: Point, to: Point, box: Box): boolean {
  if (Math.max(from.x, to.x) <= box.x || Math.min(from.x, to.x) >= box.x + box.width) return false;
  if (Math.max(from.y, to.y) <= box.y || Math.min(from.y, to.y) >= box.y + box.height) return false;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const offset = dx * (box.y + box.height / 2 - from.y) - dy * (box.x + box.width / 2 - from.x);
  return 2 * Math.abs(offset) <= Math.abs(dx) * box.height + Math.abs(dy) * box.width;
}

export function lineEntersBox(line: Point[], box: Box): boolean {
  return line.some((point, end) => end > 0 && segmentEntersBox(line[end - 1], point, box));
}
