// The maps of a whole picture, summed up in the numbers that the head takes. A change here needs a new head.
import { clearEdgeCells, traceEdges, type Trace } from './edges';
import { sizeToLevel, STRIDE, type Maps, type Pixels } from './maps';
import { findNodes, type FoundNode } from './nodes';
import { sparsityOf } from './sparsity';
import { mean, quantiles, shareAbove } from './statistics';
import { straightLinks } from './straight-links';
import { textureOf } from './texture';

const SPREAD = [0, 0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98, 1];
const SURE = 0.55;
/** In cells. */
const LONG_TRACE = 8;

export interface Findings {
  nodes: FoundNode[];
  edgeCells: number[];
  summary: number[];
}

const logCount = (count: number): number => Math.log1p(count) / 5;

function weightedMean(values: Float32Array, weights: Float32Array): number {
  let [sum, total] = [0, 1e-6];
  for (let cell = 0; cell < values.length; cell++) {
    sum += values[cell] * weights[cell] ** 2;
    total += weights[cell] ** 2;
  }
  return sum / total;
}

function cellsAbove(map: Float32Array, threshold: number): number {
  let count = 0;
  for (let cell = 0; cell < map.length; cell++) if (map[cell] > threshold) count++;
  return count;
}

/** Quantiles, and how far each lies from the median. */
function spreadOf(levels: number[]): number[] {
  const spread = quantiles(levels, SPREAD);
  return [...spread, ...spread.map((level) => Math.abs(level - spread[SPREAD.indexOf(0.5)]))];
}

/** The surest nodes: in a picture where none is sure, the better half. */
export function sureNodes(nodes: FoundNode[]): FoundNode[] {
  return nodes.filter(({ confidence }, rank) => confidence > SURE || rank < nodes.length / 2);
}

function nodeSummary(maps: Maps, nodes: FoundNode[]): number[] {
  const sure = sureNodes(nodes);
  const largest = sure.toSorted((a, b) => b.r - a.r).slice(0, 8);
  const at = (map: Float32Array, some = sure): number[] => some.map(({ cell }) => map[cell]);
  const [width, height] = [maps.columns * STRIDE, maps.rows * STRIDE];
  return [
    ...spreadOf(sure.map(({ r }) => sizeToLevel(r))),
    ...spreadOf(nodes.map(({ r }) => sizeToLevel(r))),
    ...[sparsityOf(nodes, width, height), sparsityOf(sure, width, height)],
    ...[logCount(nodes.length), logCount(sure.length), mean(at(maps.centre, nodes))],
    ...[mean(at(maps.hollow)), shareAbove(at(maps.hollow), 0.5), weightedMean(maps.hollow, maps.centre)],
    ...[mean(at(maps.named)), shareAbove(at(maps.named), 0.5), mean(at(maps.named, largest))],
  ];
}

function edgeSummary(maps: Maps, cells: number[], traces: Trace[]): number[] {
  const long = traces.filter(({ length }) => length >= LONG_TRACE);
  const turns = long.map(({ turn }) => turn);
  const curved = traces.map((trace) => trace.curved);
  const bends = traces.map(({ bend }) => bend);
  const arcs = long.map(({ arc }) => Math.sqrt(arc));
  const short = traces.filter(({ length }) => length > 2 && length < LONG_TRACE);
  return [
    ...spreadOf((long.length > 0 ? long : traces).map(({ widthLevel }) => widthLevel)),
    ...spreadOf(cells.map((cell) => maps.width[cell])),
    ...quantiles(turns, [0.25, 0.5, 0.75]).map(Math.sqrt),
    ...[shareAbove(turns, 0.06), shareAbove(turns, 0.15), long.length / Math.max(1, traces.length)],
    ...[...quantiles(curved, [0.1, 0.25, 0.5, 0.75]), shareAbove(curved, 0.5), weightedMean(maps.curved, maps.edge)],
    // Short edges count as much as long ones, so their ends have a say.
    weightedMean(
      maps.curved,
      maps.edge.map((edge, cell) => edge * maps.saliency[cell]),
    ),
    ...quantiles(bends, [0.1, 0.25, 0.5, 0.75, 0.9]).map(Math.sqrt),
    ...quantiles(
      short.map(({ turn }) => turn),
      [0.5],
    ).map(Math.sqrt),
    ...quantiles(arcs, [0.25, 0.5, 0.75, 0.9]),
    ...[shareAbove(arcs, 0.15), shareAbove(arcs, 0.25)],
    logCount(cells.length),
  ];
}

function pageSummary(maps: Maps, nodes: number): number[] {
  const [label, otherText] = [cellsAbove(maps.label, 0.5), cellsAbove(maps.otherText, 0.5)];
  return [
    ...[logCount(label), logCount(otherText), logCount(label / (nodes + 1)), logCount(cellsAbove(maps.label, 0.9))],
    ...[logCount(cellsAbove(maps.edge, 0.5)), logCount(cellsAbove(maps.node, 0.5)), mean(maps.saliency)],
    ...[mean(maps.photograph), cellsAbove(maps.photograph, 0.5) / maps.photograph.length],
    weightedMean(maps.photograph, maps.saliency),
  ];
}

export function summarise(pixels: Pixels, maps: Maps): Findings {
  const nodes = findNodes(maps);
  const edgeCells = clearEdgeCells(maps);
  const straight = straightLinks(maps, nodes, edgeCells);
  const summary = [
    ...nodeSummary(maps, nodes),
    ...edgeSummary(maps, edgeCells, traceEdges(maps, edgeCells)),
    ...[straight.explained, logCount(straight.count), Math.min(2, straight.count / (nodes.length + 1))],
    ...pageSummary(maps, nodes.length),
    ...textureOf(pixels),
  ];
  return { nodes, edgeCells, summary };
}
