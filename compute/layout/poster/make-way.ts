// Room for one more card in a finished picture: the communities that it would cover draw back, and nothing else moves.
import { grow, type Box, type Positions } from '@/compute/geometry';
import { leastBy, sum } from '@/compute/numbers';
import { communityHull } from './hull';
import { copyOf } from './points';
import { polygonMeetsBox } from './polygons';
import type { Problem } from './problem';

const CLEARANCE = 10;
/** How much of its width or height a community keeps. Past the last it would be a streak. */
const SQUEEZES = [0.94, 0.87, 0.8, 0.72, 0.64, 0.55];
const SIDES = [
  { axis: 'x', far: Math.min },
  { axis: 'x', far: Math.max },
  { axis: 'y', far: Math.min },
  { axis: 'y', far: Math.max },
] as const;

export function travelBetween(from: Positions, to: Positions): number {
  return sum(Array.from(from.x, (x, node) => Math.hypot(x - to.x[node], from.y[node] - to.y[node])));
}

/** Undefined if some community cannot get clear. Nodes outside any hull are left to `evictNodes`. */
export function makeWay(problem: Problem, start: Positions, card: Box): Positions | undefined {
  const room = grow(card, CLEARANCE);
  let positions = start;
  for (const { community, members } of problem.groups) {
    const isClear = (trial: Positions): boolean =>
      !polygonMeetsBox(communityHull({ ...problem, positions: trial }, community), room);
    if (isClear(positions)) continue;

    const before = positions;
    const ways = SIDES.flatMap(({ axis, far }) => {
      const anchor = far(...members.map((node) => before[axis][node]));
      const trial = copyOf(before);
      const works = SQUEEZES.some((share) => {
        for (const node of members) {
          if (!problem.pinned.has(node)) trial[axis][node] = anchor + share * (before[axis][node] - anchor);
        }
        return isClear(trial);
      });
      return works ? [trial] : [];
    });
    if (ways.length === 0) return undefined;
    positions = leastBy(ways, (way) => travelBetween(before, way));
  }
  return positions;
}
