// The page of a comic: tiers balanced by time, and widths by duration. DG Comics, section 5.2.1.
import type { Box } from '@/compute/geometry';
import { sum } from '@/compute/numbers';

/** Without a limit, many short panels would share one tier and make the whole page wide. */
const MOST_CROWDING = 1.7;

/** The indices in each tier. There are √n tiers, whose durations are as even as they can be. */
export function divideIntoTiers(durations: number[]): number[][] {
  const count = durations.length;
  const tiers = Math.round(Math.sqrt(count));
  const most = Math.floor((MOST_CROWDING * count) / tiers);
  type Division = { cost: number; ends: number[] };
  // The best division of the first so many panels, into one tier more in each round.
  let best: (Division | undefined)[] = [{ cost: 0, ends: [] }];
  for (let tier = 0; tier < tiers; tier++) {
    const before = best;
    best = Array.from({ length: count + 1 }, (_, end) => {
      let found: Division | undefined;
      for (let start = end - 1, duration = 0; start >= Math.max(end - most, 0); start--) {
        duration += durations[start];
        const earlier = before[start];
        if (earlier && earlier.cost + duration ** 2 < (found?.cost ?? Infinity))
          found = { cost: earlier.cost + duration ** 2, ends: [...earlier.ends, end] };
      }
      return found;
    });
  }
  const ends = best[count]?.ends ?? [];
  return ends.map((end, tier) => [...durations.keys()].slice(ends[tier - 1] ?? 0, end));
}

export interface Spacing {
  gutter: number;
  /** What a panel gets however short it is. The rest of a tier is shared out by duration. */
  leastWidths: number[];
}

export function placeTiers(tiers: number[][], durations: number[], area: Box, { gutter, leastWidths }: Spacing): Box[] {
  const height = (area.height + gutter) / tiers.length - gutter;
  return tiers.flatMap((tier, row) => {
    const duration = sum(tier.map((panel) => durations[panel]));
    const spare = area.width - gutter * (tier.length - 1) - sum(tier.map((panel) => leastWidths[panel]));
    let x = area.x;
    return tier.map((panel) => {
      const [left, right] = [x, x + leastWidths[panel] + (spare * durations[panel]) / duration];
      x = right + gutter;
      const y = Math.round(area.y + row * (height + gutter));
      return { x: Math.round(left), y, width: Math.round(right) - Math.round(left), height: Math.round(height) };
    });
  });
}
