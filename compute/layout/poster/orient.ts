// Turns and mirrors the sketch on the page, and ranks the results together with the flow pattern that each follows best.
import { centreOf, clamp, pointAt, type Point, type Positions } from '@/compute/geometry';
import { leastBy, sum } from '@/compute/numbers';
import type { Random } from '@/compute/random';
import { distance, nearestInBox } from '@/compute/segments';
import { anchorsOf, flowMismatch } from './flow';
import { moveTo, spreadOf, turned } from './points';
import { focusOf, type Problem } from './problem';
import { FLOWS, type Flow } from './types';

export interface Orientation {
  /** The sketch, stretched over the area. */
  positions: Positions;
  flow: Flow;
  /** How badly it follows the flow and suits the page, the pins and the lead card. */
  cost: number;
}

const TURNS = 12;
/** The standard deviation of the nodes, as a share of the area's side. */
const SPREAD = 0.24;
const WEIGHT = { flow: 0.5, distortion: 0.8, lead: 0.8, pins: 8, chance: 0.3 };

/** Best first. */
export function rankOrientations(problem: Problem, sketch: Positions, random: Random): Orientation[] {
  const points = Array.from(sketch.x, (_, node) => pointAt(sketch, node));
  const firstAngle = 2 * Math.PI * random();
  const orientations = Array.from({ length: 2 * TURNS }, (_, index) => {
    const angle = firstAngle + (2 * Math.PI * index) / TURNS;
    const { positions, distortion } = stretchOverArea(problem, turned(points, angle, index >= TURNS));
    const pins = pinMismatch(problem, positions);
    for (const [node, pin] of problem.pinned) moveTo(positions, node, pin);

    const foci = problem.cards.map((card) => focusOf(problem, positions, card) ?? centreOf(problem.area));
    const mismatchOf = (flow: Flow): number => flowMismatch(foci, anchorsOf(flow, foci.length, problem.area));
    const flow = problem.flow ?? leastBy([...FLOWS], mismatchOf);
    const lead =
      foci.length > 0 ? distance(foci[0], problem.area) / Math.hypot(problem.area.width, problem.area.height) : 0;
    const fit = WEIGHT.flow * mismatchOf(flow) + WEIGHT.distortion * distortion + WEIGHT.lead * lead;
    return { positions, flow, cost: fit + WEIGHT.pins * pins + WEIGHT.chance * random() };
  });
  return orientations.sort((a, b) => a.cost - b.cost);
}

function stretchOverArea(
  { area, groups, groupOf }: Problem,
  points: Point[],
): { positions: Positions; distortion: number } {
  const inTray = (node: number): boolean => groups[groupOf[node]].tray && groups.length > 1;
  const spread = spreadOf(points.filter((_, node) => !inTray(node)));
  const scaleX = (SPREAD * area.width) / Math.sqrt(spread.xx || 1);
  const scaleY = (SPREAD * area.height) / Math.sqrt(spread.yy || 1);
  const slant = Math.abs(spread.xy) / (Math.sqrt(spread.xx * spread.yy) || 1);

  const centre = centreOf(area);
  const positions = { x: new Float32Array(points.length), y: new Float32Array(points.length) };
  points.forEach(({ x, y }, node) => {
    // The tray goes where a reader ends.
    const across = inTray(node) ? 0.3 * area.width : (x - spread.x) * scaleX;
    const down = inTray(node) ? 0.45 * area.height : (y - spread.y) * scaleY;
    positions.x[node] = centre.x + clamp(across, -0.49 * area.width, 0.49 * area.width);
    positions.y[node] = centre.y + clamp(down, -0.49 * area.height, 0.49 * area.height);
  });
  return { positions, distortion: Math.abs(Math.log(scaleX / scaleY)) + slant };
}

/** The mean distance from pinned nodes to their pins and from pinned cards to their foci, as a share of the diagonal. */
function pinMismatch(problem: Problem, positions: Positions): number {
  const gaps = [...problem.pinned].map(([node, pin]) => distance(pin, pointAt(positions, node)));
  for (const card of problem.cards) {
    const focus = focusOf(problem, positions, card);
    if (card.pinned && focus) gaps.push(distance(focus, nearestInBox({ ...card, ...card.pinned }, focus)));
  }
  return sum(gaps) / Math.max(gaps.length, 1) / Math.hypot(problem.area.width, problem.area.height);
}
