import { polygonArea, polygonContains } from 'd3-polygon';
import Flatbush from 'flatbush';
import { panelOf } from '@/collab/document/appearances';
import { itemKey, type Item } from '@/collab/document/items';
import { rotated } from '@/collab/elements/plane';
import { pointAlong, type Course } from '@/collab/scene/graph/courses';
import type { Part, Scene, SceneCommunity, ScenePanel } from '@/collab/scene/scene';
import type { SceneNodes } from '@/collab/scene/shapes';
import { fitText, textWidth } from '@/collab/scene/text/measure';
import {
  boxAround,
  boxesOverlap,
  centreOf,
  containsBox,
  containsPoint,
  type Box,
  type Point,
} from '@/compute/geometry';
import { distance, distanceToLine, distanceToSegment } from '@/compute/segments';
import { frameItem, type Picture } from './pictures';

export interface Hit {
  item: Item;
  /** On the empty ground of a frame or a panel, rather than on its name or on something in it. */
  background: boolean;
}

/** In pixels of the screen. */
const NODE_REACH = 4;
/** On the page: half the width of its line. */
const CHAIN_REACH = 3;
const CURVE_STEPS = 12;
export const NAME = { font: 'sans', size: 12, height: 24 } as const;

const indices = new WeakMap<SceneNodes, Flatbush>();

function nodesIn(nodes: SceneNodes, box: Box): number[] {
  if (nodes.ids.length === 0) return [];
  let index = indices.get(nodes);
  if (!index) {
    index = new Flatbush(nodes.ids.length);
    for (const [node, radius] of nodes.radius.entries()) {
      const [x, y] = [nodes.positions.x[node], nodes.positions.y[node]];
      index.add(x - radius, y - radius, x + radius, y + radius);
    }
    index.finish();
    indices.set(nodes, index);
  }
  return index.search(box.x, box.y, box.x + box.width, box.y + box.height);
}

export function holds({ box, rotation = 0 }: Pick<Part, 'box' | 'rotation'>, point: Point): boolean {
  return containsPoint(box, rotated(point, centreOf(box), -rotation));
}

/** The top one. */
export const panelAt = (scene: Scene, point: Point): ScenePanel | undefined =>
  scene.panels?.findLast((panel) => holds(panel, point));

/** In a comic, what lies under another panel, or was panned out of its own, cannot be picked. */
const showsIn = (panel: ScenePanel | undefined, id: string): boolean => panelOf(id) === panel?.item.id;

/** The name above a frame, which keeps its size on the screen. */
export function nameTag({ frame, box, behind }: Picture, zoom: number): { text: string; box: Box } {
  const text = fitText(
    behind ? `${frame.name} · figures not yet up to date` : frame.name,
    NAME.font,
    NAME.size,
    box.width * zoom,
  );
  const [width, height] = [(textWidth(text, NAME.font, NAME.size) + NAME.size) / zoom, NAME.height / zoom];
  return { text, box: { x: box.x, y: box.y - height, width, height } };
}

/** A name wins over a hull. Of hulls that overlap, the smallest has no other place to be picked. */
function hullAt<Hulled extends Pick<SceneCommunity, 'hull' | 'labelBox'>>(
  all: Hulled[],
  point: Point,
): Hulled | undefined {
  const outline = ({ hull }: Hulled): [number, number][] => hull.map(({ x, y }) => [x, y]);
  const area = (each: Hulled): number => Math.abs(polygonArea(outline(each)));
  const named = all.find(({ labelBox }) => labelBox && containsPoint(labelBox, point));
  const around = all.filter((each) => each.hull.length > 0 && polygonContains(outline(each), [point.x, point.y]));
  return named ?? around.sort((a, b) => area(a) - area(b)).at(0);
}

function gapToCourse(course: Course, point: Point): number {
  const { from, to, bend, loop } = course;
  if (loop) return Math.abs(distance(loop, point) - loop.radius);
  if (bend === 0) return distanceToSegment(point, from, to);
  return distanceToLine(
    point,
    Array.from({ length: CURVE_STEPS + 1 }, (_, step) => pointAlong(course, step / CURVE_STEPS)),
  );
}

/** A quick test that spares most edges the exact one. */
function passesBy({ from, control, to, loop }: Course, { x, y }: Point, far: number): boolean {
  return (
    !loop &&
    (x < Math.min(from.x, control.x, to.x) - far ||
      x > Math.max(from.x, control.x, to.x) + far ||
      y < Math.min(from.y, control.y, to.y) - far ||
      y > Math.max(from.y, control.y, to.y) + far)
  );
}

function edgeAt(scene: Scene, point: Point, reach: number): string | undefined {
  const [{ courses, widths, ids }, panel] = [scene.edges, panelAt(scene, point)];
  let best: { edge: number; gap: number } | undefined;
  courses.forEach((course, edge) => {
    if (passesBy(course, point, reach + widths[edge])) return;
    const gap = gapToCourse(course, point) - widths[edge] / 2;
    if (gap < (best?.gap ?? reach) && showsIn(panel, ids[edge])) best = { edge, gap };
  });
  return best && ids[best.edge];
}

