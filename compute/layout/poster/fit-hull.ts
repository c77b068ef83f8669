import { pointAt, type Point, type Positions } from '@/compute/geometry';
import { between } from '@/compute/segments';
import type { Group } from './groups';
import { communityHull, HULL_PADDING } from './hull';
import { meanOf, moveTo } from './points';
import { overshoot, wallsOf } from './polygons';
import type { Problem } from './problem';

const ROUNDS = 12;

/**
 * A hull bows out between its nodes. Where it leaves the cell, the group is squeezed away from that wall as a whole,
 * since stopping its nodes at the wall would line them up.
 */
export function fitHull(problem: Problem, { members, community }: Group, cell: Point[], positions: Positions): void {
  // A pinned node holds the hull out, however much the others give way.
  const pins = members.flatMap((node) => {
    const pin = problem.pinned.get(node);
    return pin ? [{ pin, reach: problem.radius[node] + HULL_PADDING }] : [];
  });
  const walls = wallsOf(cell).filter((wall) => pins.every(({ pin, reach }) => overshoot(wall, pin) < -1.5 * reach));
  const free = members.filter((node) => !problem.pinned.has(node));

  for (let round = 0, fits = false; round < ROUNDS && !fits; round++) {
    const hull = communityHull({ ...problem, positions }, community);
    fits = !gatherStrays(free, hull, positions);
    for (const wall of walls) {
      const beyond = hull.reduce((most, point) => Math.max(most, overshoot(wall, point)), 0);
      if (beyond === 0) continue;
      fits = false;
      const depths = free.map((node) => overshoot(wall, pointAt(positions, node)));
      const deepest = Math.min(...depths);
      const extent = Math.max(...depths) - deepest || 1;
      const squeeze = Math.min((beyond + 1) / extent, 0.2);
      free.forEach((node, index) => {
        const move = squeeze * (depths[index] - deepest);
        moveTo(positions, node, { x: positions.x[node] - move * wall.x, y: positions.y[node] - move * wall.y });
      });
    }
  }
}

/** On a roomy page a member can lie so far from the others that the hull takes it for dragged off. True if any did. */
function gatherStrays(nodes: number[], hull: Point[], positions: Positions): boolean {
  const walls = wallsOf(hull);
  const strays = nodes.filter((node) => walls.some((wall) => overshoot(wall, pointAt(positions, node)) > 0));
  for (const node of strays) moveTo(positions, node, between(pointAt(positions, node), meanOf(hull), 0.25));
  return strays.length > 0;
}
