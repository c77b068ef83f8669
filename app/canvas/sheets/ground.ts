// The ground of a picture is what lies under its first word or image: the paper, the hulls, the edges and the nodes.
import { culled } from '@/app/canvas/cull';
import { paintEach, paintGeometry, type Geometry } from '@/app/canvas/paint-geometry';
import type { Shape } from '@/collab/scene/shapes';
import { paintSheet, type Cut, type Sheet } from './cut';

/** A line of text takes about as long to paint as this many edges. */
const TEXT_WEIGHT = 12;

export const isGeometry = (shape: Shape): shape is Geometry => shape.kind !== 'text' && shape.kind !== 'image';

export function splitAtGround(shapes: Shape[]): { ground: Geometry[]; above: Shape[] } {
  const end = shapes.findIndex((shape) => !isGeometry(shape));
  const above = end < 0 ? [] : shapes.slice(end);
  return { ground: shapes.slice(0, shapes.length - above.length).filter(isGeometry), above };
}

/** About how many edges would take as long to paint. */
export function weightOf(shapes: Shape[]): number {
  return shapes.reduce((weight, shape) => {
    if (shape.kind === 'lines') return weight + shape.coordinates.length / 4;
    if (shape.kind === 'circles') return weight + shape.coordinates.length / 3;
    return weight + (shape.kind === 'text' ? TEXT_WEIGHT : 1);
  }, 0);
}

export function paintGround(cut: Cut, ground: Geometry[]): Sheet {
  return paintSheet(cut, (context) => paintEach(context, culled(ground, cut), paintGeometry));
}
