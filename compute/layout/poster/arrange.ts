// One whole candidate for a poster: the graph made to flow round a given set of cards, and how good the result is.
import { containsPoint, grow, pointAt, type Box, type Point, type Positions } from '@/compute/geometry';
import { forEachEdge } from '@/compute/graph/simple-graph';
import { sum } from '@/compute/numbers';
import { distance, distanceToLine, lengthOf, nearestInBox, segmentEntersBox } from '@/compute/segments';
import { divideArea } from './cells';
import { compositionFlaws, placeCost } from './composition';
import { allLeaders, findConflicts } from './conflicts';
import { evictNodes } from './evict';
import { communityHull } from './hull';
import { lengthLoss, QUALITY_WEIGHT } from './place-cards';
import { copyOf, meanOf } from './points';
import { pointsInside, polygonMeetsBox, spreadInside } from './polygons';
import type { Problem } from './problem';
import { pullsOn } from './pulls';
import { settleGroup } from './settle';
import { fillTray } from './tray';
import type { Flow } from './types';

export interface Arrangement {
  positions: Positions;
  cards: Box[];
  flow: Flow;
  /** The cell of each group. */
  cells: Point[][];
}

export interface Verdict {
  /** Leaders in conflict, and hulls that meet a card, another hull or the margin. */
  faults: number;
  /** On the scale of the quality function. */
  flaws: number;
}

const SAMPLES = 16;
const WEIGHT = {
  emptiness: 50,
  bridgeLength: 0.9,
  edgeUnderCard: 0.02,
  nodeUnderLeader: 0.005,
  focusUnderLeader: 0.08,
};

/** `start` says where on the page each group begins, and `sketch` what it looks like. */
export function arrange(problem: Problem, sketch: Positions, start: Positions, cards: Box[], flow: Flow): Arrangement {
  const { polygons, spacing } = divideArea(problem, start, cards);
  const centres = problem.groups.map(({ members }, group) =>
    polygons[group].length > 0 ? spreadInside(polygons[group]) : meanOf(members.map((node) => pointAt(start, node))),
  );
  const positions = copyOf(start);
  problem.groups.forEach((group, index) => {
    const cell = polygons[index];
    if (cell.length === 0) return;
    if (group.tray) fillTray(problem, group, cell, positions);
    else
      settleGroup(problem, group, sketch, { cell, spacing, pulls: pullsOn(problem, index, centres, cards) }, positions);
  });
  evictNodes(problem, positions, cards);
  return { positions, cards, flow, cells: polygons };
}

export function judge(problem: Problem, { positions, cards, cells }: Arrangement): Verdict {
  const { area, flow, graph, groupOf, radius } = problem;
  const drawing = { ...problem, positions };
  const points = Array.from(radius, (_, node) => pointAt(positions, node));
  const leaders = allLeaders(drawing, problem.cards, cards);
  const hulls = problem.groups.map(({ community }) => communityHull(drawing, community));
  const range = Math.hypot(area.width, area.height) / 2;

  let [bridges, bridgeLength, hidden] = [0, 0, 0];
  forEachEdge(graph, (low, high) => {
    if (groupOf[low] === groupOf[high]) return;
    bridges++;
    bridgeLength += (distance(points[low], points[high]) / range) ** 2;
    if (cards.some((card) => segmentEntersBox(points[low], points[high], card))) hidden++;
  });
  // A leader over a focus seems to point at it, and a focus does not step aside.
  const grazed = leaders.map(({ line }) =>
    sum(
      points.map((point, node) => {
        if (distanceToLine(point, line) > radius[node] - 0.5) return 0;
        return leaders.some(({ focus }) => focus?.node === node) ? WEIGHT.focusUnderLeader : WEIGHT.nodeUnderLeader;
      }),
    ),
  );
  const covered = hulls.filter((hull) => cards.some((card) => polygonMeetsBox(hull, grow(card, 1))));
  // Only a hull that its cell could not hold can meet another or the margin. A pinned one may have to.
  const spilling = hulls.filter((hull, group) => {
    if (problem.groups[group].members.some((node) => problem.pinned.has(node))) return false;
    if (cells[group].length > 0 && pointsInside(cells[group], hull).length === hull.length) return false;
    const meets = (other: Point[]): boolean =>
      other !== hull && other.length > 0 && pointsInside(other, hull).length + pointsInside(hull, other).length > 0;
    return hull.some((point) => !containsPoint(area, point)) || (hull.length > 0 && hulls.some(meets));
  });
  return {
    faults: findConflicts(leaders, cards).length + covered.length + spilling.length,
    flaws:
      (QUALITY_WEIGHT.length * sum(leaders.map(({ line }) => lengthLoss(lengthOf(line) / range)))) /
        Math.max(leaders.length, 1) +
      compositionFlaws(cards, area, flow) +
      sum(cards.map((card) => placeCost(card, area))) +
      WEIGHT.emptiness * emptiness(area, points, cards) +
      (WEIGHT.bridgeLength * bridgeLength) / Math.max(bridges, 1) +
      WEIGHT.edgeUnderCard * Math.sqrt(hidden) +
      sum(grazed),
  };
}

export function bestFirst(a: Verdict, b: Verdict): number {
  return a.faults - b.faults || a.flaws - b.flaws;
}

/** The mean squared distance from a point of the area to the nearest node or card, over the area: high for dead regions. */
function emptiness(area: Box, nodes: Point[], cards: Box[]): number {
  let total = 0;
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    const x = area.x + (area.width * ((sample % SAMPLES) + 0.5)) / SAMPLES;
    const y = area.y + (area.height * (Math.floor(sample / SAMPLES) + 0.5)) / SAMPLES;
    let nearest = area.width * area.height;
    for (const node of nodes) nearest = Math.min(nearest, (node.x - x) ** 2 + (node.y - y) ** 2);
    for (const card of cards) nearest = Math.min(nearest, distance({ x, y }, nearestInBox(card, { x, y })) ** 2);
    total += nearest;
  }
  return total / SAMPLES ** 2 / (area.width * area.height);
}
