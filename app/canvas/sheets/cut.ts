// A sheet is a part of a page, painted once and then copied to the canvas for as long as it serves.
import type { Context } from '@/app/canvas/paint-geometry';
import { containsBox, grow, type Box, type Size } from '@/compute/geometry';

/** A part of a page, in the page's coordinates, with so many pixels of the screen to each unit. */
export interface Cut {
  box: Box;
  scale: number;
}

export interface Sheet extends Cut {
  image: ImageBitmap;
}

/** What the canvas needs of a page just now. */
export interface Need {
  view: Cut;
  /** The view with some room to pan in. */
  around: Cut;
  isMoving: boolean;
}

/** In pixels. A smaller shift than this comes from rounding. */
const SLACK = 0.01;
/** How far a sheet may be magnified or shrunk while the camera moves. */
const STRETCH = { least: 0.4, most: 1.6 };

/** The page, as the transform of the context places it on the canvas. */
type Placement = Pick<DOMMatrix, 'a' | 'e' | 'f'>;

/** The pixels of the page that are on the canvas, or within `margin` times its size of it. */
export function cutOf({ a: scale, e: x, f: y }: Placement, canvas: Size, page: Size, margin = 0): Cut {
  const span = (origin: number, length: number, room: number): [number, number] => {
    const start = Math.floor(Math.max(origin, -margin * room));
    const end = Math.ceil(Math.min(origin + length * scale, (1 + margin) * room));
    return [(start - origin) / scale, Math.max(end - start, 1) / scale];
  };
  const [[left, width], [top, height]] = [span(x, page.width, canvas.width), span(y, page.height, canvas.height)];
  return { box: { x: left, y: top, width, height }, scale };
}

/** Rounding to pixels makes a view a little larger than its page, which is no reason to paint again. */
export function covers(sheet: Cut, view: Cut): boolean {
  return containsBox(grow(sheet.box, (sheet.scale === view.scale ? SLACK : 1) / view.scale), view.box);
}

/** Copying the sheet gives the very pixels that painting the view would. */
export function isExact(sheet: Cut, view: Cut): boolean {
  const isAligned = (axis: 'x' | 'y'): boolean => {
    const shift = (view.box[axis] - sheet.box[axis]) * view.scale;
    return Math.abs(shift - Math.round(shift)) < SLACK;
  };
  return sheet.scale === view.scale && isAligned('x') && isAligned('y') && covers(sheet, view);
}

/** At rest only an exact sheet will do. */
export function serves(sheet: Cut, view: Cut, isMoving: boolean): boolean {
  const stretch = view.scale / sheet.scale;
  return isMoving ? covers(sheet, view) && stretch > STRETCH.least && stretch < STRETCH.most : isExact(sheet, view);
}

export function paintSheet({ box, scale }: Cut, paint: (context: Context) => void): Sheet {
  const canvas = new OffscreenCanvas(Math.round(box.width * scale), Math.round(box.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory left for a canvas.');
  context.setTransform(scale, 0, 0, scale, -box.x * scale, -box.y * scale);
  paint(context);
  return { box, scale, image: canvas.transferToImageBitmap() };
}

export function copySheet(context: Context, sheet: Sheet, view: Cut): void {
  const { x, y, width, height } = sheet.box;
  // Smoothing takes most of the time, and a sheet at its own scale needs none.
  context.imageSmoothingEnabled = sheet.scale !== view.scale;
  context.drawImage(sheet.image, x, y, width, height);
  context.imageSmoothingEnabled = true;
}
