// Where the branches of a dendrogram are drawn. Those too narrow to read are folded into wedges.
import { isWithin, type Merge } from '@/compute/comics/dendrogram';
import type { Span } from '@/compute/comics/tracks';
import { clamp, type Box, type Point } from '@/compute/geometry';

/** In pixels. A branch that is narrower is folded. */
const LEAST_BRANCH = 22;
const LEAST_LEAF = 5;
/** Merges this low are of identical snapshots or of pauses. They lie on the floor, and must not squeeze the rest. */
const FLOOR = 1e-6;

export interface Branch extends Point {
  merge: Merge;
  /** Where its two children are. Absent for a wedge. */
  children?: [Point, Point];
}

export interface DendrogramLayout {
  branches: Branch[];
  /** The left edge of a snapshot. */
  xOf: (snapshot: number) => number;
  yOf: (height: number) => number;
  snapshotAt: (x: number) => number;
  /** The heights at the bottom and the top of the plot. */
  range: [number, number];
}

const spanKey = ({ from, to }: Span): string => `${from} ${to}`;

export function layOutDendrogram(merges: Merge[], window: Span, plot: Box): DendrogramLayout {
  const step = plot.width / (window.to - window.from + 1);
  const xOf = (snapshot: number): number => plot.x + (snapshot - window.from) * step;
  const bySpan = new Map(merges.map((merge) => [spanKey(merge), merge]));
  const childrenOf = ({ from, to, split }: Merge): [Span, Span] => [
    { from, to: split - 1 },
    { from: split, to },
  ];
  const isFolded = ({ from, to }: Span): boolean => step < LEAST_LEAF && (to - from + 1) * step < LEAST_BRANCH;

  // From the root down. A chain can be thousands deep, so this does not recurse.
  const open = merges.slice(-1);
  for (const merge of open) {
    const isVisible = merge.to >= window.from && merge.from <= window.to;
    if (isVisible && !isFolded(merge))
      open.push(...childrenOf(merge).flatMap((span) => bySpan.get(spanKey(span)) ?? []));
  }
  const heights = open.filter((merge) => isWithin(merge, window) && merge.height > FLOOR).map(({ height }) => height);
  const top = merges.at(-1)?.height || 1;
  const lowest = Math.min(top, ...heights);
  const bottom = Math.max(lowest - Math.max(0.12 * (top - lowest), 0.005), 0);
  const yOf = (height: number): number => plot.y + plot.height * clamp((top - height) / (top - bottom), 0, 1);

  const placed = new Map<string, Branch>();
  const middleOf = ({ from, to }: Span): number => (xOf(from) + xOf(to + 1)) / 2;
  const pointOf = (span: Span): Point => placed.get(spanKey(span)) ?? { x: middleOf(span), y: plot.y + plot.height };
  for (const merge of open.toReversed()) {
    const [earlier, later] = childrenOf(merge).map(pointOf);
    const y = yOf(merge.height);
    placed.set(
      spanKey(merge),
      isFolded(merge)
        ? { merge, x: middleOf(merge), y }
        : { merge, x: (earlier.x + later.x) / 2, y, children: [earlier, later] },
    );
  }
  return {
    branches: [...placed.values()].filter(({ merge }) => merge.to >= window.from && merge.from <= window.to),
    xOf,
    yOf,
    snapshotAt: (x) => clamp(window.from + Math.floor((x - plot.x) / step), window.from, window.to),
    range: [bottom, top],
  };
}

/** How many panels the cuts make at one depth, before any branch is cut deeper. */
export function depthOf(merges: Merge[], cuts: number[]): number {
  return merges.length - merges.findLastIndex(({ split }) => !cuts.includes(split));
}
