// A saliency map as points of equal mass, which is all that clustering and filling need of it.
import { containsPoint, type Box, type Point } from '@/compute/geometry';
import { sum } from '@/compute/numbers';
import type { Random } from '@/compute/random';
import type { Field } from './mask';

/** How much closer nodes stand along an outline than inside it, and the most of them that it may take. */
const RIM = { crowding: 1.15, most: 0.75 };

/** A hundred nodes spread evenly show a heart only vaguely. With enough of them on its outline, they show it plainly. */
export function outlined(field: Field, nodes: number): Field {
  const { width, weights } = field;
  const isOnRim = (cell: number): boolean => {
    const column = cell % width;
    const sides = [cell - width, cell + width, column > 0 ? cell - 1 : -1, column < width - 1 ? cell + 1 : -1];
    return weights[cell] > 0 && sides.some((side) => !weights[side]);
  };
  const rim = [...weights.keys()].filter(isOnRim);
  const [cells, mass] = [weights.filter(Boolean).length, sum(weights)];
  const share = (RIM.crowding * rim.length) / Math.sqrt(cells * nodes);
  // A shape that is all outline, such as a word, reads better from the middle of its strokes.
  if (share > RIM.most) return field;
  const heavier = weights.slice();
  for (const cell of rim) heavier[cell] += (mass * share) / (1 - share) / rim.length;
  return { ...field, weights: heavier };
}

/** Systematic sampling, which spreads them more evenly than chance would. None lies in a `blocked` box, if any can. */
export function spotsOf(
  { width, height, weights, box }: Field,
  count: number,
  blocked: Box[],
  random: Random,
): Point[] {
  const pointIn = (cell: number, across: number, down: number): Point => ({
    x: box.x + (box.width * ((cell % width) + across)) / width,
    y: box.y + (box.height * (Math.floor(cell / width) + down)) / height,
  });
  const open = weights.map((weight, cell) =>
    weight > 0 && blocked.some((each) => containsPoint(each, pointIn(cell, 0.5, 0.5))) ? 0 : weight,
  );
  const used = open.some(Boolean) ? open : weights;
  const stride = sum(used) / count;
  const spots: Point[] = [];
  let owed = 0.5 * stride;
  used.forEach((weight, cell) => {
    for (owed += weight; owed >= stride; owed -= stride) spots.push(pointIn(cell, random(), random()));
  });
  return spots;
}

export const squaredDistance = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

export function centroidOf(points: Point[]): Point {
  const centroid = { x: 0, y: 0 };
  for (const { x, y } of points) [centroid.x, centroid.y] = [centroid.x + x, centroid.y + y];
  return { x: centroid.x / points.length, y: centroid.y / points.length };
}
