// Lays a graph out on a saliency map (GVVST, section 4.2): communities on its clusters, then forces within each.
import { InputError } from '@/compute/errors';
import type { Box, Point, Positions } from '@/compute/geometry';
import { forEachEdge, neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { spreadDiscs, type Discs } from '@/compute/layout/spread-discs';
import { stressLayout } from '@/compute/layout/stress';
import { createRandom } from '@/compute/random';
import type { Run } from '@/compute/run';
import { fillRegion } from './fill-region';
import { EMPTY_SKETCH, fieldOf, type Mask } from './mask';
import { divideAmong } from './regions';
import { centroidOf, outlined, spotsOf } from './spots';

/** Smaller communities than these join the one that they have most ties with. */
const MOST_GROUPS = 20;
const SPOTS = { least: 6000, perNode: 12 };
/** A network's clusters are its look, and are kept as far as the nodes fit. An outline shows only if filled evenly. */
const SLACK = { network: 1.2, picture: 1, sketch: 1 };
/** At a sparsity of 0: the pull of a node's neighbours against that of its seat, and of its region's centre. */
const PULL = { edges: 0.35, centre: 0.04 };
const FORCE_ROUNDS = 12;

export interface Transfer extends Discs {
  graph: SimpleGraph;
  /** The community of each node; -1 for none. */
  membership: Int32Array;
  mask: Mask;
  sparsity: number;
  /** The part of the area that the map is fitted into. */
  room: Box;
}

/** The free nodes, by group, with the group that needs most room first. */
function groupsOf({ graph, membership, pinned }: Transfer, needOf: (members: number[]) => number): number[][] {
  const communities = new Map<number, number[]>();
  membership.forEach((community, node) => {
    if (pinned.has(node)) return;
    if (!communities.has(community)) communities.set(community, []);
    communities.get(community)?.push(node);
  });
  const byNeed = (groups: number[][]): number[][] =>
    groups
      .map((members) => ({ members, need: needOf(members) }))
      .sort((a, b) => b.need - a.need)
      .map(({ members }) => members);
  const all = byNeed([...communities.values()]);
  const groups = all.slice(0, MOST_GROUPS);
  const groupOf = new Map(groups.flatMap((members, group) => members.map((node) => [node, group] as const)));
  for (const members of all.slice(MOST_GROUPS)) {
    // Among equals the last and smallest wins.
    const ties = groups.map(() => 0);
    for (const node of members)
      for (const other of neighborsOf(graph, node)) ties[groupOf.get(other) ?? MOST_GROUPS - 1]++;
    const host = groups[ties.lastIndexOf(Math.max(...ties))];
    for (const node of members) host.push(node);
  }
  return byNeed(groups);
}

function tiesAmong(graph: SimpleGraph, groupOf: Int32Array, count: number): number[][] {
  const ties = Array.from({ length: count }, () => Array<number>(count).fill(0));
  forEachEdge(graph, (low, high) => {
    const [a, b] = [groupOf[low], groupOf[high]];
    if (a >= 0 && b >= 0) ties[Math.max(a, b)][Math.min(a, b)]++;
  });
  return ties;
}

/**
 * Edges pull a node towards its neighbours in the group, and its seat, which stands for the repulsion of all the
 * others, holds it back. The sparser the style, the stronger that is. No node strays further than `reach`.
 */
function applyForces(
  transfer: Transfer,
  seats: Point[],
  groupOf: Int32Array,
  centres: Point[],
  reach: number,
): Point[] {
  const density = 1 - transfer.sparsity;
  let points = seats;
  for (let round = 0; round < FORCE_ROUNDS && density > 0; round++) {
    const before = points;
    points = seats.map((seat, node) => {
      if (groupOf[node] < 0) return seat;
      const near = [...neighborsOf(transfer.graph, node)].filter((other) => groupOf[other] === groupOf[node]);
      const middle = near.length > 0 ? centroidOf(near.map((other) => before[other])) : seat;
      const [x, y] = (['x', 'y'] as const).map(
        (axis) =>
          density *
          (PULL.edges * (middle[axis] - seat[axis]) + PULL.centre * (centres[groupOf[node]][axis] - seat[axis])),
      );
      const share = Math.tanh(Math.hypot(x, y) / reach) * (reach / (Math.hypot(x, y) || 1));
      return { x: seat.x + share * x, y: seat.y + share * y };
    });
  }
  return points;
}

/** No two nodes overlap, unless both are pinned or the area cannot hold them. */
export function transferLayout(transfer: Transfer, run: Run): Positions {
  const { graph, radius, mask, pinned, blocked } = transfer;
  const field = fieldOf(mask, transfer.room);
  if (!field) throw new InputError(EMPTY_SKETCH);
  const random = createRandom(run.seed);
  const spacing = Math.sqrt(field.room / Math.max(graph.nodeCount, 1));
  const needs = Float64Array.from(radius, (each) => (each + spacing / 4) ** 2);
  const needOf = (members: number[]): number => members.reduce((sum, node) => sum + needs[node], 0);
  const groups = groupsOf(transfer, needOf);
  const groupOf = new Int32Array(graph.nodeCount).fill(-1);
  groups.forEach((members, group) => members.forEach((node) => (groupOf[node] = group)));

  const shape = mask.kind === 'network' ? field : outlined(field, graph.nodeCount);
  const spots = spotsOf(shape, Math.max(SPOTS.least, SPOTS.perNode * graph.nodeCount), blocked, random);
  const total = needOf(groups.flat());
  const shares = groups.map((members) => needOf(members) / total);
  const claims = { shares, ties: tiesAmong(graph, groupOf, groups.length), slack: SLACK[mask.kind] };
  const regions = groups.length > 0 ? divideAmong(spots, claims, random) : [];
  const centres = regions.map(centroidOf);

  const seats = Array.from(groupOf, (group, node) => pinned.get(node) ?? centres[group]);
  const seating = { graph, radius, needs, drawing: stressLayout(graph, run), seats };
  groups.forEach((members, group) => {
    run.onProgress?.({ stage: 'Filling the shape', fraction: group / groups.length });
    fillRegion(members, regions[group], seating);
  });
  const points = applyForces(transfer, seats, groupOf, centres, spacing);
  const positions = { x: Float32Array.from(points, ({ x }) => x), y: Float32Array.from(points, ({ y }) => y) };
  spreadDiscs(positions, transfer);
  return positions;
}
