// Turned boxes and outlines.
import { polygonContains } from 'd3-polygon';
import { centreOf, type Box, type Point } from '@/compute/geometry';
import { distanceToLine, linesMeet } from '@/compute/segments';

/** A box that is turned about its centre, by degrees, clockwise. */
export interface TurnedBox {
  box: Box;
  rotation: number;
}

export function rotated(point: Point, about: Point, degrees: number): Point {
  if (degrees === 0) return point;
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const [x, y] = [point.x - about.x, point.y - about.y];
  return { x: about.x + x * cos - y * sin, y: about.y + x * sin + y * cos };
}

/** From -180 up to 180. */
export const normalAngle = (degrees: number): number => ((((degrees + 180) % 360) + 360) % 360) - 180;

/** The point that lies these shares of the width and the height from the top left corner. */
export function pointIn({ box, rotation }: TurnedBox, share: Point): Point {
  return rotated({ x: box.x + share.x * box.width, y: box.y + share.y * box.height }, centreOf(box), rotation);
}

export function shareIn({ box, rotation }: TurnedBox, point: Point): Point {
  const { x, y } = rotated(point, centreOf(box), -rotation);
  return { x: (x - box.x) / (box.width || 1), y: (y - box.y) / (box.height || 1) };
}

export function cornersOf(box: Box, rotation = 0): Point[] {
  return [0, 1, 2, 3].map((corner) => pointIn({ box, rotation }, { x: Number(corner % 3 > 0), y: Number(corner > 1) }));
}

export function boundsOfPoints(points: Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const boundsOfBoxes = (boxes: Box[]): Box => boundsOfPoints(boxes.flatMap((box) => cornersOf(box)));

/** With enough corners to look round at the greatest zoom. It starts at the right, and runs clockwise. */
export function ellipseIn(box: Box): Point[] {
  const count = 4 * Math.ceil(2.5 * Math.sqrt(Math.max(box.width, box.height, 1)));
  const centre = centreOf(box);
  return Array.from({ length: count }, (_, step) => ({
    x: centre.x + (Math.cos((2 * Math.PI * step) / count) * box.width) / 2,
    y: centre.y + (Math.sin((2 * Math.PI * step) / count) * box.height) / 2,
  }));
}

export const closedLine = (polygon: Point[]): Point[] => [...polygon, ...polygon.slice(0, 1)];

/** Tells whether a point lies in the polygon, or no further than `margin` from it. */
export function enclosure(polygon: Point[], margin = 0): (point: Point) => boolean {
  const pairs = polygon.map(({ x, y }): [number, number] => [x, y]);
  const line = closedLine(polygon);
  return (point) =>
    pairs.length > 2 &&
    (polygonContains(pairs, [point.x, point.y]) || (margin > 0 && distanceToLine(point, line) <= margin));
}

/** Whether any of the line lies in the polygon. */
export function lineTouches(line: Point[], polygon: Point[]): boolean {
  return line.some(enclosure(polygon)) || linesMeet(line, closedLine(polygon), 0);
}
