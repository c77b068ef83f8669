// What has to hold when a single node of a finished arrangement moves.
import { boxAround, boxesOverlap, containsBox, pointAt, type Point } from '@/compute/geometry';
import { sum } from '@/compute/numbers';
import { distance } from '@/compute/segments';
import type { Arrangement } from './arrange';
import { communityHull } from './hull';
import { overshoot, polygonMeetsBox, wallsOf } from './polygons';
import type { Problem } from './problem';

const CLEARANCE = 4;

export function isFreeFor(
  { radius, area }: Problem,
  { positions, cards }: Arrangement,
  node: number,
  point: Point,
): boolean {
  const reach = radius[node] + CLEARANCE;
  const box = boxAround(point, reach);
  if (!containsBox(area, box) || cards.some((card) => boxesOverlap(card, box))) return false;
  return radius.every((size, other) => other === node || distance(point, pointAt(positions, other)) > reach + size);
}

/**
 * How far the node's hull reaches out of its cell, or the node out of its hull; 0 if neither does. Pins can make this
 * more than 0, so a move is asked only not to raise it.
 */
export function spillOf(problem: Problem, { positions, cells, cards }: Arrangement, node: number): number {
  const hull = communityHull({ ...problem, positions }, problem.membership[node]);
  const beyond = (polygon: Point[], points: Point[]): number =>
    sum(wallsOf(polygon).map((wall) => Math.max(0, ...points.map((point) => overshoot(wall, point)))));
  const centre = pointAt(positions, node);
  const covered = cards.filter((card) => polygonMeetsBox(hull, card)).length;
  return (
    beyond(hull, [centre]) + beyond(cells[problem.groupOf[node]], [centre, ...hull]) + covered * problem.area.width
  );
}
