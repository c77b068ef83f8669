// Lays one group out inside its cell: stress under anchors (Calliope-Net, equation 9), with walls and room for labels.
import { pointAt, type Point, type Positions } from '@/compute/geometry';
import { leastBy, mean, sum } from '@/compute/numbers';
import { distance } from '@/compute/segments';
import { blobIn, type Blob } from './blob';
import { fitHull } from './fit-hull';
import type { Group } from './groups';

import { axesOf, moveTo, spreadOf, turned } from './points';

import { overshoot, wallsOf } from './polygons';
import type { Problem } from './problem';
import type { Pull } from './pulls';
import { clearLabels, keepApart, keepInside, recentre, relaxStress, type Swarm } from './swarm';

export interface Setting {
  cell: Point[];
  pulls: Pull[];
  /** The page's usual distance between neighbouring nodes. */
  spacing: number;
}

const STRESS_ROUNDS = 20;
const SPACING_ROUNDS = 16;

const TURNS = 12;
const WIDEST_SPACING = 190;

/** Writes the members' places into `positions`. */
export function settleGroup(
  problem: Problem,
  group: Group,
  sketch: Positions,
  setting: Setting,
  positions: Positions,
): void {
  const { members } = group;
  const roomiest = Math.min(1.3 * setting.spacing, WIDEST_SPACING);
  const blob = blobIn(setting.cell, Math.PI * (roomiest * (0.525 * Math.sqrt(members.length) - 0.2) + 14) ** 2);
  const start = fitShape(problem, group, sketch, blob, setting.pulls);
  const swarm: Swarm = {
    x: Float64Array.from(members, (node, member) => (problem.pinned.get(node) ?? start[member]).x),
    y: Float64Array.from(members, (node, member) => (problem.pinned.get(node) ?? start[member]).y),
    radius: Float64Array.from(members, (node) => problem.radius[node]),
    free: Uint8Array.from(members, (node) => (problem.pinned.has(node) ? 0 : 1)),
    labels: members.map((node) => problem.labels.get(node)),
  };
  const ideal = new Float32Array(members.length ** 2);
  members.forEach((a, row) =>
    members.forEach((b, column) => {
      ideal[row * members.length + column] = problem.ideal[a * problem.graph.nodeCount + b];
    }),
  );
  let hop = 0.9 * hopLength(start, ideal);
  const spacing = Math.sqrt(blob.area / members.length);
  const room = Math.max(0.92 * spacing - 2 * mean(swarm.radius) - 5, 0);

  for (let round = 0; round < STRESS_ROUNDS; round++) {
    const heat = 1 - round / STRESS_ROUNDS;
    relaxStress(swarm, ideal, hop, (0.6 * heat) / Math.sqrt(members.length + 20));
    pull(swarm, setting.pulls, 0.3 * heat * spacing);
    keepApart(swarm, room, 0.5);
    recentre(swarm, blob.spread);
    // Stress that is too large for the blob would line the nodes up along its walls.
    const stopped = keepInside(swarm, blob.walls);
    hop *= stopped > 1.3 * Math.sqrt(members.length) ? 0.98 : 1.02;
  }

  const sides = members.map((_, member) => labelSide(swarm, member, setting));
  for (let round = 0; round < SPACING_ROUNDS; round++) {
    keepApart(swarm, room, 0.5 * Math.max(1 - round / (SPACING_ROUNDS - 3), 0));
    clearLabels(swarm, sides);
    keepInside(swarm, blob.walls);
  }
  members.forEach((node, member) => moveTo(positions, node, { x: swarm.x[member], y: swarm.y[member] }));
  fitHull(problem, group, setting.cell, positions);
}

/** The group as it is in the sketch, turned to face what pulls it and stretched to the blob. */
function fitShape(problem: Problem, { members }: Group, sketch: Positions, blob: Blob, pulls: Pull[]): Point[] {
  const points = members.map((node) => pointAt(sketch, node));
  const spread = spreadOf(points);
  const own = axesOf(spread);
  const centred = turned(
    points.map(({ x, y }) => ({ x: x - spread.x, y: y - spread.y })),
    -own.angle,
  );
  const round = centred.map(({ x, y }) => ({
    x: x / (own.long || 1),
    y: y / (Math.max(own.short, own.long / 4) || 1),
  }));
  const { angle, long, short } = axesOf(blob.spread);
  const pins = members.flatMap((node, member): Pull[] => {
    const pin = problem.pinned.get(node);
    return pin ? [{ member, towards: pin, weight: 20 }] : [];
  });
  // Turning a long group across a long blob would squash it.
  const squash = 0.5 * members.length * (long - short) * (1 - own.short / (own.long || 1));

  const fits = Array.from({ length: 2 * TURNS }, (_, index) => {
    const turn = (2 * Math.PI * index) / TURNS;
    const stretched = turned(round, turn, index >= TURNS).map(({ x, y }) => ({ x: x * long, y: y * short }));
    const fit = turned(stretched, angle).map(({ x, y }) => ({ x: x + blob.spread.x, y: y + blob.spread.y }));
    const strain = sum(
      [...pulls, ...pins].map(({ member, towards, weight }) => weight * distance(fit[member], towards)),
    );
    return { fit, cost: strain + squash * Math.sin(turn) ** 2 };
  });
  return leastBy(fits, ({ cost }) => cost).fit;
}

/** The pixels to a hop at which the ideal distances are as long, in all, as those drawn. */
function hopLength(points: Point[], ideal: Float32Array): number {
  let [drawn, wanted] = [0, 0];
  for (let a = 0; a < points.length; a++) {
    for (let b = 0; b < a; b++) {
      drawn += distance(points[a], points[b]);
      wanted += ideal[a * points.length + b];
    }
  }
  return drawn / (wanted || 1);
}

function pull({ x, y, free }: Swarm, pulls: Pull[], stride: number): void {
  for (const { member, towards, weight } of pulls) {
    if (!free[member]) continue;
    const [dx, dy] = [towards.x - x[member], towards.y - y[member]];
    const share = Math.min(1, (stride * Math.min(weight, 1.5)) / (Math.hypot(dx, dy) || 1));
    x[member] += dx * share;
    y[member] += dy * share;
  }
}

/** To the right, unless the label would leave the cell or meet a leader there, and not on the left. */
function labelSide({ x, y, radius, labels }: Swarm, member: number, { cell, pulls }: Setting): number {
  const label = labels[member];
  if (!label) return 1;
  const cards = pulls.filter((pull) => pull.member === member && pull.isCard).map(({ towards }) => towards);
  return leastBy([1, -1], (side) => {
    const end = { x: x[member] + side * (radius[member] + label.width), y: y[member] };
    const leavesCell = wallsOf(cell).some((wall) => overshoot(wall, end) > 10);
    const meetsLeader = cards.some((card) => side * (card.x - x[member]) > 2 * Math.abs(card.y - y[member]));
    return Number(leavesCell) + 2 * Number(meetsLeader);
  });
}
