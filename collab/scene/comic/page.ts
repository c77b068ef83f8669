// How a comic's page is divided.
import { divideIntoTiers, placeTiers } from '@/compute/comics/tiers';
import type { Box, Size } from '@/compute/geometry';

const MARGIN = 56;
const BANDS = { headline: 62, standfirst: 52, header: 176, key: 30, source: 34, footer: 106 };
const LEAST_WIDTH = 1600;
const GUTTER = 18;
const PANEL = { least: 290, forInsets: 250, height: 440, heightAlone: 640 };
/** The share of its tier that is left to tell durations by, however many panels it has. */
const LEAST_SPARE = 0.15;

export function comicRegions({
  width,
  height,
}: Size): Record<'headline' | 'standfirst' | 'tiers' | 'key' | 'source', Box> {
  const band = (y: number, bandHeight: number): Box => ({
    x: MARGIN,
    y,
    width: Math.max(width - 2 * MARGIN, 1),
    height: bandHeight,
  });
  const foot = height - BANDS.footer;
  return {
    headline: band(40, BANDS.headline),
    standfirst: band(40 + BANDS.headline + 2, BANDS.standfirst),
    tiers: band(BANDS.header, Math.max(foot - BANDS.header, 1)),
    key: band(foot + 18, BANDS.key),
    source: band(foot + 24 + BANDS.key, BANDS.source),
  };
}

/** The page grows to give each panel its least size. A duration is in snapshots. */
export function layOutPage(panels: { duration: number; insets: number }[]): { page: Size; boxes: Box[] } {
  const durations = panels.map(({ duration }) => duration);
  const leastWidths = panels.map(
    ({ insets }) => PANEL.least + Math.ceil(insets / Math.round(Math.sqrt(insets || 1))) * PANEL.forInsets,
  );
  const tiers = divideIntoTiers(durations);
  const needs = tiers.map((tier) => tier.reduce((sum, panel) => sum + leastWidths[panel] + GUTTER, -GUTTER));
  const width = Math.max(LEAST_WIDTH, ...needs.map((need) => Math.ceil(need / (1 - LEAST_SPARE)) + 2 * MARGIN));
  const tall = tiers.length > 1 ? tiers.length * (PANEL.height + GUTTER) - GUTTER : PANEL.heightAlone;
  const page = { width, height: BANDS.header + tall + BANDS.footer };
  return { page, boxes: placeTiers(tiers, durations, comicRegions(page).tiers, { gutter: GUTTER, leastWidths }) };
}
