// The subject of a photograph or a silhouette, by colour contrast: what differs from the colours along the border.
import { clamp } from '@/compute/geometry';
import type { Saliency } from '@/compute/style/reading';
import { MOST_COLORS } from '@/compute/style/saved';
import { borderColours } from './background';
import { clusters, colourAt, difference, isFaded, labDistance, labOf, type Colour } from './colours';
import type { Pixels } from './maps';
import { saliencySize } from './saliency';
import { mean, quantiles, thinned } from './statistics';

/** A colour with less of the border than this is the subject running off the picture. */
const LEAST_BORDER_SHARE = 0.09;

export interface Subject {
  background: Colour;
  palette: Colour[];
  saliency: Saliency;
}

function blurred(values: Float32Array, width: number): Float32Array {
  const pass = (from: Float32Array, step: number, isInside: (a: number, b: number) => boolean): Float32Array =>
    from.map((value, cell) => {
      const [before, after] = [cell - step, cell + step].map((near) => (isInside(cell, near) ? from[near] : value));
      return (before + 2 * value + after) / 4;
    });
  const across = pass(values, 1, (a, b) => Math.floor(a / width) === Math.floor(b / width));
  return pass(across, width, (_, near) => near >= 0 && near < values.length);
}

/** Otsu's threshold, by iteration: halfway between the means of the values below and above it. */
function threshold(values: Float32Array): number {
  let level = mean(values);
  for (let round = 0; round < 10; round++) {
    const [below, above] = [values.filter((value) => value <= level), values.filter((value) => value > level)];
    level = (mean(below) + mean(above)) / 2;
  }
  return level;
}

export function findSubject(pixels: Pixels): Subject {
  const { width, height } = saliencySize(pixels);
  const places = Array.from({ length: width * height }, (_, cell) => ({
    x: ((cell % width) + 0.5) / width,
    y: (Math.floor(cell / width) + 0.5) / height,
  }));
  const colours = places.map(({ x, y }) => colourAt(pixels, x * pixels.width, y * pixels.height));
  const border = clusters([...borderColours(pixels, 2, 50), ...borderColours(pixels, 15, 50)], 0.07, 12);
  const surroundings = border.filter(({ share }, rank) => rank === 0 || share > LEAST_BORDER_SHARE);
  const labs = surroundings.map(({ colour }) => labOf(colour));
  const contrast = Float32Array.from(colours, (colour) => {
    const lab = labOf(colour);
    return Math.min(...labs.map((other) => labDistance(lab, other)));
  });

  // On a plain ground whatever shows is the subject. In a busy scene it is more likely near the middle, and in one piece.
  const isPlain = border[0].share > 0.75;
  const cap = isPlain ? Math.min(0.2, quantiles(contrast, [0.999])[0]) : quantiles(contrast, [0.9])[0];
  let scores: Float32Array = contrast.map((value, cell) => {
    const central = isPlain ? 1 : Math.exp(-2.5 * ((places[cell].x - 0.5) ** 2 + (places[cell].y - 0.5) ** 2));
    return central * Math.min(value, Math.max(cap, 0.03));
  });
  for (let round = isPlain ? 1 : 7; round > 0; round--) scores = blurred(scores, width);
  const level = Math.max(1e-4, threshold(scores));
  const values = Uint8Array.from(scores, (score) => 255 * clamp(0.5 + 2.5 * (score / level - 1), 0, 1));

  const inside = colours.filter((_, cell) => values[cell] > 127 && contrast[cell] > level);
  // Nodes in a colour near the background's would not show.
  const showing = inside.filter((colour) => difference(colour, border[0].colour) > 0.12);
  const candidates = [showing, inside].find((some) => some.length > 0) ?? colours;
  const found = clusters(thinned(candidates, 600), 0.09, MOST_COLORS);
  const isSoftBorder = (colour: Colour): boolean => isPlain && isFaded(colour, found[0].colour, border[0].colour);
  const palette = found
    .filter(({ colour, share }, rank) => rank === 0 || share > (isSoftBorder(colour) ? 0.1 : 0.02))
    .map(({ colour }) => colour);
  return { background: border[0].colour, palette, saliency: { width, height, values } };
}
