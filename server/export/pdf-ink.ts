// Colours, strokes and paths in a PDF. Paths are written as whole strings, since a graph has tens of thousands of parts.
import { rgb } from 'culori';
import type { Stroke } from '@/collab/scene/shapes';
import { clamp, type Box } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';

export type Pdf = PDFKit.PDFDocument;

export interface Ink {
  fill?: string;
  stroke?: Stroke;
  opacity?: number;
}

/** How far along its tangents a cubic's control points lie, for a quarter of a circle. */
const KAPPA = 0.5523;

/** An operator after its operands. PDF has no exponents, so none may be tiny or huge. */
export function operator(name: string, ...operands: number[]): string {
  return `${operands.map((value) => hundredths(clamp(value, -1e9, 1e9))).join(' ')} ${name}\n`;
}

/** PDF has only cubic curves. */
export function quadratic(x1: number, y1: number, x: number, y: number, x2: number, y2: number): string {
  return operator('c', (x1 + 2 * x) / 3, (y1 + 2 * y) / 3, (x2 + 2 * x) / 3, (y2 + 2 * y) / 3, x2, y2);
}

/** It starts at three o'clock and runs clockwise, as on a canvas, so that dashes fall alike. */
export function ellipse(x: number, y: number, across: number, down: number): string {
  const [dx, dy] = [across * KAPPA, down * KAPPA];
  return [
    operator('m', x + across, y),
    operator('c', x + across, y + dy, x + dx, y + down, x, y + down),
    operator('c', x - dx, y + down, x - across, y + dy, x - across, y),
    operator('c', x - across, y - dy, x - dx, y - down, x, y - down),
    operator('c', x + dx, y - down, x + across, y - dy, x + across, y),
    'h\n',
  ].join('');
}

export function rectangle({ x, y, width, height }: Box, cornerRadius = 0): string {
  const radius = Math.min(cornerRadius, width / 2, height / 2);
  if (radius <= 0) return operator('re', x, y, width, height);
  const [right, bottom, inset] = [x + width, y + height, radius * (1 - KAPPA)];
  return [
    operator('m', x + radius, y),
    operator('l', right - radius, y),
    operator('c', right - inset, y, right, y + inset, right, y + radius),
    operator('l', right, bottom - radius),
    operator('c', right, bottom - inset, right - inset, bottom, right - radius, bottom),
    operator('l', x + radius, bottom),
    operator('c', x + inset, bottom, x, bottom - inset, x, bottom - radius),
    operator('l', x, y + radius),
    operator('c', x, y + inset, x + inset, y, x + radius, y),
    'h\n',
  ].join('');
}

function channelsOf(color: string, opacity: number): [[number, number, number], number] {
  const { r = 0, g = 0, b = 0, alpha = 1 } = rgb(color) ?? {};
  return [[r * 255, g * 255, b * 255], alpha * opacity];
}

export function setFill(pdf: Pdf, color: string, opacity = 1): void {
  pdf.fillColor(...channelsOf(color, opacity));
}

function setStroke(pdf: Pdf, { color, width, dash = [] }: Stroke, opacity = 1): void {
  pdf.strokeColor(...channelsOf(color, opacity)).lineWidth(width);
  const pattern = dash.some((length) => length > 0) ? operator('', ...dash).trim() : '';
  pdf.addContent(`[${pattern}] 0 d`);
}

/** Each path is filled and then stroked, one after another. */
export function paintPaths(pdf: Pdf, paths: string[], { fill, stroke: given, opacity = 1 }: Ink): void {
  // To a PDF, a width of 0 is the thinnest line that can be shown.
  const stroke = given && given.width > 0 ? given : undefined;
  const drawn = paths.filter(Boolean);
  if (drawn.length === 0 || !(fill || stroke)) return;
  if (fill) setFill(pdf, fill, opacity);
  if (stroke) setStroke(pdf, stroke, opacity);
  const painted = (path: string): string => {
    // Painted in one step, a translucent stroke would hide the fill beneath it.
    if (fill && stroke) return opacity < 1 ? `${path}f\n${path}S` : `${path}B`;
    return path + (fill ? 'f' : 'S');
  };
  pdf.addContent(drawn.map(painted).join('\n'));
}

export function clipTo(pdf: Pdf, path: string): void {
  pdf.addContent(`${path}W n`);
}
