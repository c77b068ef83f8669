// Visual information flow (Calliope-Net, section 5.2.1): four paths for the eye, and how well a row of foci follows one.
import type { Box, Point } from '@/compute/geometry';
import { distance } from '@/compute/segments';
import { spreadOf } from './points';
import type { Flow } from './types';

/** Where each path is after a share of the way, on a page from -1 to 1. All begin towards the top left. */
const PATHS: Record<Flow, (along: number, stops: number) => Point> = {
  landscape: (along) => ({ x: 2 * along - 1, y: 0.5 * along - 0.25 }),
  clock: (along, stops) => onCircle(-135 + (along * 360 * (stops - 1)) / stops),
  'left-wing': (along) => onCircle(-120 - 200 * along),
  'right-wing': (along) => onCircle(-130 + 220 * along),
};

function onCircle(degrees: number): Point {
  return { x: Math.cos((degrees * Math.PI) / 180), y: Math.sin((degrees * Math.PI) / 180) };
}

/** Evenly spaced along the pattern, one for each card. */
export function anchorsOf(flow: Flow, count: number, area: Box): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const { x, y } = PATHS[flow](index / Math.max(count - 1, 1), count);
    return { x: area.x + area.width * (0.5 + 0.42 * x), y: area.y + area.height * (0.5 + 0.42 * y) };
  });
}

/**
 * From 0 for the same path up to about 2: the Fréchet distance after Procrustes' translation and scaling. Rotation is
 * left to the caller, which turns the graph, because a reader's path has a direction on the page.
 */
export function flowMismatch(foci: Point[], anchors: Point[]): number {
  return foci.length < 2 ? 0 : frechetDistance(standardised(foci), standardised(anchors));
}

function standardised(points: Point[]): Point[] {
  const spread = spreadOf(points);
  const size = Math.sqrt(spread.xx + spread.yy) || 1;
  return points.map(({ x, y }) => ({ x: (x - spread.x) / size, y: (y - spread.y) / size }));
}

/** The discrete Fréchet distance, by Eiter and Mannila's table. */
export function frechetDistance(one: Point[], other: Point[]): number {
  let above: number[] = [];
  for (const [index, point] of one.entries()) {
    const row: number[] = [];
    other.forEach((match, column) => {
      const before = Math.min(above[column] ?? Infinity, above[column - 1] ?? Infinity, row[column - 1] ?? Infinity);
      row.push(Math.max(distance(point, match), index + column === 0 ? 0 : before));
    });
    above = row;
  }
  return above[other.length - 1];
}
