// How a poster's page is divided. The regions depend on the page alone, so rewriting a text never moves the graph.
import { clamp, type Box, type Size } from '@/compute/geometry';

/** A page that is narrower than this stacks its legend and its summary charts. */
const NARROW = 1100;
const CHART = { width: 262, gap: 32, height: 112, squatHeight: 94 };
const STACK_GAP = 12;
const BESIDE_CARDS = 30;
const CARD_BAND = 150;
/** The part of the graph's area that one card, one node and one edge need, in square pixels. */
const ROOM = { card: 170_000, node: 3300, edge: 960 };

export interface PosterRegions {
  headline: Box;
  standfirst: Box;
  /** Shared by the graph and its cards. */
  area: Box;
  /** The band under the graph, for the legend and the summary charts. */
  strip: Box;
  source: Box;
}

export interface PageLimits {
  /** Cards around the graph, not counting the summary strip's. */
  cards: number;
  /** Captioned charts in the summary strip. Any more are not drawn. */
  summaries: number;
  /** Drawn nodes and edges. Past these a page turns into a hairball: hand them to `selectBackbone`. */
  nodes: number;
  edges: number;
}

const isNarrow = (page: Size): boolean => page.width < NARROW;

function bandsOf(page: Size): Record<'margin' | 'headline' | 'standfirst' | 'strip' | 'source', number> {
  if (page.width < 840) return { margin: 32, headline: 124, standfirst: 72, strip: 244, source: 46 };
  if (isNarrow(page)) return { margin: 44, headline: 98, standfirst: 52, strip: 226, source: 34 };
  return { margin: page.width < 1400 ? 48 : 56, headline: 60, standfirst: 54, strip: 122, source: 34 };
}

export function regionsOf(page: Size): PosterRegions {
  const { margin, ...heights } = bandsOf(page);
  const width = Math.max(page.width - 2 * margin, 1);
  const band = (y: number, height: number): Box => ({ x: margin, y, width, height });
  const headline = band(Math.max(margin - 8, 32), heights.headline);
  const standfirst = {
    ...band(headline.y + headline.height + 4, heights.standfirst),
    width: Math.min(width, 1180),
  };
  const source = band(page.height - heights.source - 14, heights.source);
  const strip = band(source.y - 8 - heights.strip, heights.strip);
  const top = standfirst.y + standfirst.height + 16;
  return { headline, standfirst, area: band(top, Math.max(strip.y - 34 - top, 1)), strip, source };
}

export function cardWidth(page: Size): number {
  if (isNarrow(page)) return page.width < 840 ? 216 : 228;
  return page.width < 1400 ? 252 : 272;
}

/** Where a picture's or a sketch's shape lies. A poster keeps its sides, or on an upright page its ends, for the cards. */
export function graphRoom(page: Size & { kind: string }): Box {
  const { area } = regionsOf(page);
  if (page.kind !== 'poster') return area;
  const side = cardWidth(page) + BESIDE_CARDS;
  if (area.width - 2 * side > area.height - 2 * CARD_BAND)
    return { ...area, x: area.x + side, width: Math.max(area.width - 2 * side, 1) };
  return { ...area, y: area.y + CARD_BAND, height: Math.max(area.height - 2 * CARD_BAND, 1) };
}

/** The most that a page holds well. A story is cut to these before it is laid out; a person may add more cards. */
export function limitsOf(page: Size): PageLimits {
  const { area } = regionsOf(page);
  const room = area.width * area.height;
  return {
    cards: clamp(Math.round(room / ROOM.card), 3, 6),
    summaries: isNarrow(page) || page.width >= 1400 ? 2 : 1,
    nodes: clamp(Math.round(room / ROOM.node / 10) * 10, 60, 350),
    edges: clamp(Math.round(room / ROOM.edge / 50) * 50, 200, 1200),
  };
}

/** The summary charts stand at the right of the strip, or on a narrow page at its foot. The legend has the rest. */
export function divideStrip(page: Size, charts: number, squat = false): { legend: Box; charts: Box[] } {
  const { strip } = regionsOf(page);
  const count = Math.min(charts, limitsOf(page).summaries);
  if (count === 0) return { legend: strip, charts: [] };
  const row = (first: Box): Box[] =>
    Array.from({ length: count }, (_, index) => ({ ...first, x: first.x + index * (first.width + CHART.gap) }));

  if (isNarrow(page)) {
    const height = squat ? CHART.squatHeight : CHART.height;
    const legend = { ...strip, height: strip.height - height - STACK_GAP };
    const y = strip.y + strip.height - height;
    return { legend, charts: row({ x: strip.x, y, width: (strip.width - CHART.gap) / 2, height }) };
  }
  const legend = { ...strip, width: strip.width - count * (CHART.width + CHART.gap) };
  return { legend, charts: row({ ...strip, x: legend.x + legend.width + CHART.gap, width: CHART.width }) };
}
