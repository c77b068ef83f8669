// A poster's layout after a small change: a card added or grown, a few nodes come or gone. All else stays where it is.
import {
  boxAround,
  boxesOverlap,
  centreOf,
  clamp,
  containsBox,
  grow,
  pointAt,
  type Box,
  type Point,
  type Positions,
} from '@/compute/geometry';
import { forEachEdge, simpleGraphFromEdges } from '@/compute/graph/simple-graph';
import { placeNewNodes } from '@/compute/layout/place-new';
import { leastBy, sum } from '@/compute/numbers';
import { distance, lengthOf, segmentEntersBox } from '@/compute/segments';
import { placeCost } from './composition';
import { allLeaders, findConflicts } from './conflicts';
import { evictNodes } from './evict';
import { makeWay, travelBetween } from './make-way';
import { copyOf, moveTo } from './points';
import { focusOf, poseProblem, type Problem } from './problem';
import { readingOrder } from './reading-order';
import { CARD_GAP, gridOfPlaces, pinnedNodeBoxes } from './slots';
import type { PosterLayout, PosterLayoutInput } from './types';
import { blockLeaders } from './untangle';

export interface EarlierLayout {
  /** NaN for a node that is new, or has changed its community. */
  positions: Positions;
  /** The top left corner of each card that has a place. */
  cards: (Point | undefined)[];
}

/** With more of its nodes to place than this, the old picture is no guide. */
const MOST_NEW_SHARE = 0.25;
const MOST_TRIALS = 80;
/** On the scale of `placeCost`. Lengths are in diagonals of the area. */
const COST = { conflict: 1.5, leader: 0.6, travel: 0.4, covered: 0.03, hiddenEdges: 0.06 };

/** Undefined where only a new layout will do. */
export function adjustLayout(input: PosterLayoutInput, earlier: EarlierLayout): PosterLayout | undefined {
  let positions = placeNodes(input, earlier.positions);
  if (!positions) return undefined;
  const problem = poseProblem(input);

  const boxes = input.cards.map(({ width, height, pinned }) => pinned && { ...pinned, width, height });
  for (const [card, corner] of earlier.cards.entries()) {
    if (!corner || boxes[card]) continue;
    const { width, height } = input.cards[card];
    const box = {
      x: corner.x,
      y: clamp(corner.y, input.area.y, input.area.y + input.area.height - height),
      width,
      height,
    };
    if (!isFree(problem, boxes, box, 1)) continue;
    boxes[card] = box;
    if (coveredBy(problem, positions, box) > 0) positions = makeWay(problem, positions, box) ?? positions;
  }
  for (const card of boxes.keys()) {
    if (boxes[card]) continue;
    const best = bestPlace(problem, positions, boxes, card);
    if (!best) return undefined;
    [boxes[card], positions] = [best.box, best.positions];
  }

  const cards = boxes as Box[];
  evictNodes(input, positions, cards);
  // A person may have numbered the cards against the way that they are read. New ones then come last.
  const natural = readingOrder(cards, input.area, input.flow);
  const isInOrder = natural
    .filter((card) => earlier.cards[card])
    .every((card, at, old) => at === 0 || old[at - 1] < card);
  return {
    positions,
    cards,
    readingOrder: isInOrder ? natural : [...cards.keys()],
    blockedLeaders: blockLeaders(problem, { positions, cards }),
  };
}

/** A new node settles beside the neighbours that it has in its own community, if it has any. */
function placeNodes({ graph, membership, pinned, area }: PosterLayoutInput, earlier: Positions): Positions | undefined {
  const positions = copyOf(earlier);
  for (const [node, pin] of pinned) moveTo(positions, node, pin);
  const missing = positions.x.filter(Number.isNaN).length;
  if (missing > Math.max(2, MOST_NEW_SHARE * graph.nodeCount) || missing === graph.nodeCount) return undefined;

  const [source, target]: number[][] = [[], []];
  forEachEdge(graph, (low, high) => {
    if (membership[low] !== membership[high]) return;
    source.push(low);
    target.push(high);
  });
  const inside = { source: Uint32Array.from(source), target: Uint32Array.from(target) };
  placeNewNodes(simpleGraphFromEdges(graph.nodeCount, inside), positions, area);
  return positions;
}

function isFree(problem: Problem, boxes: (Box | undefined)[], box: Box, gap: number): boolean {
  const room = grow(box, gap);
  const solid = [...boxes, ...pinnedNodeBoxes(problem)];
  return containsBox(grow(problem.area, 1), box) && !solid.some((other) => other && boxesOverlap(other, room));
}

function coveredBy({ radius }: Problem, positions: Positions, box: Box): number {
  return radius.filter((size, node) => boxesOverlap(boxAround(pointAt(positions, node), size), box)).length;
}

function edgesUnder({ graph }: Problem, positions: Positions, box: Box): number {
  let count = 0;
  forEachEdge(
    graph,
    (low, high) => (count += Number(segmentEntersBox(pointAt(positions, low), pointAt(positions, high), box))),
  );
  return count;
}

function bestPlace(
  problem: Problem,
  start: Positions,
  boxes: (Box | undefined)[],
  card: number,
): { box: Box; positions: Positions } | undefined {
  const { area } = problem;
  const diagonal = Math.hypot(area.width, area.height);
  const focus = focusOf(problem, start, problem.cards[card]) ?? centreOf(area);
  const promising = gridOfPlaces(area, problem.cards[card])
    .filter((box) => isFree(problem, boxes, box, CARD_GAP))
    .map((box) => {
      const reach = distance(centreOf(box), focus) / diagonal;
      return {
        box,
        cost:
          placeCost(box, area) + COST.leader * reach + COST.covered * coveredBy(problem, start, grow(box, CARD_GAP)),
      };
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_TRIALS);

  const placed = [...boxes.keys()].filter((other) => boxes[other] || other === card);
  const trials = promising.flatMap(({ box }) => {
    const positions = makeWay(problem, start, box);
    if (!positions) return [];
    const cards = placed.map((other) => boxes[other] ?? box);
    const leaders = allLeaders(
      { ...problem, positions },
      placed.map((other) => problem.cards[other]),
      cards,
    );
    const own = leaders.filter((leader) => placed[leader.card] === card).map(({ line }) => lengthOf(line));
    const cost =
      placeCost(box, area) +
      COST.hiddenEdges * Math.sqrt(edgesUnder(problem, positions, box)) +
      COST.conflict * findConflicts(leaders, cards).length +
      (COST.leader * sum(own)) / Math.max(own.length, 1) / diagonal +
      (COST.travel * travelBetween(start, positions)) / diagonal;
    return { box, positions, cost };
  });
  return trials.length > 0 ? leastBy(trials, ({ cost }) => cost) : undefined;
}
