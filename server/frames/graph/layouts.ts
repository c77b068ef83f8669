// The layouts of a graph frame. Their parameters are declared in collab/frames/graph-choices.ts.
import type { GraphLayout } from '@/collab/document/records/graph';
import { attributeIn, measureIn } from '@/collab/document/records/style';
import type { ParameterValues } from '@/collab/frames/parameters';
import { formatValue } from '@/collab/scene/graph/format-value';
import { InputError } from '@/compute/errors';
import type { Analysis } from '@/compute/facts/analysis';
import { centredBox, centreOf, type Box, type Point, type Positions } from '@/compute/geometry';
import { degreeOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { takeNumbers } from '@/compute/graph/take-rows';
import { circularLayout } from '@/compute/layout/circular';
import { fitInto } from '@/compute/layout/fit';
import { forceAtlasLayout, type ForceSettings } from '@/compute/layout/force-atlas';
import { placeNewNodes } from '@/compute/layout/place-new';
import { separateNodes } from '@/compute/layout/separate';
import { stressLayout, type StressRun } from '@/compute/layout/stress';
import { rangeOf } from '@/compute/numbers';
import type { Mask } from '@/compute/style/mask';
import { transferLayout } from '@/compute/style/transfer-layout';
import { nodeValues } from '@/server/frames/view/field-values';

/** How much wider than high a free drawing may be pulled, to fill the page. */
const STRETCH = 1.35;
/** A handful of nodes does not fill the page: each has at most a square of this side. */
const MOST_ROOM = 190;
/** The strip along the foot of a scatter plot, for the nodes that lack a value. */
const GUTTER = 50;

export interface LayoutTask {
  analysis: Analysis;
  /** The drawn nodes, as rows of the analysed graph, and the graph that is drawn among them. */
  nodes: Int32Array;
  graph: SimpleGraph;
  membership: Int32Array;
  radius: Float32Array;
  area: Box;
  pinned: Map<number, Point>;
  values: ParameterValues;
  /** Where the nodes are now, if they are to move as little as they can. NaN for a new one. */
  earlier?: Positions;
  run: StressRun;
}

/** `note` is for the caption. */
type Layout = (task: LayoutTask) => { positions: Positions; note?: string };

function roomFor(count: number, area: Box): Box {
  const scale = Math.min(1, MOST_ROOM * Math.sqrt(count / (area.width * area.height)));
  return centredBox(centreOf(area), { width: area.width * scale, height: area.height * scale });
}

/** Undefined where too few nodes have a place for the rest to settle among them. */
function keptPlaces({ graph, earlier, area }: LayoutTask): Positions | undefined {
  if (!earlier || earlier.x.filter(Number.isFinite).length < Math.min(graph.nodeCount / 4, 50)) return undefined;
  placeNewNodes(graph, earlier, area);
  return earlier;
}

/** A layout in which places mean nothing by themselves, so that a change to the graph need move no node. */
function free(layOut: (task: LayoutTask, run: StressRun) => Positions): Layout {
  return (task) => {
    const { graph, area, radius, run } = task;
    const kept = keptPlaces(task);
    if (kept) return { positions: kept };
    const fit = (drawing: Positions): Positions => fitInto(drawing, roomFor(graph.nodeCount, area), STRETCH);
    const positions = fit(layOut(task, { ...run, onInterim: (interim) => run.onInterim?.(fit(interim)) }));
    separateNodes(positions, 2.4 * radius.toSorted()[Math.floor(radius.length * 0.75)]);
    return { positions: fit(positions) };
  };
}

/** A picture's or a sketch's, which takes the place of any other. */
export function shaped(mask: Mask, sparsity: number, room: Box): Layout {
  return (task) => {
    const { seed, onProgress } = task.run;
    const transfer = { ...task, mask, sparsity, room, area: room, blocked: [] };
    return { positions: keptPlaces(task) ?? transferLayout(transfer, { seed, onProgress }) };
  };
}

const collator = new Intl.Collator('en', { numeric: true });

const circular: Layout = ({ analysis, nodes, membership, area, values, earlier }) => {
  const { labels } = analysis.dataset.nodes;
  const degree = (node: number): number => degreeOf(analysis.graph, nodes[node]);
  const group = (node: number): number => (membership[node] < 0 ? nodes.length : membership[node]);
  const centre = centreOf(area);
  // Within its group a node keeps its turn, from the top and clockwise. A new one has none, and comes last.
  const turn = (node: number): number =>
    earlier && Number.isFinite(earlier.x[node])
      ? (Math.atan2(earlier.x[node] - centre.x, centre.y - earlier.y[node]) + 2 * Math.PI + 1e-4) % (2 * Math.PI)
      : 7;
  const orders: Record<string, (a: number, b: number) => number> = {
    community: (a, b) => group(a) - group(b) || turn(a) - turn(b) || degree(b) - degree(a),
    degree: (a, b) => degree(b) - degree(a),
    name: (a, b) => collator.compare(labels[nodes[a]], labels[nodes[b]]),
    file: (a, b) => a - b,
  };
  const { x, y } = circularLayout([...nodes.keys()].sort(orders[String(values.order)]));
  const room = roomFor(nodes.length, area);
  const reach = Math.min(room.width, room.height) / 2;
  return {
    positions: { x: x.map((value) => centre.x + reach * value), y: y.map((value) => centre.y + reach * value) },
  };
};

const file: Layout = ({ analysis, nodes, graph, area, values }) => {
  const own = analysis.dataset.nodes.positions;
  if (!own) throw new InputError('The file brings no positions. Choose another layout.');
  const [x, y] = [takeNumbers(own.x, nodes), takeNumbers(own.y, nodes)];
  const positions = fitInto({ x, y: values.flip ? y.map((value) => -value) : y }, area);
  placeNewNodes(graph, positions, area);
  return { positions };
};

function axisOf({ analysis, nodes }: LayoutTask, field: string): { numbers: Float64Array; words: string } {
  const name = measureIn(field) ?? attributeIn(field) ?? field;
  const found = nodeValues(analysis, field);
  const numbers = found && 'numbers' in found ? takeNumbers(found.numbers, nodes) : undefined;
  if (!numbers?.some(Number.isFinite))
    throw new InputError(`The nodes have no numbers or dates under “${name}”, so it cannot be an axis.`);
  const { least, greatest } = rangeOf(numbers);
  const unit = found && 'isDate' in found && found.isDate ? 'date' : undefined;
  const text = (value: number): string =>
    !unit && Number.isSafeInteger(value) ? String(value) : formatValue(value, unit);
  return { numbers, words: `${name}, from ${text(least)} to ${text(greatest)}` };
}

const attributes: Layout = (task) => {
  const { area, values, nodes } = task;
  const [across, up] = [axisOf(task, String(values.x)), axisOf(task, String(values.y))];
  const lacking = [...nodes.keys()].filter((node) => !Number.isFinite(across.numbers[node] + up.numbers[node]));
  const plot = { ...area, height: area.height - (lacking.length > 0 ? GUTTER : 0) };
  const positions = fitInto({ x: across.numbers, y: up.numbers.map((value) => -value) }, plot, Infinity);
  for (const [place, node] of lacking.entries()) {
    positions.x[node] = area.x + (area.width * (place + 0.5)) / lacking.length;
    positions.y[node] = area.y + area.height;
  }
  const foot =
    lacking.length > 0 ? ` The bottom row has the ${lacking.length.toLocaleString('en')} without both values.` : '';
  return { positions, note: `Across: ${across.words}. Up: ${up.words}.${foot}` };
};

export const LAY_OUT: Record<GraphLayout, Layout> = {
  stress: free(({ graph }, run) => stressLayout(graph, run)),
  force: free(({ graph, values }, run) => forceAtlasLayout(graph, values as unknown as ForceSettings, run)),
  circular,
  file,
  attributes,
};
