// A generated picture before it is drawn. Lengths are pixels of the picture at 1,000 on its longer side.

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Paint {
  fill?: string;
  /** A second colour, towards which the fill shades. */
  shade?: string;
  stroke?: string;
  width?: number;
  opacity?: number;
  dash?: number[];
  shadow?: { color: string; blur: number; offset: number };
}

export interface Figure extends Paint {
  path: string;
  box: Box;
}

export interface Font {
  family: string;
  bold: boolean;
  italic: boolean;
}

/** Placed by its centre. */
export interface Text {
  text: string;
  x: number;
  y: number;
  size: number;
  angle: number;
  color: string;
  font: Font;
  halo?: string;
  plate?: Paint;
}

export type Mark = Figure | Text;

export type Shape = 'circle' | 'box' | 'rounded' | 'diamond' | 'triangle' | 'hexagon' | 'star';

export interface SceneNode {
  x: number;
  y: number;
  /** Half the height, outline included. */
  r: number;
  /** Width over height. */
  stretch: number;
  shape: Shape;
  color: string;
  paint: Paint;
  hollow: boolean;
  /** A second ring, a slice or a pictogram, drawn over the node. */
  ornament?: { kind: 'ring' | 'slice' | 'icon'; paint: Paint };
  label?: Text;
}

export interface SceneEdge {
  points: Point[];
  width: number;
  color: string;
  opacity: number;
  curved: boolean;
  dash?: number[];
  /** The length of its arrowhead. */
  arrow?: number;
  tapered?: boolean;
}

export interface Scene {
  kind: 'network' | 'picture';
  width: number;
  height: number;
  background: string;
  under: Mark[];
  edges: SceneEdge[];
  nodes: SceneNode[];
  over: Mark[];
  edgesOnTop: boolean;
  /** Whether most nodes, or the main ones, carry text. */
  labels: boolean;
  finish: Finish;
}

/** What happened to the picture between its drawing and our reading. */
export interface Finish {
  renderer: 'skia' | 'cairo' | 'aliased';
  /** The size at which it was drawn, as a share of the size at which it is read. */
  scale: number;
  jpegQuality?: number;
  blur?: number;
  grain?: number;
}

/** A graph with places, before it has a style. */
export interface Layout {
  kind: string;
  points: Point[];
  links: [number, number][];
  groups: number[];
}

export function boxAround(points: Point[], margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0]);
    top = Math.min(top, point[1]);
    right = Math.max(right, point[0]);
    bottom = Math.max(bottom, point[1]);
  }
  return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function polar([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** An estimate that suits most fonts. */
export function textWidth(text: string, size: number): number {
  return 0.56 * size * text.length;
}
