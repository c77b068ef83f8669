// Where cards may stand: on a grid that is flush with the area's margins, as a designer would set them.
import { InputError } from '@/compute/errors';
import { boxAround, boxesOverlap, clamp, containsBox, grow, type Box, type Point, type Size } from '@/compute/geometry';
import { leastBy, sum } from '@/compute/numbers';
import { distance } from '@/compute/segments';
import type { PosterLayoutInput } from './types';

export const CARD_GAP = 20;
const LEAST_ROW_PITCH = 150;
const FINE_STEP = 44;

/**
 * The same grid points for every card, in rows that run to and fro. A pinned card has its one place, and so has the lead,
 * in the corner where a reader starts, unless there are pins that it may have to give way to.
 */
export function slotsFor(input: PosterLayoutInput): Box[][] {
  const { cards, area } = input;

  const widest = Math.max(...cards.map(({ width }) => width));
  const columns = oddCount(area.width / (widest + CARD_GAP), 2);
  const rows = oddCount(area.height / LEAST_ROW_PITCH, 3);
  return cards.map(({ width, height, pinned }, card) => {
    if (pinned) return [{ x: pinned.x, y: pinned.y, width, height }];
    if (card === 0 && leadIsFixed(input)) return [{ x: area.x, y: area.y, width, height }];
    return Array.from({ length: rows * columns }, (_, index) => {
      const row = Math.floor(index / columns);
      const column = row % 2 === 0 ? index % columns : columns - 1 - (index % columns);
      const x = area.x + ((area.width - width) * column) / (columns - 1);
      return { x, y: area.y + ((area.height - height) * row) / (rows - 1), width, height };
    });
  });
}

/** A far finer grid, for a card that has to fit into a finished picture. */
export function gridOfPlaces(area: Box, { width, height }: Size): Box[] {
  const stops = (start: number, room: number): number[] => {
    const steps = Math.max(1, Math.ceil(room / FINE_STEP));
    return Array.from({ length: steps + 1 }, (_, step) => start + (room * step) / steps);
  };
  return stops(area.x, area.width - width).flatMap((x) =>
    stops(area.y, area.height - height).map((y) => ({ x, y, width, height })),
  );
}

export function leadIsFixed({ pinned, cards }: PosterLayoutInput): boolean {
  return pinned.size === 0 && !cards.some((card) => card.pinned);
}

/** Odd, so that one line of the grid runs through the middle. */
function oddCount(room: number, least: number): number {
  return clamp(2 * Math.floor(room / 2) + 1, least, 11);
}

export function pinnedNodeBoxes({ pinned, radius }: PosterLayoutInput): Box[] {
  return [...pinned].map(([node, pin]) => boxAround(pin, radius[node]));
}

/** Evens the gaps in each column of three or more cards, where that disturbs nothing. */
export function spaceEvenly(input: PosterLayoutInput, placed: Box[]): Box[] {
  const even = [...placed];
  for (const x of new Set(placed.map((box) => box.x))) {
    const column = [...placed.keys()].filter((card) => placed[card].x === x).sort((a, b) => placed[a].y - placed[b].y);
    if (column.length < 3 || column.some((card) => input.cards[card].pinned)) continue;
    const last = placed[column[column.length - 1]];
    let y = placed[column[0]].y;
    const gap = (last.y + last.height - y - sum(column.map((card) => placed[card].height))) / (column.length - 1);
    for (const card of column.slice(0, -1)) {
      if (Math.abs(y - placed[card].y) < LEAST_ROW_PITCH / 2) even[card] = { ...placed[card], y };
      y += placed[card].height + gap;
    }
  }
  return areClear(input, even) ? even : placed;
}

/**
 * Overlap removal for cards, which the search only discourages. Each card takes the free place nearest to the one it
 * wanted; failing that all are packed from the top left. Pins give way only when there is no other room.
 */
export function removeCardOverlap(input: PosterLayoutInput, wanted: Box[]): Box[] {
  if (areClear(input, wanted)) return wanted;
  const pinnedCards = wanted.filter((_, card) => input.cards[card].pinned);
  for (const obstacles of [[...pinnedCards, ...pinnedNodeBoxes(input)], pinnedCards, []]) {
    for (const gap of [CARD_GAP, 1]) {
      const placed =
        placeInTurn(input, wanted, obstacles, gap, false) ?? placeInTurn(input, wanted, obstacles, gap, true);
      if (placed) return placed;
    }
  }
  throw new InputError(
    `${input.cards.length === 1 ? 'The card does' : `The ${input.cards.length} cards do`} not fit on the page. Choose a larger page, or shorten or remove a card.`,
  );
}

function areClear(input: PosterLayoutInput, placed: Box[]): boolean {
  const nodes = pinnedNodeBoxes(input);
  return placed.every((box, card) => {
    if (input.cards[card].pinned) return true;
    const others = [...nodes, ...placed.filter((_, other) => other !== card)];
    return containsBox(grow(input.area, 1e-6), box) && others.every((other) => !boxesOverlap(grow(box, 1), other));
  });
}

function placeInTurn(
  input: PosterLayoutInput,
  wanted: Box[],
  obstacles: Box[],
  gap: number,
  packed: boolean,
): Box[] | undefined {
  const placed = [...wanted];
  const taken = obstacles.map((box) => grow(box, gap));
  const free = [...wanted.keys()].filter((card) => !input.cards[card].pinned);
  for (const card of packed ? free.sort((a, b) => wanted[b].height - wanted[a].height) : free) {
    const places = freePlaces(input.area, wanted[card], taken);
    if (places.length === 0) return undefined;
    placed[card] = leastBy(places, (box) => (packed ? box.x * input.area.height + box.y : distance(box, wanted[card])));
    taken.push(grow(placed[card], gap));
  }
  return placed;
}

/** If a box fits anywhere, it also fits where it touches an obstacle or the margin both across and down. */
function freePlaces(area: Box, box: Point & Size, taken: Box[]): Box[] {
  const stops = (start: 'x' | 'y', extent: 'width' | 'height'): number[] => {
    const last = area[start] + area[extent] - box[extent];
    const touching = taken.flatMap((other) => [other[start] + other[extent], other[start] - box[extent] - 1e-6]);
    return [box[start], area[start], last, ...touching].filter((stop) => stop >= area[start] && stop <= last);
  };
  const rows = stops('y', 'height');
  return stops('x', 'width').flatMap((x) => {
    const inTheWay = taken.filter((other) => other.x < x + box.width && x < other.x + other.width);
    return rows.map((y) => ({ ...box, x, y })).filter((place) => !inTheWay.some((other) => boxesOverlap(place, other)));
  });
}
