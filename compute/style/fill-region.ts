// Spreads one group over its region, whatever the region's shape. Forces alone cannot carry a node across the gap
// between two letters, so each node is first given a seat, and neighbours seats near each other.
import { clamp, type Point, type Positions } from '@/compute/geometry';
import { neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { centroidOf, squaredDistance } from './spots';

/** Steps that one region may spend on swapping seats, and on evening them out. Large groups do without. */
const BUDGET = { swaps: 3e6, evening: 6e6 };
const MOST_ROUNDS = { swaps: 6, evening: 10 };

export interface Seating {
  graph: SimpleGraph;
  radius: Float32Array;
  /** The room that each node needs. */
  needs: Float64Array;
  /** A drawing of the graph, which says who is near whom. */
  drawing: Positions;
  /** Written to. Nodes of groups that are yet to be seated stand at their region's centre. */
  seats: Point[];
}

function varianceAlong(points: Point[], axis: 'x' | 'y'): number {
  const middle = centroidOf(points)[axis];
  return points.reduce((sum, point) => sum + (point[axis] - middle) ** 2, 0);
}

/** The middle of a bent or broken region may lie outside it. */
function spotAtHeartOf(spots: Point[]): Point {
  const middle = centroidOf(spots);
  return spots.reduce((best, spot) => (squaredDistance(spot, middle) < squaredDistance(best, middle) ? spot : best));
}

/** Halves the region across its length and the group the same way, until each node has a piece of its own. */
function bisect(members: number[], spots: Point[], seating: Seating): void {
  const { drawing, needs, seats } = seating;
  if (members.length === 1 || spots.length === 1) {
    for (const node of members) seats[node] = spotAtHeartOf(spots);
    return;
  }
  const axis = varianceAlong(spots, 'x') > varianceAlong(spots, 'y') ? 'x' : 'y';
  const nodes = members.toSorted((a, b) => drawing[axis][a] - drawing[axis][b]);
  const places = spots.toSorted((a, b) => a[axis] - b[axis]);
  const half = nodes.length >> 1;
  const needOf = (some: number[]): number => some.reduce((sum, node) => sum + needs[node], 0);
  const share = needOf(nodes.slice(0, half)) / needOf(nodes);
  const cut = clamp(Math.round(share * places.length), 1, places.length - 1);
  bisect(nodes.slice(0, half), places.slice(0, cut), seating);
  bisect(nodes.slice(half), places.slice(cut), seating);
}

function swapSeats(members: number[], { graph, seats, radius }: Seating): void {
  const lengthAt = (node: number): number => {
    let total = 0;
    for (const other of neighborsOf(graph, node)) total += Math.sqrt(squaredDistance(seats[node], seats[other]));
    return total;
  };
  const swap = (a: number, b: number): void => void ([seats[a], seats[b]] = [seats[b], seats[a]]);
  const ends = members.reduce((sum, node) => sum + neighborsOf(graph, node).length + 1, 0);
  const rounds = Math.min(MOST_ROUNDS.swaps, Math.floor(BUDGET.swaps / (ends * members.length)));
  for (let round = 0; round < rounds; round++) {
    for (const [place, a] of members.entries()) {
      for (const b of members.slice(0, place)) {
        if (Math.abs(radius[a] - radius[b]) > 0.5 * Math.max(radius[a], radius[b], 24)) continue;
        const before = lengthAt(a) + lengthAt(b);
        swap(a, b);
        if (lengthAt(a) + lengthAt(b) >= before) swap(a, b);
      }
    }
  }
}

/** Lloyd's method, with distances taken to a node's rim, so that a large node gets a large piece. */
function evenOut(members: number[], spots: Point[], { seats, radius }: Seating): void {
  const rounds = Math.min(MOST_ROUNDS.evening, Math.floor(BUDGET.evening / (members.length * spots.length)));
  for (let round = 0; round < rounds; round++) {
    const pieces = members.map((): Point[] => []);
    for (const spot of spots) {
      let [best, least] = [0, Infinity];
      for (let place = 0; place < members.length; place++) {
        const gap = Math.sqrt(squaredDistance(spot, seats[members[place]])) - radius[members[place]];
        if (gap < least) [best, least] = [place, gap];
      }
      pieces[best].push(spot);
    }
    pieces.forEach((piece, place) => piece.length > 0 && (seats[members[place]] = spotAtHeartOf(piece)));
  }
}

export function fillRegion(members: number[], spots: Point[], seating: Seating): void {
  bisect(members, spots, seating);
  swapSeats(members, seating);
  evenOut(members, spots, seating);
}
