// Colours of pixels, compared and clustered in OKLab.
import { convertRgbToOklab } from 'culori';
import { clamp } from '@/compute/geometry';
import { tally } from '@/compute/numbers';
import type { Pixels } from './maps';

/** 0xrrggbb. */
export type Colour = number;
export type Lab = [l: number, a: number, b: number];

export interface Cluster {
  colour: Colour;
  /** Of all the samples. */
  share: number;
}

export function colourAt({ width, height, data }: Pixels, x: number, y: number): Colour {
  const column = clamp(Math.floor(x), 0, width - 1);
  const row = clamp(Math.floor(y), 0, height - 1);
  const at = 3 * (row * width + column);
  return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
}

export function channelsOf(colour: Colour): [red: number, green: number, blue: number] {
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}

export function hexOf(colour: Colour): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

/** OKLab spreads the darkest colours further than the eye does on a screen; a little flare closes them up. */
const FLARE = 0.07;

export function labOf(colour: Colour): Lab {
  const [r, g, b] = channelsOf(colour).map((channel) => FLARE + ((1 - FLARE) * channel) / 255);
  const lab = convertRgbToOklab({ r, g, b });
  return [lab.l, lab.a, lab.b];
}

export function labDistance(a: Lab, b: Lab): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function difference(a: Colour, b: Colour): number {
  return labDistance(labOf(a), labOf(b));
}

/** A quick measure, for choosing among the pixels of one mark. */
export function rgbDistance(a: Colour, b: Colour): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  return Math.sqrt(red ** 2 + green ** 2 + ((a & 255) - (b & 255)) ** 2);
}

/** Whether a colour is no more than `full` seen through, or at the soft border of a mark. */
export function isFaded(colour: Colour, full: Colour, background: Colour): boolean {
  const direct = rgbDistance(full, background);
  return rgbDistance(full, colour) + rgbDistance(colour, background) < direct * 1.015;
}

/** The sample that has the most others close to it. */
export function typical(samples: readonly Colour[]): Colour {
  let [best, bestScore] = [samples[0], 0];
  for (const sample of new Set(samples)) {
    let score = 0;
    for (const other of samples) score += 1 / (12 + rgbDistance(sample, other));
    if (score > bestScore) [best, bestScore] = [sample, score];
  }
  return best;
}

export function furthestFrom(background: Colour, samples: readonly Colour[]): Colour {
  return samples.reduce((a, b) => (rgbDistance(b, background) > rgbDistance(a, background) ? b : a));
}

/**
 * The densest spot claims the samples within `reach`, then the densest of the rest, and so on. Each cluster is named by
 * a colour that really occurs, where a mean would invent a blend. The largest comes first.
 */
export function clusters(samples: readonly Colour[], reach: number, most: number): Cluster[] {
  const counts = tally(samples);
  let spots = [...counts].map(([colour, count]) => ({ colour, count, lab: labOf(colour), density: 0 }));
  for (const spot of spots) {
    for (const other of spots)
      spot.density += other.count * Math.max(0, 1 - labDistance(spot.lab, other.lab) / reach) ** 2;
  }
  spots.sort((a, b) => b.density - a.density);

  const found: Cluster[] = [];
  while (spots.length > 0 && found.length < most) {
    const { colour, lab } = spots[0];
    const claimed = spots.filter((spot) => labDistance(spot.lab, lab) <= reach);
    found.push({ colour, share: claimed.reduce((sum, { count }) => sum + count, 0) / samples.length });
    spots = spots.filter((spot) => labDistance(spot.lab, lab) > reach);
  }
  return found.sort((a, b) => b.share - a.share);
}
