// Where edges run. Parallel edges fan out, and a loop is a ring on the side of its node that has fewest edges.
import type { View } from '@/collab/document/records/view';
import { controlPoint, type Shape, type Stroke } from '@/collab/scene/shapes';
import { clamp, type Point, type Positions } from '@/compute/geometry';
import type { Drawing } from '@/compute/layout/poster/types';
import { hundredths } from '@/compute/numbers';

const CURVED_BEND = 0.16;
/** `gap` is between the middles of neighbours in a fan, and `most` is the bend of its outermost. */
const FAN = { gap: 13, least: 0.04, most: 0.8 };
const LOOP = { least: 7, share: 1, step: 4.5, rings: 8 };

/** An edge as it lies on the page. */
export interface Course {
  from: Point;
  control: Point;
  to: Point;
  /** As `controlPoint` takes it. */
  bend: number;
  loop?: Point & { radius: number };
}

export type Router = (edge: number, drawing: Pick<Drawing, 'positions' | 'radius'>) => Course;

/** The direction that points away from a node's neighbours, for each node with a loop. */
function freeSides({ source, target }: View['edges'], { x, y }: Positions): Map<number, number> {
  const pulls = new Map<number, Point>();
  source.forEach((node, edge) => node === target[edge] && pulls.set(node, { x: 0, y: 0.01 }));
  function pull(node: number, other: number): void {
    const [sum, length] = [pulls.get(node), Math.hypot(x[other] - x[node], y[other] - y[node])];
    if (sum && length > 0)
      pulls.set(node, { x: sum.x + (x[other] - x[node]) / length, y: sum.y + (y[other] - y[node]) / length });
  }
  for (let edge = 0; pulls.size > 0 && edge < source.length; edge++) {
    pull(source[edge], target[edge]);
    pull(target[edge], source[edge]);
  }
  return new Map([...pulls].map(([node, sum]) => [node, Math.atan2(-sum.y, -sum.x)]));
}

function loopAt(node: Point, nodeRadius: number, angle: number, rank: number): Course {
  const radius = Math.max(LOOP.least, LOOP.share * nodeRadius) + LOOP.step * (rank % LOOP.rings);
  const reach = nodeRadius + 0.6 * radius;
  const loop = { x: node.x + reach * Math.cos(angle), y: node.y + reach * Math.sin(angle), radius };
  return { from: node, control: node, to: node, bend: 0, loop };
}

/** `resting` decides the side of each loop, which so does not swing about during a drag. */
export function routerOf(edges: View['edges'], resting: Positions, curved: boolean): Router {
  const { source, target } = edges;
  const pairOf = (edge: number): number =>
    Math.min(source[edge], target[edge]) * resting.x.length + Math.max(source[edge], target[edge]);
  const counts = new Map<number, number>();
  const ranks = source.map((_, edge) => {
    const rank = counts.get(pairOf(edge)) ?? 0;
    counts.set(pairOf(edge), rank + 1);
    return rank;
  });
  const sides = freeSides(edges, resting);

  function bendOf(edge: number, length: number): number {
    const count = counts.get(pairOf(edge)) ?? 1;
    if (count === 1) return curved ? CURVED_BEND : 0;
    const step = clamp((2 * FAN.gap) / length, FAN.least, (2 * FAN.most) / Math.max(count - 1, 3));
    const bend = (ranks[edge] - (count - 1) / 2) * step * (source[edge] < target[edge] ? 1 : -1);
    // Edges of one bend are painted together.
    return hundredths(bend);
  }

  return (edge, { positions: { x, y }, radius }) => {
    const [start, end] = [source[edge], target[edge]];
    const [from, to] = [
      { x: x[start], y: y[start] },
      { x: x[end], y: y[end] },
    ];
    if (start === end) return loopAt(from, radius[start], sides.get(start) ?? 0, ranks[edge]);
    const bend = bendOf(edge, Math.hypot(to.x - from.x, to.y - from.y));
    return { from, to, bend, control: controlPoint(from.x, from.y, to.x, to.y, bend) };
  };
}

export function pointAlong({ from, control, to, loop }: Course, share: number): Point {
  if (loop) {
    const angle = Math.atan2(from.y - loop.y, from.x - loop.x) + 2 * Math.PI * share;
    return { x: loop.x + loop.radius * Math.cos(angle), y: loop.y + loop.radius * Math.sin(angle) };
  }
  const [a, b, c] = [(1 - share) ** 2, 2 * share * (1 - share), share ** 2];
  return { x: a * from.x + b * control.x + c * to.x, y: a * from.y + b * control.y + c * to.y };
}

/** The share of a course, from either end, that lies within `gap` of that end's node. */
export function shareWithin({ control, to, loop }: Course, gap: number): number {
  if (!loop) return Math.min(gap / (2 * Math.hypot(to.x - control.x, to.y - control.y)) || 0, 0.5);
  const reach = Math.hypot(to.x - loop.x, to.y - loop.y);
  const cosine = (reach ** 2 + loop.radius ** 2 - gap ** 2) / (2 * reach * loop.radius);
  return Math.acos(clamp(cosine, -1, 1)) / (2 * Math.PI);
}

export function courseShape({ from, to, bend, loop }: Course, stroke: Stroke, group: string): Shape {
  if (loop) return { kind: 'circles', group, coordinates: [loop.x, loop.y, loop.radius], stroke };
  return { kind: 'lines', group, coordinates: [from.x, from.y, to.x, to.y], stroke, bend: bend || undefined };
}
