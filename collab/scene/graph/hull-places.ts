// Where a community's name may stand: against its outline, outside it or inside. A name hugs the top or the bottom of a
// hull, or points at its side. On a slant only a corner would touch, and it would seem adrift.
import { polygonContains } from 'd3-polygon';
import { boundsOfPoints } from '@/collab/elements/plane';
import { boxesOverlap, grow, type Box, type Point, type Size } from '@/compute/geometry';
import { centredOn, leanOf, type Place } from './label-places';
import type { Traffic } from './traffic';

const GAP = 3;
/** A name this close to another hull might be read as that one's. */
const CLEARANCE = 12;
/** In edges that cross the name. */
const COSTS = { slanted: 10, beside: 1.5, below: 1.2, inside: 2, nearOther: 14 };
/** How far a name's side must face left or right for it to stand beside the hull. */
const BESIDE = 0.6;

type Pair = [number, number];

export interface Outline {
  points: Pair[];
  bounds: Box;
}

/** Every second corner of a hull is fine enough for placing a name. */
export function outlineOf(hull: Point[]): Outline {
  const corners = hull.filter((_, index) => index % 2 === 0);
  return { points: corners.map(({ x, y }): Pair => [x, y]), bounds: boundsOfPoints(corners) };
}

const cornersOf = ({ x, y, width, height }: Box): Pair[] => [
  [x, y],
  [x + width, y],
  [x, y + height],
  [x + width, y + height],
];

const pokesInto = ({ points }: Outline, { x, y, width, height }: Box): boolean =>
  points.some((point) => point[0] > x && point[0] < x + width && point[1] > y && point[1] < y + height);

const touches = (outline: Outline, box: Box): boolean =>
  boxesOverlap(outline.bounds, box) &&
  (pokesInto(outline, box) || cornersOf(box).some((corner) => polygonContains(outline.points, corner)));

function placesAt(own: Outline, index: number, size: Size): Place[] {
  const [[x, y], next] = [own.points[index], own.points[(index + 1) % own.points.length]];
  const length = Math.hypot(next[0] - x, next[1] - y) || 1;
  const out = { x: (next[1] - y) / length, y: (x - next[0]) / length };
  const middle = { x: (x + next[0]) / 2, y: (y + next[1]) / 2 };
  const boxAt = (far: number): Box => centredOn({ x: middle.x + out.x * far, y: middle.y + out.y * far }, size).box;
  const isBeside = Math.abs(out.x) >= BESIDE;

  // This far out, a name clears the tangent. The outline curves away from that, so it can mostly come closer.
  const furthest = (Math.abs(out.x) * size.width + Math.abs(out.y) * size.height) / 2 + GAP + 1;
  const nearest = Math.min(furthest, size.height / 2 + GAP);
  const closer = isBeside ? [] : [0.2, 0.55].map((share) => boxAt(nearest + share * (furthest - nearest)));
  const outside = {
    box: closer.find((box) => !touches(own, grow(box, GAP))) ?? boxAt(furthest),
    lean: isBeside ? leanOf(out.x) : 0.5,
    awkwardness:
      COSTS.slanted * Math.abs(out.x * out.y) + COSTS.beside * Math.abs(out.x) + (out.y > 0 ? COSTS.below : 0),
  };
  const inside = { box: boxAt(-furthest - GAP), lean: 0.5, awkwardness: COSTS.inside + Number(out.y > 0) };
  return cornersOf(inside.box).every((corner) => polygonContains(own.points, corner)) ? [outside, inside] : [outside];
}

/** None lies on another hull. `extra` is added to the awkwardness of each. */
export function againstHull(own: Outline, others: Outline[], size: Size, traffic: Traffic, extra: number): Place[] {
  const places: Place[] = [];
  for (const place of own.points.flatMap((_, index) => placesAt(own, index, size))) {
    const margin = grow(place.box, CLEARANCE);
    const near = others.filter((other) => touches(other, margin));
    if (near.some((other) => touches(other, place.box))) continue;
    place.awkwardness += extra + (near.length > 0 ? COSTS.nearOther : 0) + traffic.through(place.box);
    places.push(place);
  }
  return places;
}
