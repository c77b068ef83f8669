// The whole vocabulary of a picture. Konva and SVG each only paint a list of these, in order, so they cannot differ.
// Coordinates are the frame's own. Lines have round caps and joins.
import type { Box, Point, Positions } from '@/compute/geometry';
import type { Font } from './text/fonts';

export interface Stroke {
  color: string;
  width: number;
  /** The lengths of dashes and gaps in turn. */
  dash?: number[];
}

interface BaseShape {
  /** The named group that holds it in an export, such as "edges" or "card-2". */
  group: string;
  opacity?: number;
  /** It is turned clockwise about this point. */
  turn?: Point & { degrees: number };
  /** It is cut off at this box, which turns with it. */
  clip?: Box;
}

export interface RectShape extends BaseShape, Box {
  kind: 'rect';
  cornerRadius?: number;
  fill?: string;
  stroke?: Stroke;
}

export interface PathShape extends BaseShape {
  kind: 'path';
  points: Point[];
  closed?: boolean;
  fill?: string;
  stroke?: Stroke;
}

/** Many circles that look alike, painted one after another: each is filled, then stroked. */
export interface CirclesShape extends BaseShape {
  kind: 'circles';
  /** x, y and radius of each in turn. */
  coordinates: number[];
  fill?: string;
  stroke?: Stroke;
}

/** Many lines that look alike, painted as one path. */
export interface LinesShape extends BaseShape {
  kind: 'lines';
  /** x1, y1, x2 and y2 of each in turn. */
  coordinates: number[];
  stroke: Stroke;
  /** Makes each a quadratic curve, about the point that `controlPoint` gives. */
  bend?: number;
}

/** It lies to the left of the line's middle, by `bend` times the line's length. */
export function controlPoint(x1: number, y1: number, x2: number, y2: number, bend: number): Point {
  return { x: (x1 + x2) / 2 + (y2 - y1) * bend, y: (y1 + y2) / 2 - (x2 - x1) * bend };
}

/** A stored image, scaled and cropped to fill its box. */
export interface ImageShape extends BaseShape, Box {
  kind: 'image';
  imageId: string;
  /** It is cut to the ellipse in its box. */
  round?: boolean;
}

export interface TextRun {
  text: string;
  font: Font;
  color: string;
  /** Times the size of its line. */
  scale?: number;
  underline?: boolean;
}

/** One line, already wrapped. Each run starts where the one before it ends. `y` is the baseline. */
export interface TextShape extends BaseShape, Point {
  kind: 'text';
  runs: TextRun[];
  size: number;
  anchor: 'start' | 'middle' | 'end';
  /** A stroke under the letters. */
  halo?: Stroke;
  /** The text record that it shows, so that it can be hidden while an editor lies over it. */
  textId?: string;
  /** The index of the node that it labels. */
  owner?: number;
}

export type Shape = RectShape | PathShape | CirclesShape | LinesShape | ImageShape | TextShape;

/** The nodes of a picture as they are drawn, for picking and selecting. */
export interface SceneNodes {
  ids: string[];
  labels: string[];
  /** What each is labelled with, where there is room. Empty where a person has hidden its label. */
  shownLabels: string[];
  positions: Positions;
  radius: Float32Array;
  colors: string[];
  /** Indices into the scene's `communities`; -1 for none. */
  membership: Int32Array;
  /** The name of each node's community; empty for none. */
  communities: string[];
  /** The values behind the style as they are printed, each under a name in plain words. */
  details: { name: string; values: string[] }[];
}
