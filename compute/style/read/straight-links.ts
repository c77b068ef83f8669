// A gentle curve turns too slowly to be seen in one place, but it misses the straight line between its two nodes.
import { tangentAt } from './edges';
import { STRIDE, type Maps } from './maps';
import type { FoundNode } from './nodes';

/** Every pair is tried, and in a hairball most lines run far before they fail. */
const MOST_NODES = 160;
/** Radians between a line and the tangent of an edge that runs along it. */
const TOLERANCE = 0.09;

export interface StraightLinks {
  count: number;
  /** The share of the clear edge cells that lie along them. */
  explained: number;
}

/** The clear cells that run along the line between two nodes; none unless an edge is drawn all the way. */
function cellsAlong(maps: Maps, tangents: Float32Array, from: FoundNode, to: FoundNode): number[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [steps, heading] = [Math.hypot(dx, dy) / STRIDE, Math.atan2(dy, dx)];
  const along: number[] = [];
  let [bare, across] = [0, 0];
  for (let step = 0; step < steps; step++) {
    const column = Math.floor((from.x + (dx * step) / steps) / STRIDE);
    const cell = Math.floor((from.y + (dy * step) / steps) / STRIDE) * maps.columns + column;
    const change = tangents[cell] - heading;
    if (maps.edge[cell] + maps.node[cell] + maps.label[cell] < 0.3) bare++;
    else if (Number.isNaN(change)) continue;
    else if (Math.abs(change - Math.PI * Math.round(change / Math.PI)) < TOLERANCE) along.push(cell);
    else across++;
    if (bare > 1 + steps / 12 || across > 4 + along.length) return [];
  }
  return along.length >= Math.max(2, 2 * across) ? along : [];
}

export function straightLinks(maps: Maps, nodes: FoundNode[], clearCells: number[]): StraightLinks {
  const tangents = new Float32Array(maps.edge.length).fill(NaN);
  for (const cell of clearCells) tangents[cell] = tangentAt(maps, cell);
  const covered = new Uint8Array(maps.edge.length);
  let count = 0;
  for (let first = 0; first < Math.min(nodes.length, MOST_NODES); first++) {
    for (let second = 0; second < first; second++) {
      const cells = cellsAlong(maps, tangents, nodes[first], nodes[second]);
      if (cells.length > 0) count++;
      for (const cell of cells) {
        // An edge is more than one cell wide.
        covered[cell - 1] = covered[cell] = covered[cell + 1] = 1;
        covered[cell - maps.columns] = covered[cell + maps.columns] = 1;
      }
    }
  }
  return { count, explained: clearCells.filter((cell) => covered[cell]).length / Math.max(1, clearCells.length) };
}
