// The courses that edges take between their nodes.
import { times, type Dice } from './dice';
import { bezier } from './figures';
import { distance, polar, type Layout, type Point } from './scene';

export type Route = (from: Point, to: Point) => Point[];

const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

const stepsFor = (from: Point, to: Point): number => Math.ceil(3 + 1.3 * Math.sqrt(distance(from, to)));

function beside(from: Point, to: Point, along: number, aside: number): Point {
  const [x, y] = between(from, to, along);
  return [x - (to[1] - from[1]) * aside, y + (to[0] - from[0]) * aside];
}

export function bow(from: Point, to: Point, bend: number): Point[] {
  return bezier([from, beside(from, to, 0.25, bend), beside(from, to, 0.75, bend), to], stepsFor(from, to));
}

/** A half circle above two nodes on a level. */
function arch(from: Point, to: Point): Point[] {
  const [start, sweep] = from[0] < to[0] ? [1, 1] : [2, -1];
  const [centre, radius] = [between(from, to, 0.5), distance(from, to) / 2];
  return times(33, (step) => polar(centre, radius, Math.PI * (start + (sweep * step) / 32)));
}

export function loop(at: Point, radius: number, angle: number): Point[] {
  return bezier([at, polar(at, radius * 4, angle - 0.6), polar(at, radius * 4, angle + 0.6), at], 18);
}

/** Whether a reader would see the line bend. */
export function bends(points: Point[]): boolean {
  const [from, to] = [points[0], points[points.length - 1]];
  const length = distance(from, to);
  if (length < 1) return true;
  const aside = ([x, y]: Point): number =>
    Math.abs((x - from[0]) * (to[1] - from[1]) - (y - from[1]) * (to[0] - from[0])) / length;
  return points.length > 4 && points.some((point) => aside(point) > 0.025 * length);
}

export function randomRoute(layout: Layout, centre: Point, dice: Dice): Route {
  const { kind } = layout;
  const isRanked = kind === 'layered' || kind === 'tree';
  const bend = dice.size(0.06, 0.35);
  const eitherSide = dice.chance(0.5);
  const share = dice.pick([0.1, 0.2, 0.3, 0.75]);
  const pull = dice.between(0.4, 0.95);
  const knots = times(dice.whole(3, 12), () => dice.pick(layout.points));
  const knotNear = (point: Point): Point => knots.reduce((a, b) => (distance(a, point) < distance(b, point) ? a : b));
  const upright = dice.chance(0.5);
  const corners = (from: Point, to: Point): Point[] => {
    const [x, y] = between(from, to, 0.5);
    return upright ? [from, [from[0], y], [to[0], y], to] : [from, [x, from[1]], [x, to[1]], to];
  };
  const routes = {
    straight: (from, to) => [from, to],
    bowed: (from, to) => bow(from, to, eitherSide && dice.chance(0.5) ? -bend : bend),
    loose: (from, to) => bow(from, to, bend * dice.between(0.3, 1.4) * dice.pick([-1, 1])),
    some: (from, to) => (dice.chance(share) ? bow(from, to, bend * dice.pick([-1, 1])) : [from, to]),
    inward: (from, to) => bezier([from, between(between(from, to, 0.5), centre, pull), to], stepsFor(from, to)),
    bundled: (from, to) => {
      const [first, second] = [between(from, knotNear(from), pull), between(to, knotNear(to), pull)];
      return bezier([from, first, first, second, second, to], stepsFor(from, to));
    },
    flowing: (from, to) => bezier(corners(from, to), stepsFor(from, to)),
    elbowed: corners,
    arched: arch,
  } satisfies Record<string, Route>;
  if (kind === 'line') return routes.arched;
  const odds = { straight: 54, bowed: 19, loose: 7, some: isRanked ? 20 : 7, inward: kind === 'ring' ? 45 : 0.5 };
  const rare = { bundled: kind === 'hairball' ? 10 : 2, flowing: isRanked ? 28 : 1, elbowed: isRanked ? 9 : 0.5 };
  return routes[dice.weighted({ ...odds, ...rare })];
}
