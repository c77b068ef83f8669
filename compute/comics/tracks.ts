import { InputError } from '@/compute/errors';
import { firstWhere } from '@/compute/sorted';

/** More than this would take most of a gigabyte. */
const MOST_VALUES = 20_000_000;

/** For each node, or each link, the snapshots that have it and its vector in each. */
export interface Tracks {
  /** Element e has the entries from `offsets[e]` up to `offsets[e + 1]`, in the order of time. */
  offsets: Uint32Array;
  snapshots: Uint16Array;
  /** `width` numbers for each entry. */
  values: Float64Array;
  width: number;
}

/** Snapshots by their index. Both ends belong to it. */
export interface Span {
  from: number;
  to: number;
}

/** Takes the entries of one element after another. */
export class TrackWriter {
  private readonly offsets = [0];
  private readonly snapshots: number[] = [];
  private readonly values: number[] = [];

  constructor(readonly width: number) {}

  /** The vector starts at `values[start]`. */
  add(snapshot: number, values: ArrayLike<number>, start = 0): void {
    if (this.values.length >= MOST_VALUES) {
      throw new InputError(
        'The snapshots together hold more than 20 million nodes and links. Read the data with a longer time step (--bin).',
      );
    }
    this.snapshots.push(snapshot);
    for (let part = 0; part < this.width; part++) this.values.push(values[start + part]);
  }

  endElement(): void {
    this.offsets.push(this.snapshots.length);
  }

  finish(): Tracks {
    const { offsets, snapshots, values, width } = this;
    return {
      offsets: Uint32Array.from(offsets),
      snapshots: Uint16Array.from(snapshots),
      values: Float64Array.from(values),
      width,
    };
  }
}

/** The element's entries in a span, from the first up to the second. */
export function entriesIn({ offsets, snapshots }: Tracks, element: number, { from, to }: Span): [number, number] {
  const first = firstWhere(offsets[element], offsets[element + 1], (entry) => snapshots[entry] >= from);
  return [first, firstWhere(first, offsets[element + 1], (entry) => snapshots[entry] > to)];
}

/** Its mean vector over the snapshots of the span that have it. Undefined where none has. */
export function meanIn(tracks: Tracks, element: number, span: Span): number[] | undefined {
  const { values, width } = tracks;
  const [first, end] = entriesIn(tracks, element, span);
  if (first === end) return undefined;
  const sums = new Array<number>(width).fill(0);
  for (let at = first * width; at < end * width; at++) sums[at % width] += values[at];
  return sums.map((sum) => sum / (end - first));
}
