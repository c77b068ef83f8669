// The handles of the selected elements: where they are, and which lies under a pointer.
import type { BoardState } from '@/app/board/state/board-state';
import { pictureOf, turnedPartOf, type Picture } from '@/app/canvas/pictures';
import type { Item } from '@/collab/document/items';
import type { Figure } from '@/collab/elements/figure';
import { blankSketch, elementKind } from '@/collab/elements/kinds/registry';
import type { BoxKind } from '@/collab/elements/kinds/kind';
import { boundsOfPoints, cornersOf, pointIn, rotated, type TurnedBox } from '@/collab/elements/plane';
import { curveBetween } from '@/collab/elements/draw-line';
import { hullOf } from '@/collab/elements/reshape';
import { hasWords } from '@/collab/elements/set-words';
import { centreOf, type Point } from '@/compute/geometry';
import { distance, distanceToSegment } from '@/compute/segments';
import { figureOf } from './pick';

export type Handle = { at: Point } & (
  | { type: 'corner'; share: Point }
  /** It is taken anywhere from `from` to `to`. */
  | { type: 'side'; share: Point; from: Point; to: Point }
  | { type: 'rotate' | 'tail' | 'bend' | 'start' | 'end' }
);

/** In pixels of the screen. */
const REACH = { mouse: 7, touch: 18 };
const ROTATE_OFFSET = 22;
const CORNERS = [0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y })));
const RESIZE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

export function boxKindOf({ element }: Figure): BoxKind | undefined {
  const kind = elementKind(element);
  return kind?.form === 'box' ? kind : undefined;
}

/** A comic's panel or text is resized and rotated as a rectangle is. */
function standIn(pictures: Picture[], item: Item): Figure | undefined {
  const [page, part] = [pictureOf(pictures, item.frameId)?.box, turnedPartOf(pictures, item)];
  if (!page || !part) return undefined;
  const box = { ...part.box, x: page.x + part.box.x, y: page.y + part.box.y };
  const outline = cornersOf(box, part.rotation);
  const element = { ...blankSketch('rectangle'), id: item.id, order: '', locked: false, paragraphs: [] };
  const { frameId } = item;
  return {
    element,
    item,
    frameId,
    box,
    rotation: part.rotation,
    outline,
    bounds: boundsOfPoints(outline),
    solid: true,
    shapes: [],
  };
}

/** The selection, if all of it is parts of a comic, or elements that are not locked. */
export function handledFigures({
  figures,
  pictures,
  selection,
}: Pick<BoardState, 'figures' | 'pictures' | 'selection'>): Figure[] {
  if (selection.some(({ type }) => type === 'node')) return [];
  const chosen = selection.flatMap((item) => figureOf(figures, item) ?? standIn(pictures, item) ?? []);
  return chosen.length === selection.length && chosen.every(({ element }) => !element.locked) ? chosen : [];
}

function lineHandles({ outline, ends, element }: Figure): Handle[] {
  if (!ends) return [];
  const curve = curveBetween(ends.start, ends.end, element.bend);
  // The middle of a line with words is where a double-click edits them.
  const bendAt = curve(hasWords(element) ? 0.3 : 0.5);
  return [
    { type: 'end', at: outline[outline.length - 1] },
    { type: 'start', at: outline[0] },
    { type: 'bend', at: bendAt },
  ];
}

function sideHandles(hull: TurnedBox, upright: boolean): Handle[] {
  const side = (share: Point, from: Point, to: Point): Handle => ({
    type: 'side',
    share,
    at: pointIn(hull, share),
    from: pointIn(hull, from),
    to: pointIn(hull, to),
  });
  return [0, 1].flatMap((end) => [
    side({ x: end, y: 0.5 }, { x: end, y: 0 }, { x: end, y: 1 }),
    ...(upright ? [side({ x: 0.5, y: end }, { x: 0, y: end }, { x: 1, y: end })] : []),
  ]);
}

/** Where two overlap, the earlier wins. */
export function handlesOf(figures: Figure[], zoom: number): Handle[] {
  const only = figures.length === 1 ? figures[0] : undefined;
  if (figures.length === 0 || only?.ends) return only ? lineHandles(only) : [];
  const hull = hullOf(figures);
  const centre = centreOf(hull.box);
  const tail = only?.element.tail;
  return [
    ...(tail ? [{ type: 'tail', at: pointIn(hull, tail) } as const] : []),
    ...CORNERS.map((share): Handle => ({ type: 'corner', share, at: pointIn(hull, share) })),
    { type: 'rotate', at: rotated({ x: centre.x, y: hull.box.y - ROTATE_OFFSET / zoom }, centre, hull.rotation) },
    ...sideHandles(hull, !only || !boxKindOf(only)?.bare),
  ];
}

export function handleAt(figures: Figure[], point: Point, zoom: number, touch: boolean): Handle | undefined {
  if (figures.length === 0) return undefined;
  // A small element must keep a middle by which it can be moved.
  const { box } = hullOf(figures);
  const room = figures[0].ends ? Math.hypot(box.width, box.height) / 6 : Math.min(box.width, box.height) / 3;
  const full = (touch ? REACH.touch : REACH.mouse) / zoom;
  const reach = Math.min(full, Math.max(room, 3 / zoom));
  return handlesOf(figures, zoom).find((handle) =>
    handle.type === 'side'
      ? distanceToSegment(point, handle.from, handle.to) <= reach * 0.6
      : distance(point, handle.at) <= (handle.type === 'rotate' ? full : reach),
  );
}

export function cursorOfHandle(handle: Handle, rotation: number): string {
  if (handle.type !== 'corner' && handle.type !== 'side') return handle.type === 'rotate' ? 'grab' : 'pointer';
  const degrees = (Math.atan2(handle.share.y - 0.5, handle.share.x - 0.5) * 180) / Math.PI + rotation;
  return RESIZE_CURSORS[(Math.round(degrees / 45) + 16) % RESIZE_CURSORS.length];
}
