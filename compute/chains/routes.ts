// The lines between placed resources. A bundle runs tight, opens around its stack of labels, and bows around a resource
// that stands in its way.
import { boxesOverlap, clamp, grow, type Box, type Point, type Size } from '@/compute/geometry';
import { distance, nearestInBox, segmentEntersBox } from '@/compute/segments';
import type { Bundle } from './bundles';

/** Between the middles of lines side by side, and from a label to the next, to another stack and to a resource. */
const GAP = { line: 8, label: 3, stack: 10, station: 7 };
const RAMP = { length: 64, steps: 5 };
const BOW_STEPS = 14;
/** Where along its bundle a stack may stand, the best first. */
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];

export interface Station extends Point {
  radius: number;
}

export interface Link {
  chain: number;
  /** Its line runs from the centre of the first to that of the second. */
  ends: [number, number];
  line: Point[];
  /** Absent where there is no room for it. */
  label?: Box;
  /** Its stack of labels lies over another bundle. */
  covers: boolean;
}

const eased = (share: number): number => (1 - Math.cos(Math.PI * clamp(share, 0, 1))) / 2;

/** A bundle's own coordinates: along it from left to right, and aside from it downwards. */
class Track {
  readonly ends: [number, number];
  readonly from: Station;
  readonly to: Station;
  readonly length: number;
  readonly tight: number;
  /** From one label to the next. Where the bundle is steep they also step sideways, so that each lies on its own line. */
  private readonly step: { along: number; aside: number };
  private readonly direction: Point;
  private readonly sizes: Size[];
  private readonly bows: { along: number; aside: number; reach: number }[];

  constructor(
    readonly bundle: Bundle,
    stations: Station[],
    sizes: Size[],
  ) {
    const [one, other] = bundle.ends;
    this.ends =
      (stations[one].x - stations[other].x || stations[one].y - stations[other].y) < 0 ? [one, other] : [other, one];
    [this.from, this.to] = this.ends.map((end) => stations[end]);
    const { from, to } = this;
    this.length = distance(from, to) || 1;
    const { x, y } = (this.direction = { x: (to.x - from.x) / this.length, y: (to.y - from.y) / this.length });
    this.sizes = bundle.chains.map((chain) => sizes[chain]);
    const down = Math.max(...this.sizes.map(({ height }) => height)) + GAP.label;
    const across = down * x < GAP.line && y !== 0 ? (down * x - GAP.line) / y : 0;
    this.step = { along: across * x + down * y, aside: down * x - across * y };
    this.tight = Math.min(GAP.line, (1.2 * Math.min(from.radius, to.radius)) / bundle.chains.length);
    this.bows = stations.flatMap((station) => {
      const along = (station.x - from.x) * x + (station.y - from.y) * y;
      const aside = (station.y - from.y) * x - (station.x - from.x) * y;
      const clear = station.radius + 2 * GAP.station + (this.tight * bundle.chains.length) / 2;
      const isInTheWay = along > from.radius && along < this.length - to.radius && Math.abs(aside) < clear;
      const reach = Math.min(3 * clear, along, this.length - along);
      return isInTheWay ? { along, aside: aside > 0 ? aside - clear : aside + clear, reach } : [];
    });
  }

  labelsAt(share: number): Box[] {
    return this.sizes.map((size, place) => {
      const { x, y } = this.pointAt(
        this.middleAt(share) + this.rankOf(place) * this.step.along,
        this.rankOf(place) * this.step.aside,
      );
      return { x: x - size.width / 2, y: y - size.height / 2, ...size };
    });
  }

