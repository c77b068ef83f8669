// Edges are read by following the tangent maps, which shows how they turn and evens out the width along them.
import type { Maps } from './maps';
import { mean, median, thinned } from './statistics';

const MOST_TRACES = 1000;
/** In cells, each way. */
const REACH = 18;
/** In cells. */
const WIDEST_CROSSING = 3;
/** A sharper turn from one cell to the next is a crossing. */
const SHARPEST_TURN = 0.22;

export interface Trace {
  /** In cells. */
  length: number;
  /** Radians from one end to the other. */
  turn: number;
  /** The turn, as far as it is steady: noise and a jump to another edge are not. */
  arc: number;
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

/** A cell of a trace, its place along it, and the angle of the tangent there to that at the start. */
interface Step {
  cell: number;
  along: number;
  turn: number;
}

/** `way` is 1 to follow the tangent at the start, and -1 to go against it. */
function follow(maps: Maps, start: number, way: number): Step[] {
  const heading = tangentAt(maps, start);
  let [x, y] = [start % maps.columns, Math.floor(start / maps.columns)];
  const steps: Step[] = [];
  let [turn, lost] = [0, 0];
  for (let along = 1; along <= REACH && lost <= WIDEST_CROSSING; along++) {
    x += way * Math.cos(heading + turn);
    y += way * Math.sin(heading + turn);
    const [column, row] = [Math.round(x), Math.round(y)];
    const cell = row * maps.columns + column;
    if (column < 0 || column >= maps.columns || row < 0 || row >= maps.rows || maps.edge[cell] < 0.3) break;
    const change = tangentAt(maps, cell) - heading - turn;
    // A tangent has no direction, so it is the same after half a turn.
    const least = change - Math.PI * Math.round(change / Math.PI);
    const isCrossing = Math.abs(least) > SHARPEST_TURN || coherenceAt(maps, cell) < 0.7;
    lost = isCrossing ? lost + 1 : 0;
    if (isCrossing) continue;
    turn += least;
    steps.push({ cell, along: way * along, turn });
  }
  return steps;
}

/** By least squares: how far the trace turns from end to end, and that times how steadily it does so. */
function turnOf(steps: Step[]): Pick<Trace, 'turn' | 'arc'> {
  const places = steps.map(({ along }) => along);
  const [middle, meanTurn] = [mean(places), mean(steps.map(({ turn }) => turn))];
  let [both, placeSpread, turnSpread] = [0, 1e-9, 1e-9];
  for (const { along, turn } of steps) {
    both += (along - middle) * (turn - meanTurn);
    placeSpread += (along - middle) ** 2;
    turnSpread += (turn - meanTurn) ** 2;
  }
  const turn = Math.abs(both / placeSpread) * (Math.max(...places) - Math.min(...places));
  return { turn, arc: turn * (both ** 2 / (placeSpread * turnSpread)) ** 2 };
}

export function traceEdges(maps: Maps, clearCells: readonly number[]): Trace[] {
  return thinned(clearCells, MOST_TRACES).map((start) => {
    const steps = [{ cell: start, along: 0, turn: 0 }, ...follow(maps, start, 1), ...follow(maps, start, -1)];
    const cells = steps.map(({ cell }) => cell);
    return {
      length: cells.length,
      ...turnOf(steps),
      widthLevel: median(cells.map((cell) => maps.width[cell])),
      curved: mean(cells.map((cell) => maps.curved[cell])),
      bend: Math.hypot(...[maps.bendX, maps.bendY].map((map) => mean(cells.map((cell) => 2 * map[cell] - 1)))),
    };
  });
}