/** A label wins over a line. */
function chainAt({ chains = [] }: Scene, point: Point, reach: number): string | undefined {
  const gaps = chains.map(({ lines, labels }) =>
    labels.some((box) => containsPoint(box, point))
      ? -1
      : Math.min(...lines.map((line) => distanceToLine(point, line))),
  );
  const least = Math.min(...gaps);
  return least <= reach + CHAIN_REACH ? chains[gaps.indexOf(least)].id : undefined;
}

/** A hull is full of edges. They are reached once it, or one of them, is selected. */
function groundAt(scene: Scene, frameId: string, point: Point, reach: number, selection?: Item[]): Item | undefined {
  const chain = chainAt(scene, point, reach);
  if (chain !== undefined) return { type: 'chain', frameId, id: chain };
  const panel = panelAt(scene, point);
  const shown = scene.hulls.filter(({ members }) => showsIn(panel, scene.nodes.ids[members[0]]));
  const [own, community] = [hullAt(shown, point), hullAt(scene.communities, point)];
  const hull: Item | undefined = own
    ? { type: 'hull', frameId, id: own.id }
    : community && { type: 'community', frameId, id: community.node };
  const isOpen =
    selection && (!hull || selection.some((item) => item.type === 'edge' || itemKey(item) === itemKey(hull)));
  const edge = isOpen ? edgeAt(scene, point, reach) : undefined;
  return edge === undefined ? hull : { type: 'edge', frameId, id: edge };
}

function pickInside(
  { frame, box, scene }: Picture,
  onBoard: Point,
  zoom: number,
  selection?: Item[],
): Item | undefined {
  if (!scene) return undefined;
  const point = { x: onBoard.x - box.x, y: onBoard.y - box.y };
  const { ids, positions, radius } = scene.nodes;
  const gapTo = (node: number): number =>
    Math.hypot(positions.x[node] - point.x, positions.y[node] - point.y) - radius[node];
  const reach = NODE_REACH / zoom;
  const panel = panelAt(scene, point);
  const part = scene.parts
    .filter((each) => holds(each, point) && (each.layer ?? 0) >= (panel?.layer ?? 0))
    .sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0))
    .at(-1);
  if (part?.layer !== undefined) return part.item;
  const near = nodesIn(scene.nodes, boxAround(point, reach)).filter(
    (node) => gapTo(node) <= reach && showsIn(panel, ids[node]),
  );
  // Of nodes that overlap under the pointer, the smallest has no other place to be picked.
  near.sort((a, b) => Math.max(gapTo(a), 0) - Math.max(gapTo(b), 0) || radius[a] - radius[b]);
  if (near.length > 0) return { type: 'node', frameId: frame.id, id: ids[near[0]] };
  return part?.item ?? groundAt(scene, frame.id, point, reach, selection) ?? panel?.item;
}

/** What lies on top at a point of the board. Edges are passed over unless the `selection` is given. */
export function pick(pictures: Picture[], point: Point, zoom: number, selection?: Item[]): Hit | null {
  for (const picture of pictures.toReversed()) {
    const frame = frameItem(picture.frame.id);
    if (containsPoint(nameTag(picture, zoom).box, point)) return { item: frame, background: false };
    if (!containsPoint(picture.box, point)) continue;
    const item = pickInside(picture, point, zoom, selection);
    return { item: item ?? frame, background: !item || item.type === 'panel' };
  }
  return null;
}

/** What a marquee selects: each frame or panel that it holds whole, and of the others the nodes and cards that it touches. */
export function pickWithin(pictures: Picture[], marquee: Box): Item[] {
  return pictures.flatMap(({ frame, box, scene }): Item[] => {
    if (containsBox(marquee, box)) return [frameItem(frame.id)];
    if (!scene || !boxesOverlap(marquee, box)) return [];
    const area = { ...marquee, x: marquee.x - box.x, y: marquee.y - box.y };
    const { ids, positions } = scene.nodes;
    const shows = (node: number): boolean =>
      showsIn(panelAt(scene, { x: positions.x[node], y: positions.y[node] }), ids[node]);
    const panels = scene.panels?.filter((panel) => containsBox(area, panel.box)) ?? [];
    if (panels.length > 0) return panels.map((panel) => panel.item);
    return [
      ...nodesIn(scene.nodes, area)
        .filter(shows)
        .map((node): Item => ({
          type: 'node',
          frameId: frame.id,
          id: scene.nodes.ids[node],
        })),
      ...scene.parts
        .filter((part) => part.movable && (scene.panels ? containsBox(area, part.box) : boxesOverlap(part.box, area)))
        .map((part) => part.item),
    ];
  });
}
