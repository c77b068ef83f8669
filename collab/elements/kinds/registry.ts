import { lookSchema, type Sketch } from '@/collab/document/records/element';
import { balloon } from './balloon';
import { image } from './image';
import type { ElementKind } from './kind';
import { arrow, line } from './lines';
import { motion } from './motion';
import { diamond, ellipse, hexagon, rectangle, star, triangle } from './shapes';
import { note, text } from './words';

export const ELEMENT_KINDS = {
  text,
  note,
  image,
  rectangle,
  ellipse,
  diamond,
  triangle,
  hexagon,
  star,
  balloon,
  motion,
  line,
  arrow,
} satisfies Record<string, ElementKind>;

export type KindName = keyof typeof ELEMENT_KINDS;

/** Undefined for a kind that this release does not know. */
export function elementKind({ kind }: { kind: string }): ElementKind | undefined {
  return Object.hasOwn(ELEMENT_KINDS, kind) ? ELEMENT_KINDS[kind as KindName] : undefined;
}

/** A new element of this kind, which still lacks its place or its ends. */
export function blankSketch(kind: KindName): Sketch {
  return { kind, ...lookSchema.parse({}), ...ELEMENT_KINDS[kind].defaults };
}
