// The order in which a person reads cards on a page: row by row, column by column, or round the clock.
import { boxesOverlap, centreOf, grow, type Box } from '@/compute/geometry';
import { leastBy } from '@/compute/numbers';
import type { Flow } from './types';

/** Cards closer than this are seen as one run. */
const NEIGHBOURING = 70;
/** Outweighs any disagreement with the story. */
const SKIP = 3;

/** Of the natural ways to read these cards, the one that agrees best with the order in which they are given. */
export function readingOrder(cards: Box[], area: Box, askedFlow?: Flow): number[] {
  const rows = inBands(cards, 'y', 'height', 'x');
  const ways = [rows];
  // A tall page is read downwards, and a card in the middle makes a row of those on either side of it.
  const middle = area.x + area.width / 2;
  if (area.width >= area.height && cards.every(({ x, width }) => x > middle || x + width < middle))
    ways.push(inBands(cards, 'x', 'width', 'y'));
  // Reading a bottom row from right to left is not natural, so it takes a person's choice of the clock.
  if (askedFlow === 'clock' && cards.length > 3) ways.push(clockwise(cards, area, rows[0]));
  return leastBy(ways, (order) => disorder(order) + SKIP * skippedNeighbours(cards, order));
}

/** A reader goes on to a card that stands right beside or below the last. This counts where the order does not. */
export function skippedNeighbours(cards: Box[], order: number[]): number {
  let skipped = 0;
  for (let later = 2; later < order.length; later++) {
    const room = grow(cards[order[later]], NEIGHBOURING);
    for (let earlier = 0; earlier < later - 1; earlier++) if (boxesOverlap(room, cards[order[earlier]])) skipped++;
  }
  return skipped;
}

/** The share of pairs that are read the wrong way round, plus 1 if the reader does not start at the lead. */
export function disorder(order: number[]): number {
  if (order.length < 2) return 0;
  let reversed = 0;
  for (let later = 1; later < order.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (order[earlier] > order[later]) reversed++;
  }
  return (2 * reversed) / (order.length * (order.length - 1)) + (order[0] === 0 ? 0 : 1);
}

/** A card joins the band of the one that opened it when it starts before that one's middle. */
function inBands(cards: Box[], start: 'x' | 'y', extent: 'width' | 'height', along: 'x' | 'y'): number[] {
  const order = cards.map((_, index) => index).sort((a, b) => cards[a][start] - cards[b][start]);
  const band: number[] = [];
  let middle = -Infinity;
  for (const index of order) {
    if (cards[index][start] > middle) middle = cards[index][start] + 0.6 * cards[index][extent];
    band[index] = middle;
  }
  return order.sort((a, b) => band[a] - band[b] || cards[a][along] - cards[b][along]);
}

function clockwise(cards: Box[], area: Box, first: number): number[] {
  const middle = centreOf(area);
  const angles = cards
    .map(centreOf)
    .map(({ x, y }) => Math.atan2((y - middle.y) / area.height, (x - middle.x) / area.width));
  const turn = (index: number): number => (angles[index] - angles[first] + 2 * Math.PI) % (2 * Math.PI);
  return cards.map((_, index) => index).sort((a, b) => turn(a) - turn(b));
}
