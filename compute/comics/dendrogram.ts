// Cutting a dendrogram into panels. It needs only the merges, so the depth slider does it in the browser.
import type { Span } from './tracks';

export const MOST_PANELS = 60;
const USUAL_PANELS = 6;

/** Joins the snapshots before `split` with those from it on. */
export interface Merge extends Span {
  split: number;
  height: number;
}

/** The most panels that part no identical snapshots. */
export const distinctPanelCount = (merges: Merge[]): number => 1 + merges.filter(({ height }) => height > 0).length;

/** It takes two snapshots to show a change, and those that are identical are not parted unless someone asks. */
export function defaultPanelCount(merges: Merge[]): number {
  return Math.min(USUAL_PANELS, Math.ceil((merges.length + 1) / 2), distinctPanelCount(merges));
}

/** A cut is the snapshot that starts a panel. N panels undo the last N − 1 merges. */
export function cutsFor(merges: Merge[], panels: number): number[] {
  return merges
    .slice(Math.max(merges.length - panels + 1, 0))
    .map(({ split }) => split)
    .sort((a, b) => a - b);
}

export function spansBetween(cuts: number[], snapshots: number): Span[] {
  const starts = [...new Set([0, ...cuts])].filter((cut) => cut < snapshots).sort((a, b) => a - b);
  return starts.map((from, index) => ({ from, to: (starts[index + 1] ?? snapshots) - 1 }));
}

export const isWithin = (inner: Span, outer: Span): boolean => inner.from >= outer.from && inner.to <= outer.to;

/** Undoes one merge and those above it, or, where it is undone already, makes it again with all that lie below it. */
export function toggleBranch(merges: Merge[], cuts: number[], branch: Merge): number[] {
  if (cuts.includes(branch.split)) return cuts.filter((cut) => cut <= branch.from || cut > branch.to);
  const above = merges.filter((merge) => isWithin(branch, merge)).map(({ split }) => split);
  return [...new Set([...cuts, ...above])].sort((a, b) => a - b);
}
