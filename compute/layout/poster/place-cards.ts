// Annotation placement (Calliope-Net, section 5.2.2): harmony search on the five-term quality of equation 10. The graph
// will make way for the cards afterwards, so a covered node costs little unless it is pinned.
import {
  boxesOverlap,
  centreOf,
  containsPoint,
  grow,
  pointAt,
  type Box,
  type Point,
  type Positions,
} from '@/compute/geometry';
import { degreeOf } from '@/compute/graph/simple-graph';
import { leastBy, sum } from '@/compute/numbers';
import type { Random } from '@/compute/random';
import { distance, nearestInBox, segmentEntersBox, segmentsCross } from '@/compute/segments';
import { compositionFlaws, placeCost } from './composition';
import { anchorsOf } from './flow';
import { harmonySearch } from './harmony';
import { communityHull } from './hull';
import { polygonMeetsBox } from './polygons';
import { nodesOfTarget, type Problem } from './problem';
import { CARD_GAP, pinnedNodeBoxes, removeCardOverlap, slotsFor, spaceEvenly } from './slots';
import type { Flow } from './types';

/** A card in one slot, with straight lines standing in for its leaders. */
interface Option {
  box: Box;
  /** The box with the margin that other cards and their leaders keep. */
  room: Box;
  leaders: { from: Point; to: Point }[];
  /** What this card takes off the quality wherever the others stand. */
  loss: number;
}

export const QUALITY_WEIGHT = { nodes: 3 / 26, disjoint: 3 / 26, crossing: 10 / 26, length: 5 / 26, flow: 5 / 26 };
/** Overlaps and crossings are counted in these units rather than as shares, so that one outweighs any gain in length. */
const FAULT = { overlap: 20, crossing: 1, pinnedHull: 8 };

export function placeCards(problem: Problem, positions: Positions, flow: Flow, random: Random): Box[] {
  if (problem.cards.length === 0) return [];
  const options = listOptions(problem, positions, flow);
  const chosen = (harmony: number[]): Option[] => harmony.map((slot, card) => options[card][slot]);
  const best = harmonySearch(
    {
      choices: options.map(({ length }) => length),
      quality: (harmony, toBeat) => quality(chosen(harmony), problem, toBeat),
    },
    random,
  );
  return removeCardOverlap(
    problem,
    spaceEvenly(
      problem,
      chosen(best).map(({ box }) => box),
    ),
  );
}

function quality(cards: Option[], { area, flow }: Problem, toBeat: number): number {
  let value = 1;
  for (const { loss } of cards) value -= loss;
  for (let card = 1; card < cards.length && value > toBeat; card++) {
    for (let other = 0; other < card; other++) value -= pairLoss(cards[card], cards[other]);
  }
  return value > toBeat
    ? value -
        compositionFlaws(
          cards.map(({ box }) => box),
          area,
          flow,
        )
    : value;
}

/** The terms m2 and m3. A leader through another card counts as a crossing. */
function pairLoss(one: Option, other: Option): number {
  if (boxesOverlap(one.room, other.box)) return QUALITY_WEIGHT.disjoint * FAULT.overlap;
  let crossings = 0;
  for (const { from, to } of one.leaders) {
    if (segmentEntersBox(from, to, other.room)) crossings++;
    for (const rival of other.leaders) if (segmentsCross(from, to, rival.from, rival.to)) crossings++;
  }
  for (const { from, to } of other.leaders) if (segmentEntersBox(from, to, one.room)) crossings++;
  return QUALITY_WEIGHT.crossing * FAULT.crossing * crossings;
}

/** The terms m1, m4 and m5 depend on one card each, so they are worked out once for every card and slot. */
function listOptions(problem: Problem, positions: Positions, flow: Flow): Option[][] {
  const { area, cards } = problem;
  const points = Array.from(positions.x, (_, node) => pointAt(positions, node));
  const importance = nodeImportance(problem);
  const anchors = anchorsOf(flow, cards.length, area);
  const range = Math.hypot(area.width, area.height) / 2;
  const leaderCount = sum(cards.map(({ targets }) => targets.length));
  const pinFaults = pinFaultCounter(problem, positions);
  // A flow that was asked for has to show; one that we chose only breaks ties.
  const flowWeight = QUALITY_WEIGHT.flow * (problem.flow ? 4 : 0.3);

  return slotsFor(problem).map((slots, card) => {
    const reachable = cards[card].targets.map((target) => nodesOfTarget(problem, target).map((node) => points[node]));
    return slots.map((box) => {
      const centre = centreOf(box);
      const core = grow(box, -Math.min(box.width, box.height) / 4);
      const ends = reachable.map((near) => leastBy(near, (point) => distance(point, centre)));
      const leaders = ends.map((end) => ({ from: nearestInBox(core, end), to: end }));
      const covered = points.reduce(
        (total, point, node) => total + (containsPoint(box, point) ? importance[node] : 0),
        0,
      );
      const lengths = ends.map((end) => distance(end, nearestInBox(box, end)) / range);
      const loss =
        placeCost(box, area) +
        QUALITY_WEIGHT.nodes * (covered + pinFaults(box)) +
        QUALITY_WEIGHT.length * sum(lengths.map((length) => lengthLoss(length) / leaderCount)) +
        (flowWeight * distance(centre, anchors[card])) / range / cards.length;
      return { box, room: grow(box, CARD_GAP - 1), leaders, loss };
    });
  });
}

/** Equation 15 with a cube added: one leader across the page is worse than two across half of it. */
export function lengthLoss(shareOfRange: number): number {
  return shareOfRange + 6 * shareOfRange ** 3;
}

/** Equation 11, as shares of the total. */
function nodeImportance({ graph, cards }: Problem): number[] {
  const degrees = Array.from({ length: graph.nodeCount }, (_, node) => degreeOf(graph, node));
  const greatest = degrees.reduce((a, b) => Math.max(a, b), 1);
  const importance = degrees.map((degree) => degree / greatest);
  for (const { node } of cards.flatMap(({ targets }) => targets)) importance[node] = 1;
  const total = sum(importance) || 1;
  return importance.map((value) => value / total);
}

/** Pinned nodes, and the hulls that they span, cannot make way. */
function pinFaultCounter(problem: Problem, positions: Positions): (card: Box) => number {
  const nodes = pinnedNodeBoxes(problem).map((box) => grow(box, CARD_GAP));
  const membership = problem.membership.map((community, node) => (problem.pinned.has(node) ? community : -1));
  const hulls = [...new Set(membership)].map((community) =>
    communityHull({ ...problem, positions, membership }, community),
  );
  return (card) =>
    (nodes.some((box) => boxesOverlap(box, card)) ? FAULT.overlap : 0) +
    (hulls.some((hull) => polygonMeetsBox(hull, card)) ? FAULT.pinnedHull : 0);
}
