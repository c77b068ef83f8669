// Edges are read by following the tangent maps, which shows how they turn and evens out the width along them.
import type { Maps } from './maps';
import { mean, median, thinned } from './statistics';

const MOST_TRACES = 1500;
/** In cells, each way. */
const REACH = 12;
/** A sharper turn from one cell to the next is a crossing. */
const SHARPEST_TURN = 0.3;

export interface Trace {
  /** In cells. */
  length: number;
  /** Radians from one end to the other. */
  turn: number;
  widthLevel: number;
  curved: number;
  /** The length of the mean of the bend maps: errors point every way, and cancel. */
  bend: number;
}

export function tangentAt(maps: Maps, cell: number): number {
  return Math.atan2(maps.tangentSin[cell] - 0.5, maps.tangentCos[cell] - 0.5) / 2;
}

/** Near 1 on a lone edge, and near 0 where edges cross. */
function coherenceAt(maps: Maps, cell: number): number {
  return 2 * Math.sqrt((maps.tangentSin[cell] - 0.5) ** 2 + (maps.tangentCos[cell] - 0.5) ** 2);
}

/** The cells that show one edge, clear of nodes, text and other edges. */
export function clearEdgeCells(maps: Maps): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < maps.edge.length; cell++) {
    const isClear = maps.edge[cell] > 0.6 && maps.node[cell] < 0.2 && maps.label[cell] < 0.3;
    if (isClear && coherenceAt(maps, cell) > 0.75) cells.push(cell);
  }
  return cells;
}

function follow(maps: Maps, start: number, heading: number): { cells: number[]; turn: number } {
  let [x, y] = [start % maps.columns, Math.floor(start / maps.columns)];
  const cells: number[] = [];
  let turn = 0;
  while (cells.length < REACH) {
    x += Math.cos(heading + turn);
    y += Math.sin(heading + turn);
    const [column, row] = [Math.round(x), Math.round(y)];
    const cell = row * maps.columns + column;
    if (column < 0 || column >= maps.columns || row < 0 || row >= maps.rows || maps.edge[cell] < 0.3) break;
    const change = tangentAt(maps, cell) - heading - turn;
    // A tangent has no direction, so it is the same after half a turn.
    const least = change - Math.PI * Math.round(change / Math.PI);
    if (Math.abs(least) > SHARPEST_TURN || coherenceAt(maps, cell) < 0.6) break;
    turn += least;
    cells.push(cell);
  }
  return { cells, turn };
}

export function traceEdges(maps: Maps, clearCells: readonly number[]): Trace[] {
  return thinned(clearCells, MOST_TRACES).map((start) => {
    const heading = tangentAt(maps, start);
    const [ahead, behind] = [follow(maps, start, heading), follow(maps, start, heading + Math.PI)];
    const cells = [start, ...ahead.cells, ...behind.cells];
    return {
      length: cells.length,
      turn: Math.abs(ahead.turn - behind.turn),
      widthLevel: median(cells.map((cell) => maps.width[cell])),
      curved: mean(cells.map((cell) => maps.curved[cell])),
      bend: Math.hypot(...[maps.bendX, maps.bendY].map((map) => mean(cells.map((cell) => 2 * map[cell] - 1)))),
    };
  });
}
