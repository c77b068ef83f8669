// The sketch knows nothing of the page's shape. Once groups have cells, exchanging two often shortens the edges between
// communities and the leaders.
import { pointAt, type Point, type Positions } from '@/compute/geometry';
import { forEachEdge } from '@/compute/graph/simple-graph';
import { sum } from '@/compute/numbers';
import { between, distance, nearestInBox } from '@/compute/segments';
import type { Arrangement } from './arrange';
import { copyOf, meanOf } from './points';
import type { Problem } from './problem';

/** With more groups than this, the sketch's neighbourhoods survive on the page. */
const MOST_GROUPS = 24;
/** How much all the leaders weigh against all the edges between groups. */
const LEADER_WEIGHT = 0.6;

/** As shares of the nodes, and of the area's diagonal. */
const SMALL = 0.1;
const STRANDED = 0.27;

/** The positions with whole groups moved, or the very same ones if no move helps. */
export function swapGroups(problem: Problem, { positions, cards }: Arrangement): Positions {
  const { groups, groupOf, graph } = problem;
  if (groups.length > MOST_GROUPS) return positions;
  const edges = groups.map(() => groups.map(() => 0));
  forEachEdge(graph, (low, high) => {
    if (groupOf[low] !== groupOf[high]) edges[groupOf[low]][groupOf[high]]++;
  });
  const bridges = edges.flatMap((row, from) => row.flatMap((count, to) => (count > 0 ? [{ from, to, count }] : [])));
  const bridgeCount = sum(bridges.map(({ count }) => count));
  const leaders = problem.cards.flatMap(({ targets }, card) =>
    targets.map(({ node }) => ({ card: cards[card], group: groupOf[node] })),
  );

  const strain = (places: Point[]): number => {
    let total = 0;
    for (const { from, to, count } of bridges) total += (count * distance(places[from], places[to]) ** 2) / bridgeCount;
    for (const { card, group } of leaders) {
      total += (LEADER_WEIGHT * distance(places[group], nearestInBox(card, places[group])) ** 2) / leaders.length;
    }
    return total;
  };

  const centres = groups.map(({ members }) => meanOf(members.map((node) => pointAt(positions, node))));
  const movable = [...groups.keys()].filter(
    (group) => !groups[group].tray && !groups[group].members.some((node) => problem.pinned.has(node)),
  );
  let places = centres;
  let least = strain(places);
  for (let before = Infinity; least < before;) {
    before = least;
    for (const one of movable) {
      for (const other of movable.filter((group) => group < one)) {
        const swapped = places.with(one, places[other]).with(other, places[one]);
        const value = strain(swapped);
        if (value < 0.99 * least) [places, least] = [swapped, value];
      }
    }
  }

  // A small group has no equal to exchange with, so one that is stranded far from its partners just moves to them.
  for (const group of movable.filter((each) => groups[each].members.length <= SMALL * graph.nodeCount)) {
    const partners = bridges
      .filter(({ from, to }) => from === group || to === group)
      .flatMap(({ from, to, count }) => Array<Point>(count).fill(places[from === group ? to : from]));
    const stranded =
      partners.length > 0 &&
      distance(places[group], meanOf(partners)) > STRANDED * Math.hypot(problem.area.width, problem.area.height);
    if (stranded) places = places.with(group, between(places[group], meanOf(partners), 0.75));
  }
  if (places === centres) return positions;

  const moved = copyOf(positions);
  groupOf.forEach((group, node) => {
    moved.x[node] += places[group].x - centres[group].x;
    moved.y[node] += places[group].y - centres[group].y;
  });
  return moved;
}
