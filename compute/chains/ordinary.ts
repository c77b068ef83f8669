// The ordinary graph, to compare chains with: one node for each shared property, linked to all its holders.
import { clamp, type Box, type Point, type Size } from '@/compute/geometry';
import { simpleGraphFromEdges } from '@/compute/graph/simple-graph';
import { fitInto } from '@/compute/layout/fit';
import { stressLayout } from '@/compute/layout/stress';

const GAP = 10;
const MOST_ROUNDS = 200;

/** By stress. The resources come first, and then the properties. */
export function layOutOrdinary(resourceCount: number, holders: number[][], area: Box, seed: number): Point[] {
  const target = holders.flatMap((resources, property) => resources.map(() => resourceCount + property));
  const graph = simpleGraphFromEdges(resourceCount + holders.length, {
    source: Uint32Array.from(holders.flat()),
    target: Uint32Array.from(target),
  });
  const { x, y } = fitInto(stressLayout(graph, { seed }), area, 2);
  return Array.from(x, (_, node) => ({ x: x[node], y: y[node] }));
}

/** Pushes apart whatever overlaps, by the shortest way, with every centre kept in the area. */
export function withoutOverlaps(places: Point[], sizes: Size[], area: Box): Point[] {
  const moved = places.map((place) => ({ ...place }));
  for (let round = 0, overlaps = true; overlaps && round < MOST_ROUNDS; round++) {
    overlaps = false;
    for (let one = 0; one < moved.length; one++) {
      for (let other = one + 1; other < moved.length; other++) {
        const across = (sizes[one].width + sizes[other].width) / 2 + GAP - Math.abs(moved[one].x - moved[other].x);
        const down = (sizes[one].height + sizes[other].height) / 2 + GAP - Math.abs(moved[one].y - moved[other].y);
        if (across <= 0 || down <= 0) continue;
        overlaps = true;
        const [axis, start, length] =
          across < down ? (['x', area.x, area.width] as const) : (['y', area.y, area.height] as const);
        const push = (Math.min(across, down) / 2 + 1) * (moved[one][axis] < moved[other][axis] ? -1 : 1);
        moved[one][axis] = clamp(moved[one][axis] + push, start, start + length);
        moved[other][axis] = clamp(moved[other][axis] - push, start, start + length);
      }
    }
  }
  return moved.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}
