// A leader into the heart of a community often has no clear route. The nodes in its way then step aside.
import { boxAround, boxesOverlap, pointAt, type Point } from '@/compute/geometry';
import { distanceToLine } from '@/compute/segments';
import { judge, type Arrangement } from './arrange';
import { allLeaders } from './conflicts';
import { isFreeFor, spillOf } from './free-place';
import { copyOf, moveTo } from './points';
import type { Problem } from './problem';

const CLEARANCE = 5;
const STRIDES = [6, 12, 18, 26];
const BEARINGS = 12;

/** Changes nothing if the leaders, which are routed afresh, would end up with more faults. */
export function stepAside(problem: Problem, arrangement: Arrangement): Arrangement {
  const { radius, pinned, labels } = problem;
  const moved = { ...arrangement, positions: copyOf(arrangement.positions) };
  const { positions } = moved;
  const lines = allLeaders({ ...problem, positions }, problem.cards, arrangement.cards).map(({ line }) => line);
  const foci = new Set(
    problem.cards.flatMap(({ targets }) => targets.flatMap(({ level, node }) => (level === 'node' ? node : []))),
  );
  const isOnLeader = (node: number, point: Point): boolean =>
    lines.some((line) => distanceToLine(point, line) < radius[node] + CLEARANCE);
  const isOnLabel = (node: number, point: Point): boolean =>
    [...labels].some(([owner, { width, height }]) => {
      const reach = radius[owner] + width;
      const bothSides = { x: positions.x[owner] - reach, y: positions.y[owner] - height / 2, width: 2 * reach, height };
      return boxesOverlap(bothSides, boxAround(point, radius[node]));
    });

  for (let node = 0; node < radius.length; node++) {
    const from = pointAt(positions, node);
    if (pinned.has(node) || foci.has(node) || !isOnLeader(node, from)) continue;
    const spill = spillOf(problem, moved, node);
    const wasOnLabel = isOnLabel(node, from);
    const suits = (point: Point): boolean =>
      !isOnLeader(node, point) && (wasOnLabel || !isOnLabel(node, point)) && isFreeFor(problem, moved, node, point);
    moveTo(positions, node, placesAround(from).find(suits) ?? from);
    if (spillOf(problem, moved, node) > spill) moveTo(positions, node, from);
  }
  return judge(problem, moved).faults <= judge(problem, arrangement).faults ? moved : arrangement;
}

/** Nearest first. */
function placesAround({ x, y }: Point): Point[] {
  const angles = Array.from({ length: BEARINGS }, (_, index) => (2 * Math.PI * index) / BEARINGS);
  return STRIDES.flatMap((stride) =>
    angles.map((angle) => ({ x: x + stride * Math.cos(angle), y: y + stride * Math.sin(angle) })),
  );
}
