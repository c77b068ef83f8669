// Overlap removal for nodes (Calliope-Net, section 5.2.3). Settling leaves little to do, except near pins and on crowded
// pages; this pass is what makes it certain.
import {
  boxAround,
  boxesOverlap,
  containsBox,
  grow,
  pointAt,
  type Box,
  type Point,
  type Positions,
} from '@/compute/geometry';
import { nearestInBox } from '@/compute/segments';
import { moveTo } from './points';
import type { PosterLayoutInput } from './types';

const CLEARANCE = 1;
const RING_STEP = 4;

/**
 * Largest first, each unpinned node that is off the area, under a card or on a node before it moves to the nearest free
 * place. On a page with no such place left, nodes overlap each other rather than a card or the margin.
 */
export function evictNodes(input: PosterLayoutInput, positions: Positions, cards: Box[]): void {
  const { radius, pinned, area } = input;
  const { x, y } = positions;
  const settled = [...pinned.keys()];
  let fullAt = Infinity;
  for (const node of [...radius.keys()].filter((node) => !pinned.has(node)).sort((a, b) => radius[b] - radius[a])) {
    const reach = radius[node] + CLEARANCE;
    const isOpen = (point: Point): boolean => {
      const box = boxAround(point, reach);
      return containsBox(area, box) && !cards.some((card) => boxesOverlap(card, box));
    };
    const isFree = (point: Point): boolean =>
      isOpen(point) &&
      settled.every((other) => (x[other] - point.x) ** 2 + (y[other] - point.y) ** 2 >= (reach + radius[other]) ** 2);

    const from = nearestInBox(grow(area, -reach - 0.01), pointAt(positions, node));
    const free = reach < fullAt - CLEARANCE ? nearestPlace(from, area, isFree) : undefined;
    if (!free) fullAt = Math.min(fullAt, reach);
    moveTo(positions, node, free ?? nearestPlace(from, area, isOpen) ?? from);
    settled.push(node);
  }
}

function nearestPlace(from: Point, area: Box, suits: (point: Point) => boolean): Point | undefined {
  if (suits(from)) return from;
  for (let reach = RING_STEP; reach < Math.hypot(area.width, area.height); reach += RING_STEP) {
    const stops = Math.ceil((2 * Math.PI * reach) / RING_STEP);
    for (let stop = 0; stop < stops; stop++) {
      const angle = (2 * Math.PI * stop) / stops;
      const point = { x: from.x + reach * Math.cos(angle), y: from.y + reach * Math.sin(angle) };
      if (suits(point)) return point;
    }
  }
  return undefined;
}
