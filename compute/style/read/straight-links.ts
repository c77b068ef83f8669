// A gentle curve turns too slowly to be seen in one place, but it misses the straight line between its two nodes.
import { tangentAt } from './edges';
import { STRIDE, type Maps } from './maps';
import type { FoundNode } from './nodes';

const MOST_NODES = 350;
/** Radians between a line and the tangent of an edge that runs along it. */
const TOLERANCE = 0.09;
/** Where a line is tried first, since most fail at once. */
const PROBES = [0.5, 0.3, 0.7];

export interface StraightLinks {
  count: number;
  /** The share of the clear edge cells that lie along them. */
  explained: number;
}

function runsAlong(maps: Maps, cell: number, heading: number): boolean {
  const change = tangentAt(maps, cell) - heading;
  return Math.abs(change - Math.PI * Math.round(change / Math.PI)) < TOLERANCE;
}

/** The cells of the line between two nodes, if an edge is drawn all along it. */
function lineBetween(maps: Maps, from: FoundNode, to: FoundNode): number[] | undefined {
  const cellAt = (share: number): number =>
    Math.floor((from.y + (to.y - from.y) * share) / STRIDE) * maps.columns +
    Math.floor((from.x + (to.x - from.x) * share) / STRIDE);
  const isBare = (cell: number): boolean => maps.edge[cell] + maps.node[cell] + maps.label[cell] < 0.3;
  if (PROBES.some((share) => isBare(cellAt(share)))) return undefined;
  const steps = Math.hypot(to.x - from.x, to.y - from.y) / STRIDE;
  const cells: number[] = [];
  let bare = 0;
  for (let step = 0; step < steps; step++) {
    cells.push(cellAt(step / steps));
    if (isBare(cells[step]) && ++bare > 1 + steps / 12) return undefined;
  }
  return cells;
}

export function straightLinks(maps: Maps, nodes: FoundNode[], clearCells: number[]): StraightLinks {
  const state = new Uint8Array(maps.edge.length);
  const [CLEAR, EXPLAINED] = [1, 2];
  for (const cell of clearCells) state[cell] = CLEAR;
  let [count, explained] = [0, 0];
  for (let first = 0; first < Math.min(nodes.length, MOST_NODES); first++) {
    for (let second = 0; second < first; second++) {
      const [from, to] = [nodes[first], nodes[second]];
      const clear = lineBetween(maps, from, to)?.filter((cell) => state[cell] >= CLEAR);
      if (!clear) continue;
      const heading = Math.atan2(to.y - from.y, to.x - from.x);
      const along = clear.filter((cell) => runsAlong(maps, cell, heading));
      if (along.length < Math.max(2, 0.7 * clear.length)) continue;
      count++;
      // An edge is more than one cell wide.
      for (const cell of along.flatMap((at) => [at, at - 1, at + 1, at - maps.columns, at + maps.columns])) {
        if (state[cell] !== CLEAR) continue;
        state[cell] = EXPLAINED;
        explained++;
      }
    }
  }
  return { count, explained: explained / Math.max(1, clearCells.length) };
}
