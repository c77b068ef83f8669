// Adjacency-based hierarchical clustering. DG Comics, section 4.2.1, but by the mean distance between two groups'
// snapshots: comparing their union graphs lets one group swallow the rest.
import type { Merge } from './dendrogram';
import type { Distances } from './distance';
import type { Span } from './tracks';

/** Means that differ by less differ by rounding. */
const TIE = 1e-12;

/** More than identical snapshots differ by, and less than any others. */
const HAIR = 1e-9;

/**
 * A pause is as unlike everything else as can be, so each quiet night would take a panel of its own. It joins what came
 * before it first, and then counts for nothing.
 */
function meanBetween({ count, values, pauses }: Distances, earlier: Span, later: Span): number {
  const [before, after] = [earlier, later].map(({ from, to }) =>
    Array.from({ length: to - from + 1 }, (_, step) => from + step).filter((snapshot) => !pauses[snapshot]),
  );
  if (after.length === 0) return before.length === 0 ? 0 : HAIR;
  if (before.length === 0) return 1;
  let sum = 0;
  for (const a of before) for (const b of after) sum += values[a * count + b];
  return sum / (before.length * after.length);
}

/** The merges in the order that they are made, which is that of their heights. */
export function clusterSnapshots(
  distances: Distances,
  { from, to }: Span = { from: 0, to: distances.count - 1 },
): Merge[] {
  const groups = Array.from({ length: to - from + 1 }, (_, step) => ({
    from: from + step,
    to: from + step,
    height: 0,
  }));
  const gaps = groups.slice(1).map((group, index) => meanBetween(distances, groups[index], group));
  const merges: Merge[] = [];
  while (gaps.length > 0) {
    const at = gaps.reduce((best, gap, index) => (gap < gaps[best] - TIE ? index : best), 0);
    const [earlier, later] = [groups[at], groups[at + 1]];
    const merged = { from: earlier.from, to: later.to, height: Math.max(gaps[at], earlier.height, later.height) };
    merges.push({ ...merged, split: later.from });
    groups.splice(at, 2, merged);
    gaps.splice(at, 1);
    if (at > 0) gaps[at - 1] = meanBetween(distances, groups[at - 1], merged);
    if (at < gaps.length) gaps[at] = meanBetween(distances, merged, groups[at + 1]);
  }
  return merges;
}