  /** Without a `share`, the bundle has no labels to open for. */
  linesAround(share?: number): Point[][] {
    const { from, to, length, tight, step, sizes, direction } = this;
    const [first, last] = [Math.min(0.75 * from.radius, length / 2), Math.max(length - 0.75 * to.radius, length / 2)];
    const halfLabel = Math.max(
      ...sizes.map(({ width, height }) => Math.min(width / direction.x, height / Math.abs(direction.y)) / 2),
    );
    const half = 0.7 * halfLabel + (Math.abs(step.along) * (sizes.length - 1)) / 2;
    const [start, end] = [-half, half].map((offset) => clamp(this.middleAt(share ?? 0.5) + offset, first, last));
    const [opens, closes] = [Math.max(first, start - RAMP.length), Math.min(last, end + RAMP.length)];
    const between = (low: number, high: number, steps: number): number[] =>
      Array.from({ length: steps + 1 }, (_, at) => low + ((high - low) * at) / steps);
    const isOpen = share !== undefined && sizes.length > 1;
    const stops = [
      ...(sizes.length > 1 ? [first, last] : []),
      ...(isOpen ? [...between(opens, start, RAMP.steps), ...between(end, closes, RAMP.steps)] : []),
      ...this.bows.flatMap(({ along, reach }) => between(along - reach, along + reach, BOW_STEPS)),
    ].filter((along) => along >= first && along <= last);
    function openness(along: number): number {
      if (!isOpen) return 0;
      if (along < start) return eased((along - opens) / (start - opens));
      return along > end ? eased((closes - along) / (closes - end)) : 1;
    }
    const ordered = [...new Set(stops)].sort((a, b) => a - b);
    return sizes.map((_, place) => [
      { x: from.x, y: from.y },
      ...ordered.map((along) =>
        this.pointAt(along, this.rankOf(place) * (tight + (step.aside - tight) * openness(along))),
      ),
      { x: to.x, y: to.y },
    ]);
  }

  private rankOf(place: number): number {
    return place - (this.sizes.length - 1) / 2;
  }

  private middleAt(share: number): number {
    return this.from.radius + share * (this.length - this.from.radius - this.to.radius);
  }

  private pointAt(along: number, aside: number): Point {
    const bowed = this.bows.reduce(
      (sum, bow) => sum + bow.aside * eased(1 - Math.abs(along - bow.along) / bow.reach),
      aside,
    );
    const { x, y } = this.direction;
    return { x: this.from.x + along * x - bowed * y, y: this.from.y + along * y + bowed * x };
  }
}

export const touchesStation = (box: Box, station: Station): boolean =>
  distance(nearestInBox(box, station), station) < station.radius + GAP.station;

/** `sizes` are those of each chain's label. No two labels overlap, and none lies on a resource. */
export function routeBundles(stations: Station[], bundles: Bundle[], sizes: Size[]): Link[] {
  const tracks = bundles.map((bundle) => new Track(bundle, stations, sizes));
  const taken: Box[] = [];
  const isFree = (box: Box): boolean => {
    const room = grow(box, GAP.stack);
    return (
      !stations.some((station) => touchesStation(box, station)) && !taken.some((other) => boxesOverlap(other, room))
    );
  };
  // The shortest have the least choice.
  return tracks
    .toSorted((a, b) => a.length - b.length)
    .flatMap((track) => {
      const linesUnder = (boxes: Box[]): number =>
        tracks.filter(
          (other) =>
            other !== track &&
            boxes.some((box) =>
              segmentEntersBox(other.from, other.to, grow(box, (other.tight * other.bundle.chains.length) / 2)),
            ),
        ).length;
      let best: { share: number; labels: Box[]; covered: number } | undefined;
      for (const share of SHARES) {
        const labels = track.labelsAt(share);
        const covered = labels.every(isFree) ? linesUnder(labels) : Infinity;
        if (covered < (best?.covered ?? Infinity)) best = { share, labels, covered };
        if (covered === 0) break;
      }
      taken.push(...(best?.labels ?? []));
      return track.linesAround(best?.share).map((line, place) => ({
        chain: track.bundle.chains[place],
        ends: track.ends,
        line,
        label: best?.labels[place],
        covers: Boolean(best?.covered),
      }));
    });
}
