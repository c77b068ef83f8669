// Leaves out what cannot be seen in a part of a page. In doubt, a shape stays.
import { controlPoint, type CirclesShape, type LinesShape, type Shape, type TextShape } from '@/collab/scene/shapes';
import { grow, type Box } from '@/compute/geometry';
import type { Cut } from './sheets/cut';

/** In ems: no letter is wider, or reaches further from its baseline. */
const LETTER_REACH = 3;

const misses = (box: Box, left: number, top: number, right: number, bottom: number): boolean =>
  right < box.x || left > box.x + box.width || bottom < box.y || top > box.y + box.height;

function circlesIn({ coordinates: all, stroke }: CirclesShape, view: Box): number[] {
  const box = grow(view, stroke?.width ?? 0);
  const kept = [];
  for (let at = 0; at < all.length; at += 3) {
    const [x, y, radius] = [all[at], all[at + 1], all[at + 2]];
    if (!misses(box, x - radius, y - radius, x + radius, y + radius)) kept.push(x, y, radius);
  }
  return kept;
}

/** A curve stays within the triangle of its ends and its control point. */
function linesIn({ coordinates: all, stroke, bend = 0 }: LinesShape, view: Box): number[] {
  const box = grow(view, stroke.width);
  const kept = [];
  for (let at = 0; at < all.length; at += 4) {
    const [x1, y1, x2, y2] = [all[at], all[at + 1], all[at + 2], all[at + 3]];
    const { x, y } = controlPoint(x1, y1, x2, y2, bend);
    if (!misses(box, Math.min(x1, x, x2), Math.min(y1, y, y2), Math.max(x1, x, x2), Math.max(y1, y, y2)))
      kept.push(x1, y1, x2, y2);
  }
  return kept;
}

function isTextIn({ x, y, size, runs, halo }: TextShape, view: Box): boolean {
  const down = LETTER_REACH * size * Math.max(...runs.map(({ scale = 1 }) => scale)) + (halo?.width ?? 0);
  const across = down * runs.reduce((letters, { text }) => letters + text.length, 0);
  return !misses(view, x - across, y - down, x + across, y + down);
}

export function culled<Kind extends Shape>(shapes: Kind[], { box, scale }: Cut): Kind[] {
  // Smoothing reaches a pixel beyond a shape.
  const view = grow(box, 1 / scale);
  return shapes.flatMap((shape) => {
    if (shape.turn) return shape;
    if (shape.kind === 'circles') return { ...shape, coordinates: circlesIn(shape, view) };
    if (shape.kind === 'lines') return { ...shape, coordinates: linesIn(shape, view) };
    return shape.kind !== 'text' || isTextIn(shape, view) ? shape : [];
  });
}
