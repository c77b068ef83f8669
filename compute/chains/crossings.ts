import type { Point } from '@/compute/geometry';
import { turn } from '@/compute/segments';

const sideOf = (a: Point, b: Point, point: Point): boolean => turn(a, b, point) > 0;
const isSame = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

function crossingsOf(one: Point[], other: Point[]): number {
  let count = 0;
  for (let step = 1; step < one.length; step++) {
    const [a, b] = [one[step - 1], one[step]];
    for (let next = 1; next < other.length; next++) {
      const [c, d] = [other[next - 1], other[next]];
      if (sideOf(a, b, c) === sideOf(a, b, d) || sideOf(c, d, a) === sideOf(c, d, b)) continue;
      if (!isSame(a, c) && !isSame(a, d) && !isSame(b, c) && !isSame(b, d)) count++;
    }
  }
  return count;
}

/** How often one drawn line crosses another. Lines that meet at their ends do not. */
export function countCrossings(lines: Point[][]): number {
  const spans = lines.map((line) => {
    const [xs, ys] = [line.map(({ x }) => x), line.map(({ y }) => y)];
    return { line, left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
  });
  let count = 0;
  for (const [place, one] of spans.entries()) {
    for (const other of spans.slice(place + 1)) {
      const areApart =
        one.right < other.left || other.right < one.left || one.bottom < other.top || other.bottom < one.top;
      if (!areApart) count += crossingsOf(one.line, other.line);
    }
  }
  return count;
}
