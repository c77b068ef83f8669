// The geometry that moving, resizing and rotating give an element. Places here are on the board, in no frame.
import { FONT_SIZE, GREATEST_BEND, SIDE, type End, type Geometry } from '@/collab/document/records/element';
import { centredBox, centreOf, clamp, type Box, type Point, type Size } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';
import type { Figure } from './figure';
import { elementKind } from './kinds/registry';
import { boundsOfBoxes, normalAngle, pointIn, rotated, shareIn, type TurnedBox } from './plane';

export type Reshaping = Geometry & { fontSize?: number };

export const looseEnd = ({ x, y }: Point): End => ({ frameId: null, x, y });

export function boxed(centre: Point, { width, height }: Size): Geometry {
  const side = (length: number): number => hundredths(clamp(length, SIDE.least, SIDE.greatest));
  const size = { width: side(width), height: side(height) };
  return { place: { frameId: null, x: centre.x - size.width / 2, y: centre.y - size.height / 2 }, size };
}

/** With `holds`, an end that is attached stays so. */
function mappedEnds({ element, outline, ends }: Figure, map: (point: Point) => Point, holds: boolean): Geometry {
  const mapped = (name: 'start' | 'end', tip: Point): End | undefined =>
    holds && element[name]?.target && !ends?.[name].lost ? element[name] : looseEnd(map(tip));
  return { start: mapped('start', outline[0]), end: mapped('end', outline[outline.length - 1]) };
}

/** An arrow that is dragged by itself comes off its targets. Among other things, it holds on. */
export function moved(figure: Figure, dx: number, dy: number, alone: boolean): Geometry {
  const map = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  if (figure.ends) return mappedEnds(figure, map, !alone);
  return boxed(map(centreOf(figure.box)), figure.box);
}

export function turnedBy(figure: Figure, about: Point, degrees: number): Geometry {
  const map = (point: Point): Point => rotated(point, about, degrees);
  if (figure.ends) return mappedEnds(figure, map, true);
  return {
    ...boxed(map(centreOf(figure.box)), figure.box),
    rotation: hundredths(normalAngle(figure.rotation + degrees)),
  };
}

/** The box that has the handles: one figure's own, or else the upright box around all. */
export function hullOf(figures: Figure[]): TurnedBox {
  if (figures.length === 1) return { box: figures[0].box, rotation: figures[0].rotation };
  return { box: boundsOfBoxes(figures.map(({ bounds }) => bounds)), rotation: 0 };
}

export interface Pull {
  /** The handle, in shares of the box: 0, 0.5 or 1 each way. */
  handle: Point;
  to: Point;
  proportional: boolean;
  fromCentre: boolean;
}

/** The box after a handle was pulled. What lies opposite stays, and the box never turns inside out. */
export function pulled(hull: TurnedBox, { handle, to, proportional, fromCentre }: Pull): TurnedBox {
  const { box, rotation } = hull;
  const fixed = fromCentre ? { x: 0.5, y: 0.5 } : { x: 1 - handle.x, y: 1 - handle.y };
  const share = shareIn(hull, to);
  const factorOf = (axis: 'x' | 'y', length: number): number | undefined =>
    handle[axis] === 0.5
      ? undefined
      : Math.max((share[axis] - fixed[axis]) / (handle[axis] - fixed[axis]), SIDE.least / (length || 1));
  const [wider, higher] = [factorOf('x', box.width), factorOf('y', box.height)];
  const both = proportional ? Math.max(wider ?? 0, higher ?? 0) : undefined;
  const [width, height] = [box.width * (both ?? wider ?? 1), box.height * (both ?? higher ?? 1)];
  const anchor = pointIn(hull, fixed);
  const centre = rotated(
    { x: anchor.x + (0.5 - fixed.x) * width, y: anchor.y + (0.5 - fixed.y) * height },
    anchor,
    rotation,
  );
  return { box: centredBox(centre, { width, height }), rotation };
}

/** The figure's share of a change of the hull that holds it. */
export function stretched(figure: Figure, from: TurnedBox, to: TurnedBox): Reshaping {
  const map = (point: Point): Point => pointIn(to, shareIn(from, point));
  if (figure.ends) return mappedEnds(figure, map, true);
  const factorOf = (side: keyof Size): number => to.box[side] / (from.box[side] || 1);
  const [wider, higher] = [factorOf('width'), factorOf('height')];
  const geometry = boxed(map(centreOf(figure.box)), {
    width: figure.box.width * wider,
    height: figure.box.height * higher,
  });
  const kind = elementKind(figure.element);
  if (kind?.form !== 'box' || kind.corners !== 'scaling') return geometry;
  if (Math.abs(wider - higher) > 1e-6) return { ...geometry, hugs: false };
  return {
    ...geometry,
    fontSize: hundredths(clamp(figure.element.fontSize * wider, FONT_SIZE.least, FONT_SIZE.greatest)),
  };
}

/** The bend that takes a line's middle as near to this point as it can go. Close to straight, it is straight. */
export function bendThrough(start: Point, end: Point, through: Point, reach: number): number {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy) || 1;
  const aside = ((through.x - start.x) * dy - (through.y - start.y) * dx) / length;
  return Math.abs(aside) < reach ? 0 : clamp(Math.round((2000 * aside) / length) / 1000, -GREATEST_BEND, GREATEST_BEND);
}

/** The box that a drag from one point to another draws. */
export function boxBetween(from: Point, to: Point, square: boolean): Box {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const longer = Math.max(Math.abs(dx), Math.abs(dy));
  const [width, height] = square ? [longer, longer] : [Math.abs(dx), Math.abs(dy)];
  return { x: dx < 0 ? from.x - width : from.x, y: dy < 0 ? from.y - height : from.y, width, height };
}
