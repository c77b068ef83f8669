// A picture's radii and widths on a page (GVVST, section 4.3). They keep their proportions, and shrink together where
// the graph has more to draw than they leave room for.
import { clamp, type Box } from '@/compute/geometry';
import { fieldOf, type Mask } from './mask';
import { PICTURE_SIDE } from './reading';

/**
 * The share of their room that the discs may cover; more on a network's map, whose weak cells count for little but hold
 * nodes too. Without a map, their room is the share `open` of the page's.
 */
const INK = { most: 0.34, onNetwork: 0.5, open: 0.3 };
/** The specks of a picture of thousands would be lost among a few dozen. They grow until they cover this share. */
const SPECKS = { ink: 0.04, mostGrowth: 2.5 };
/** In pixels of the page for one of the picture. */
const SCALE = { least: 0.6, most: 1.25 };
const LEAST_RADIUS = 2.6;
const WIDTH = { least: 0.5, hairline: 1.2, budget: 42, faintest: 18 };

export type Range = [number, number];

const pictureScale = ({ width, height }: Box): number =>
  clamp((0.9 * Math.sqrt(width * height)) / PICTURE_SIDE, SCALE.least, SCALE.most);

/** A disc's area grows with its value. Equal values, and a missing one, get the least radius. */
export function pictureRadii(values: number[], [least, greatest]: Range, mask: Mask | null, room: Box): Float32Array {
  const known = values.filter(Number.isFinite);
  const low = known.reduce((a, b) => Math.min(a, b), Infinity);
  const high = known.reduce((a, b) => Math.max(a, b), -Infinity);
  const radii = Float32Array.from(values, (value) => {
    const share = high > low && Number.isFinite(value) ? (value - low) / (high - low) : 0;
    return Math.max(pictureScale(room) * Math.sqrt(least ** 2 + share * (greatest ** 2 - least ** 2)), LEAST_RADIUS);
  });
  const ink = radii.reduce((sum, radius) => sum + Math.PI * radius ** 2, 0);
  const growth = clamp(Math.sqrt((SPECKS.ink * INK.open * room.width * room.height) / ink), 1, SPECKS.mostGrowth);
  return shrunkInto(
    radii.map((radius) => growth * radius),
    mask,
    room,
  );
}

export function shrunkInto(radii: Float32Array, mask: Mask | null, room: Box): Float32Array {
  const open = INK.open * room.width * room.height;
  const free = Math.min((mask && fieldOf(mask, room)?.room) ?? open, 1.6 * open);
  const ink = radii.reduce((sum, radius) => sum + Math.PI * radius ** 2, 0);
  const shrink = Math.min(1, Math.sqrt(((mask?.kind === 'network' ? INK.onNetwork : INK.most) * free) / ink));
  const floor = Math.min(LEAST_RADIUS, 0.25 * Math.sqrt(open / radii.length));
  return radii.map((radius) => Math.max(radius * shrink, floor));
}

/** The thinnest and the widest line of a drawing with this many edges. */
export function pictureWidths([least, greatest]: Range, edges: number, room: Box): Range {
  const most = Math.max(WIDTH.budget / Math.sqrt(edges), WIDTH.hairline);
  const scale = Math.min(pictureScale(room), most / (0.8 * least + 0.2 * greatest || 1));
  const thinnest = Math.max(least * scale, clamp(WIDTH.faintest / Math.sqrt(edges), WIDTH.least, WIDTH.hairline));
  return [thinnest, Math.max(greatest * scale, thinnest)];
}
