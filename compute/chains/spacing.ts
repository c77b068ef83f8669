// Turns places on the lattice into places on a page, far enough apart for every label.
import type { Box, Point, Size } from '@/compute/geometry';
import type { Bundle } from './bundles';
import { ROW } from './lattice';
import { routeBundles } from './routes';

/** Bare line on either side of a label. */
const LEAD = 34;
/** A small picture is spread to fill its room, but no further than this. */
const MOST_SPREAD = 2;
const GROWTH = 1.07;
const MOST_ROUNDS = 30;
/** A label over another bundle is worth only a little more room. */
const ROUNDS_FOR_LINES = 3;

/** The places start at 0, 0. `labels` are where the links' labels then lie. */
export function spaceOut(
  sites: Point[],
  radii: number[],
  bundles: Bundle[],
  sizes: Size[],
  room: Size,
): { places: Point[]; labels: Box[] } {
  const [left, top] = (['x', 'y'] as const).map((axis) => Math.min(...sites.map((site) => site[axis])));
  const units = sites.map(({ x, y }) => ({ x: x - left, y: (y - top) / ROW }));
  const [columns, rows] = (['x', 'y'] as const).map((axis) => Math.max(0, ...units.map((unit) => unit[axis])));
  const across = 2 * Math.max(0, ...radii) + 2 * LEAD;
  const least = { x: across + Math.max(0, ...sizes.map(({ width }) => width)), y: across + LEAD / 2 };
  const fitting = (pitch: number, length: number, steps: number): number =>
    Math.max(pitch, Math.min(MOST_SPREAD * pitch, length / (steps || 1)));
  const pitch = { x: fitting(least.x, room.width, columns), y: fitting(least.y, room.height, rows) };

  const placed = (): Point[] => units.map(({ x, y }) => ({ x: Math.round(x * pitch.x), y: Math.round(y * pitch.y) }));
  for (let round = 0; ; round++) {
    const places = placed();
    const links = routeBundles(
      places.map((place, resource) => ({ ...place, radius: radii[resource] })),
      bundles,
      sizes,
    );
    const isClear = links.every(({ label, covers }) => label && (!covers || round >= ROUNDS_FOR_LINES));
    if (isClear || round === MOST_ROUNDS) return { places, labels: links.flatMap(({ label }) => label ?? []) };
    // Stacks are short of height first.
    pitch.y *= GROWTH;
    if (pitch.y > 0.8 * pitch.x) pitch.x *= GROWTH;
  }
}
