// Calliope-Net, section 5.1: a glyph for each type of fact that has a focus. Ours are rings around the node, which so
// keeps its colour, size and shape, and they combine where a node is the focus of several facts.
import type { Swatch } from '@/collab/scene/legend/keys';
import type { CirclesShape, Shape } from '@/collab/scene/shapes';
import { textWidth } from '@/collab/scene/text/measure';
import { lineShape } from '@/collab/scene/text/typeset';
import type { Theme } from '@/collab/scene/themes';
import type { Fact } from '@/compute/facts/fact';
import { clamp, type Point, type Size } from '@/compute/geometry';
import { areTied } from '@/compute/numbers';

export const RING_TYPES = ['extreme', 'outlier', 'proportion'] as const;
export type RingType = (typeof RING_TYPES)[number];

export interface Glyph {
  /** Rays for an Extreme, a broken ring for an Outlier, a dial for a Proportion. With none, a plain ring. */
  types: Set<RingType>;
  /** Where the dial stands, from 0 to 1. */
  share?: number;
}

const RING_GAP = 3;
const RAY = { gap: 2.4, length: 3.4 };
const PLACE = { size: 11, height: 15, padding: 4 };
const SMALL = { core: 2.6, ring: 6.5 };

/** How far the glyph around a mark of this reach extends. */
export function glyphReach({ types }: Glyph, reach: number): number {
  const dial = types.has('proportion') ? 2.5 : 0;
  return reach + RING_GAP + dial + (types.has('extreme') ? RAY.gap + RAY.length : 0);
}

/** From the top, clockwise. */
const onCircle = ({ x, y }: Point, radius: number, turn: number): Point => ({
  x: x + radius * Math.sin(2 * Math.PI * turn),
  y: y - radius * Math.cos(2 * Math.PI * turn),
});

const arcOf = (at: Point, radius: number, share = 1 / 3): Point[] =>
  Array.from({ length: 25 }, (_, step) => onCircle(at, radius, (clamp(share, 0, 1) * step) / 24));

function raysOf(at: Point, rays: number, foot: number, tip: number): number[] {
  const ends = Array.from({ length: rays }, (_, ray) => [foot, tip].map((far) => onCircle(at, far, ray / rays)));
  return ends.flat().flatMap(({ x, y }) => [x, y]);
}

/** A whole number of dashes, about `step` apart. */
function brokenRing(radius: number, step: number): number[] {
  const around = 2 * Math.PI * radius;
  const period = around / Math.round(around / step);
  return [0.38 * period, 0.62 * period];
}

export function glyphShapes(glyph: Glyph, at: Point, reach: number, color: string, group: string): Shape[] {
  const { types, share } = glyph;
  const radius = reach + RING_GAP;
  const dash = types.has('outlier') ? brokenRing(radius, 6.5) : undefined;
  const stroke = { color, width: dash ? 1.6 : 1.2, dash };
  const shapes: Shape[] = [{ kind: 'circles', group, coordinates: [at.x, at.y, radius], stroke }];

  if (types.has('proportion'))
    shapes.push({ kind: 'path', group, points: arcOf(at, radius + 1.3, share), stroke: { color, width: 3.6 } });
  if (types.has('extreme')) {
    const tip = glyphReach(glyph, reach);
    const coordinates = raysOf(at, 4 * Math.max(Math.round(radius / 5), 2), tip - RAY.length, tip);
    shapes.push({ kind: 'lines', group, coordinates, stroke: { color, width: 1.4 } });
  }
  return shapes;
}

/** One type's glyph at the size of a letter: for a card, the legend, or the end of a leader on a hull. */
export function smallGlyph(type: RingType, share: number | undefined, at: Point, theme: Theme, group: string): Shape[] {
  const stroke = { color: theme.ink, width: 1.2 };
  const disc = (radius: number): CirclesShape => ({ kind: 'circles', group, coordinates: [at.x, at.y, radius] });
  const core = { ...disc(SMALL.core), fill: theme.ink };
  switch (type) {
    case 'extreme':
      return [core, { kind: 'lines', group, coordinates: raysOf(at, 8, SMALL.core + 2.4, SMALL.ring + 0.8), stroke }];
    case 'outlier':
      return [core, { ...disc(SMALL.ring), stroke: { ...stroke, dash: brokenRing(SMALL.ring, 4.6) } }];
    case 'proportion': {
      const points = [at, ...arcOf(at, SMALL.ring, share)];
      return [
        { kind: 'path', group, points, closed: true, fill: theme.ink },
        { ...disc(SMALL.ring), stroke },
      ];
    }
  }
}

/** Of a Rank fact's foci: "1st", "2nd", "3rd". Tied foci share a place. */
export function placesOf({ values }: Fact): string[] {
  return values.map((value) => {
    const place = values.findIndex((other) => areTied(value, other));
    return ['1st', '2nd', '3rd'][place] ?? `${place + 1}th`;
  });
}

export const placeSize = (place: string): Size => ({
  width: Math.max(textWidth(place, 'sans-bold', PLACE.size), 20) + 2 * PLACE.padding,
  height: PLACE.height,
});

/** An ordinal in an outlined tag, which no one takes for a card's number in its solid disc. */
export function placeShapes(place: string, centre: Point, theme: Theme, group: string): Shape[] {
  const { width, height } = placeSize(place);
  const box = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
  return [
    { kind: 'rect', group, ...box, cornerRadius: 3, fill: theme.card, stroke: { color: theme.ink, width: 0.9 } },
    lineShape(place, centre, { font: 'sans-bold', size: PLACE.size, color: theme.ink, anchor: 'middle' }, group),
  ];
}

export function glyphSwatch(type: RingType | 'rank', theme: Theme, group: string): Swatch {
  const { width } = placeSize('1st');
  const draw = ({ x, y }: Point): Shape[] => {
    const centre = { x: x + width / 2, y };
    if (type === 'rank') return placeShapes('1st', centre, theme, group);
    return smallGlyph(type, undefined, centre, theme, group);
  };
  return { width, height: PLACE.height - 1, draw };
}
