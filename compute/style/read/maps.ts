// What the map network sees in a picture: a stack of maps, with one cell for each 4 by 4 pixels.

export const STRIDE = 4;

/** In the order of the network's output, which training/maps.py repeats. Every value runs from 0 to 1. */
export const MAPS = [
  'node',
  'centre',
  'radius',
  'hollow',
  'named',
  'rimmed',
  'edge',
  'width',
  'curved',
  'tangentCos',
  'tangentSin',
  'label',
  'otherText',
  'photograph',
  'bendX',
  'bendY',
  'saliency',
] as const;

export type MapName = (typeof MAPS)[number];

export interface Maps extends Record<MapName, Float32Array> {
  columns: number;
  rows: number;
}

/** RGB, row by row. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

export const LEAST_SIZE = 0.25;
const SIZE_RANGE = Math.log(512);

/** The radius and width maps hold sizes from 0.25 to 128 pixels on a log scale. */
export function sizeToLevel(size: number): number {
  return Math.log(size / LEAST_SIZE) / SIZE_RANGE;
}

export function levelToSize(level: number): number {
  return LEAST_SIZE * Math.exp(level * SIZE_RANGE);
}
