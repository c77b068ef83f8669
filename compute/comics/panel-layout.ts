// Where the nodes of panels stand. DG Comics, section 5.2.2. Panels that are laid out together share each node's place.
// Only nodes that meet in a panel are kept apart, so each panel uses its whole room, which a layout of the union would not.
import { clamp, type Point, type Size } from '@/compute/geometry';
import { leastBy, mean } from '@/compute/numbers';
import { createRandom, shuffle, type Random } from '@/compute/random';
import { makeRoom, type Footprint } from '@/compute/layout/make-room';

const EPOCHS = 40;
const LAST_STEP = 0.02;
/** Tries for small casts, where a poor local minimum shows most. */
const MOST_TRIES = 4;
const CHEAP_PAIRS = 1200;
/** A pair alone must not span a whole panel. In pixels, for a length of 1. */
const LONGEST_LINK = 190;
const MOST_STRETCH = 4;

export interface Stage {
  size: Size;
  /** Any numbers that name the nodes, the same in each stage. */
  nodes: number[];
  footprints: Footprint[];
  /** Between indices into `nodes`. */
  links: { source: number; target: number; length: number }[];
}

interface Term {
  one: Point;
  other: Point;
  length: number;
}

/** Shortest paths, by Floyd and Warshall. Parts that nothing joins lie a little further apart than any that are joined. */
function pathLengths({ nodes, links }: Stage): number[][] {
  const lengths = nodes.map((_, from) => nodes.map((__, to) => (from === to ? 0 : Infinity)));
  for (const { source, target, length } of links)
    lengths[source][target] = lengths[target][source] = Math.min(lengths[source][target], length);
  for (const [via, through] of lengths.entries())
    for (const row of lengths)
      for (let to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + through[to]);
  const longest = lengths.flat().reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 1);
  return lengths.map((row) => row.map((length) => Math.min(length, longest + 0.3)));
}

function centre(points: Point[], share: number): void {
  for (const axis of ['x', 'y'] as const) {
    const values = points.map((point) => point[axis]);
    const middle = (Math.min(...values) + Math.max(...values)) / 2;
    for (const point of points) point[axis] -= share * middle;
  }
}

/** Stochastic gradient descent on stress. Returns the stress that is left. */
function descend(terms: Term[], casts: Point[][], random: Random): number {
  for (const point of new Set(casts.flat())) Object.assign(point, { x: random(), y: random() });
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const step = 4 * (LAST_STEP / 4) ** (epoch / (EPOCHS - 1));
    shuffle(terms, random);
    for (const { one, other, length } of terms) {
      const [dx, dy] = [other.x - one.x, other.y - one.y];
      const drawn = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const pull = (Math.min(step / length ** 2, 1) * (drawn - length)) / (2 * drawn);
      one.x += pull * dx;
      one.y += pull * dy;
      other.x -= pull * dx;
      other.y -= pull * dy;
    }
    for (const cast of casts) centre(cast, Math.min(4 * step, 1));
  }
  return terms.reduce(
    (sum, { one, other, length }) => sum + (Math.hypot(other.x - one.x, other.y - one.y) / length - 1) ** 2,
    0,
  );
}

/** Turns the drawing so that it is longest the way that the panel is. */
function orient(points: Point[], { width, height }: Size): void {
  const [meanX, meanY] = [mean(points.map(({ x }) => x)), mean(points.map(({ y }) => y))];
  const covariance = mean(points.map(({ x, y }) => (x - meanX) * (y - meanY)));
  const excessOfX = mean(points.map(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2));
  const slant = Math.atan2(2 * covariance, excessOfX) / 2;
  const angle = (width >= height ? 0 : Math.PI / 2) - slant;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  for (const point of points)
    Object.assign(point, { x: point.x * cos - point.y * sin, y: point.x * sin + point.y * cos });
}

/** From lengths to shares of the panel. `fills` stretches the drawing to the panel's shape. */
function fit(points: Point[], { width, height }: Size, fills: boolean): void {
  centre(points, 1);
  const scaleOf = (axis: 'x' | 'y', room: number): number =>
    (0.84 * room) / (2 * Math.max(1e-6, ...points.map((point) => Math.abs(point[axis]))));
  const [across, down] = [scaleOf('x', width), scaleOf('y', height)];
  const even = Math.min(across, down, LONGEST_LINK);
  const [x, y] = [across, down].map((scale) => clamp(scale, even, fills ? MOST_STRETCH * even : even));
  for (const point of points) Object.assign(point, { x: 0.5 + (point.x * x) / width, y: 0.5 + (point.y * y) / height });
}

/** For each stage, its nodes' places as shares of its width and height. The first stage gives the drawing its shape. */
export function layOutStages(stages: Stage[], { fills, seed }: { fills: boolean; seed: number }): Point[][] {
  const places = new Map(stages.flatMap(({ nodes }) => nodes.map((node) => [node, { x: 0, y: 0 }])));
  const casts = stages.map(({ nodes }) => nodes.flatMap((node) => places.get(node) ?? []));
  const points = [...places.values()];
  if (points.length === 0) return casts;
  const terms = stages.flatMap((stage, index) =>
    pathLengths(stage).flatMap((row, from) =>
      row.slice(0, from).map((length, to) => ({ one: casts[index][from], other: casts[index][to], length })),
    ),
  );

  const random = createRandom(seed);
  const tries = Array.from({ length: clamp(Math.floor(CHEAP_PAIRS / terms.length), 1, MOST_TRIES) }, () => {
    const stress = descend(terms, casts, random);
    return { stress, found: points.map((point) => ({ ...point })) };
  });
  const { found } = leastBy(tries, ({ stress }) => stress);
  points.forEach((point, index) => Object.assign(point, found[index]));
  orient(points, stages[0].size);
  fit(points, stages[0].size, fills);
  makeRoom(stages.map((stage, index) => ({ ...stage, points: casts[index] })));
  return casts;
}
