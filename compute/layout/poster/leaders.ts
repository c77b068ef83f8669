// Leader lines. One leaves its card at a right angle and bends at most once, by 45 degrees, which tells it from the
// graph's edges; where no such route keeps clear of other nodes, it may slant instead.
import { centreOf, clamp, containsPoint, grow, type Box, type Point } from '@/compute/geometry';
import { between, distance, distanceToLine, lengthOf, linesMeet, nearestInBox } from '@/compute/segments';
import { communityHull } from './hull';
import type { Drawing, LeaderTarget } from './types';

interface Disc extends Point {
  radius: number;
}

interface Route {
  line: Point[];
  cost: number;
}

const CORNER_INSET = 18;
/** Where on a side, between the insets, a leader may start, besides straight across from its target. */
const PORTS = [0, 0.25, 0.5, 0.75, 1];
const SHORTEST_LIMB = 24;
/** The greatest slope at which a straight leader leaves a side. */
const STEEPEST = 1.3;
const NODE_CLEARANCE = 4;
const SIBLING_CLEARANCE = 8;
/** What a flaw is worth, in pixels of length. */
const COST = { node: 130, bend: 15, slant: 70, offCentre: 0.3 };

/** One polyline for each target, from the card's edge to the node's rim or the community's outline. */
export function routeLeaders(drawing: Drawing, card: Box, targets: LeaderTarget[]): Point[][] {
  const ends = targets.map((target) => leaderEnd(drawing, card, target));
  const offers = ends.map((end) => offerRoutes(drawing, card, end));
  return chooseApart(offers, []) ?? ends.map((end) => toRim([exitTowards(card, end), end], end));
}

/** The node itself, or the point of its community's outline that is nearest to the card. */
function leaderEnd(drawing: Drawing, card: Box, { level, node }: LeaderTarget): Disc {
  const hull = level === 'community' ? communityHull(drawing, drawing.membership[node]) : [];
  if (hull.length === 0) return discOf(drawing, node);
  const core = grow(card, -Math.min(2 * CORNER_INSET, card.width / 2, card.height / 2));
  const gaps = hull.map((point) =>
    containsPoint(card, point) ? Infinity : distance(point, nearestInBox(core, point)),
  );
  return { ...hull[gaps.indexOf(Math.min(...gaps))], radius: 0 };
}

function discOf({ positions, radius }: Drawing, node: number): Disc {
  return { x: positions.x[node], y: positions.y[node], radius: radius[node] };
}

/** Cheapest first. */
function offerRoutes(drawing: Drawing, card: Box, end: Disc): Route[] {
  const flip = ({ x, y }: Point): Point => ({ x: y, y: x });
  const flippedCard = { ...flip(card), width: card.height, height: card.width };
  const upright = sidewaysRoutes(flippedCard, { ...flip(end), radius: end.radius });
  const routes = [...sidewaysRoutes(card, end), ...upright.map(({ line, cost }) => ({ line: line.map(flip), cost }))];

  const obstacles = nodesOnTheWay(drawing, card, end);
  for (const route of routes) {
    const grazes = obstacles.reduce((total, disc) => {
      return total + clamp((disc.radius + NODE_CLEARANCE - distanceToLine(disc, route.line)) / NODE_CLEARANCE, 0, 1);
    }, 0);
    // By the root, or a leader into a crowd would go round the whole page to spare a few nodes.
    route.cost += lengthOf(route.line) + COST.node * Math.min(grazes, Math.sqrt(grazes));
  }
  return routes.sort((a, b) => a.cost - b.cost);
}

/** The routes that leave by the card's left or right side. */
function sidewaysRoutes(card: Box, end: Disc): Route[] {
  const direction = end.x > card.x + card.width / 2 ? 1 : -1;
  const side = direction > 0 ? card.x + card.width : card.x;
  const out = (end.x - side) * direction;
  if (out <= end.radius) return [];

  const inset = Math.min(CORNER_INSET, card.height / 2);
  const [top, bottom] = [card.y + inset, card.y + card.height - inset];
  const ports = new Set([clamp(end.y, top, bottom), ...PORTS.map((at) => top + at * (bottom - top))]);
  const routes: Route[] = [];
  for (const y of ports) {
    const port = { x: side, y };
    const across = Math.abs(end.y - y);
    const offCentre = COST.offCentre * Math.abs(y - (top + bottom) / 2);
    if (across <= STEEPEST * out) {
      routes.push({ line: toRim([port, end], end), cost: offCentre + (across === 0 ? 0 : COST.slant) });
    }
    if (out - across >= SHORTEST_LIMB && across * Math.SQRT2 >= end.radius + SHORTEST_LIMB) {
      const bend = { x: side + direction * (out - across), y };
      routes.push({ line: toRim([port, bend, end], end), cost: offCentre + COST.bend });
    }
  }
  return routes;
}

function nodesOnTheWay(drawing: Drawing, card: Box, end: Disc): Disc[] {
  const [left, right] = [Math.min(card.x, end.x), Math.max(card.x + card.width, end.x)];
  const [top, bottom] = [Math.min(card.y, end.y), Math.max(card.y + card.height, end.y)];
  const { x, y } = drawing.positions;
  const discs: Disc[] = [];
  for (let node = 0; node < x.length; node++) {
    const reach = drawing.radius[node] + NODE_CLEARANCE;
    if (x[node] + reach < left || x[node] - reach > right || y[node] + reach < top || y[node] - reach > bottom)
      continue;
    if (x[node] !== end.x || y[node] !== end.y) discs.push(discOf(drawing, node));
  }
  return discs;
}

/** The first choice of one route for each target in which no two meet. */
function chooseApart(offers: Route[][], chosen: Point[][]): Point[][] | undefined {
  if (chosen.length === offers.length) return chosen;
  // A few tries for each target keep the backtracking short, however many targets there are.
  let tries = offers.length - chosen.length > 3 ? 1 : Infinity;
  for (const { line } of offers[chosen.length]) {
    if (chosen.some((other) => linesMeet(line, other, SIBLING_CLEARANCE))) continue;
    const all = chooseApart(offers, [...chosen, line]);
    if (all || --tries === 0) return all;
  }
  return undefined;
}

/** Rays from the card's centre cannot cross each other, so they serve where no tidier routes do. */
function exitTowards(card: Box, end: Point): Point {
  const centre = centreOf(card);
  const overshoot = Math.max(
    Math.abs(end.x - centre.x) / (card.width / 2),
    Math.abs(end.y - centre.y) / (card.height / 2),
  );
  return overshoot > 0 ? between(centre, end, 1 / overshoot) : { x: card.x, y: centre.y };
}

function toRim(line: Point[], end: Disc): Point[] {
  const before = line[line.length - 2];
  const length = distance(before, end);
  return [...line.slice(0, -1), between(before, end, length > end.radius ? 1 - end.radius / length : 0)];
}
