// Where the nodes of an exploration stand. Only a new subgraph is laid out; whatever else happens, no node moves.
import { regionsOf } from '@/collab/scene/poster/page';
import { centredBox, centreOf, grow, type Point, type Positions } from '@/compute/geometry';
import { inducedSubgraph, neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { alignWith } from '@/compute/layout/align';
import { fitInto } from '@/compute/layout/fit';
import { makeRoom } from '@/compute/layout/make-room';
import type { GroupShape } from '@/compute/layout/place-group';
import { separateNodes } from '@/compute/layout/separate';
import { spreadDiscs } from '@/compute/layout/spread-discs';
import { stressLayout } from '@/compute/layout/stress';
import { transferLayout } from '@/compute/style/transfer-layout';
import { formerPositions, pinnedAmong } from '@/server/frames/view/places';
import { HALO_ROOM, Placement } from './placement';
import type { ExplorationInput } from './types';

/** Each node has at most a square of this side, which leaves a small subgraph a margin to be expanded into. */
const MOST_ROOM = 170;
const STRETCH = 1.7;
/** Making room for names takes time with the square of this. */
const MOST_NAMED = 400;
/** Up to this share of the nodes can be fitted in among those that stay, as when an edit lets the next best in. */
const MOST_NEW = 1 / 3;
/** Around a node that is fitted in, so that its edges can be seen. */
const ELBOW_ROOM = 20;

export interface Sketch {
  ids: string[];
  labels: string[];
  graph: SimpleGraph;
  radius: Float32Array;
  membership: Int32Array;
  groups: { anchor: number; shape: GroupShape; members: number[] }[];
}

function layOutCore(
  core: number[],
  graph: SimpleGraph,
  { footprints, area }: Placement,
  earlier: Positions,
  seed: number,
): Point[] {
  const drawing = stressLayout(inducedSubgraph(graph, core), { seed });
  const before = {
    x: Float32Array.from(core, (node) => earlier.x[node]),
    y: Float32Array.from(core, (node) => earlier.y[node]),
  };
  const scale = Math.min(1, MOST_ROOM * Math.sqrt(core.length / (area.width * area.height)));
  const size = { width: area.width * scale, height: area.height * Math.sqrt(scale) };
  const room = grow(centredBox(centreOf(area), size), -24);
  const fitted = fitInto(
    before.x.filter(Number.isFinite).length > 2 ? alignWith(drawing, before) : drawing,
    room,
    STRETCH,
  );
  if (core.length > MOST_NAMED) {
    separateNodes(fitted, 2 * Math.max(...footprints.map(({ radius }) => radius - HALO_ROOM)));
    const { x, y } = fitInto(fitted, room, STRETCH);
    return core.map((_, place) => ({ x: x[place], y: y[place] }));
  }
  const points = core.map((_, place) => ({
    x: (fitted.x[place] - area.x) / area.width,
    y: (fitted.y[place] - area.y) / area.height,
  }));
  const order = [...core.keys()].sort((a, b) => footprints[core[b]].radius - footprints[core[a]].radius);
  makeRoom([
    {
      size: area,
      points: order.map((place) => points[place]),
      footprints: order.map((place) => footprints[core[place]]),
    },
  ]);
  return points.map(({ x, y }) => ({ x: area.x + x * area.width, y: area.y + y * area.height }));
}

function fitInNewcomers(placement: Placement, graph: SimpleGraph, newcomers: number[]): void {
  for (const node of newcomers) {
    const neighbour = neighborsOf(graph, node).find((other) => placement.has(other));
    const anchor = neighbour === undefined ? centreOf(placement.area) : placement.placeOf(neighbour);
    placement.fitIn('column', [node], anchor, ELBOW_ROOM);
  }
}

/** The layout knows nothing of where people have put nodes, so whatever lands on one of those steps aside. */
function stepAsideFromPins(placement: Placement, core: number[]): void {
  const pinned = core.filter((node) => placement.pinned.has(node));
  for (const node of core) {
    if (placement.pinned.has(node) || !pinned.some((other) => placement.areTouching(node, other))) continue;
    const at = placement.placeOf(node);
    placement.takeOut(node);
    placement.fitIn('column', [node], at, HALO_ROOM);
  }
}

/** `stays` says that every node that has a place keeps it. */
export function layOutExploration(sketch: Sketch, input: ExplorationInput, seed: number, stays: boolean): Positions {
  const { ids, graph, radius, groups } = sketch;
  const { page, pins, previous, revision, style } = input;
  const { area } = regionsOf(page);
  const known = revision?.type === 'restore' ? { ids: revision.places.ids, positions: revision.places } : previous;
  const positions = formerPositions(ids, known, stays ? pins : undefined);
  const discs = { radius, area, pinned: pinnedAmong(ids, pins), blocked: [] };
  const placement = new Placement(sketch, positions, discs.pinned, area);

  const members = new Set(groups.flatMap((group) => group.members));
  const core = [...ids.keys()].filter((node) => !members.has(node));
  const newcomers = core.filter((node) => !placement.has(node));
  if (stays && newcomers.length <= MOST_NEW * core.length) {
    fitInNewcomers(placement, graph, newcomers);
  } else if (style.mask && core.length > 0) {
    const { mask, sparsity } = style;
    return transferLayout({ ...sketch, ...discs, mask, sparsity, room: area }, { seed });
  } else if (core.length > 0) {
    // A new layout that was asked for need not look like the last.
    const earlier = revision ? positions : { x: positions.x.map(() => NaN), y: positions.y };
    layOutCore(core, graph, placement, earlier, seed).forEach((point, place) => placement.put(core[place], point));
    for (const node of members) placement.takeOut(node);
    stepAsideFromPins(placement, core);
  }

  for (const { anchor, shape, members: own } of groups) {
    const waiting = own.filter((node) => !placement.has(node));
    if (waiting.length > 0) placement.fitIn(shape, waiting, placement.placeOf(anchor), 2);
  }
  if (input.styleChanges.radii) spreadDiscs(positions, discs);
  return positions;
}
