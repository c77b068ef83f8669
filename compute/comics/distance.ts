// Graph edit distance with weighted Jaccard similarity. DG Comics, section 4.2.2.
import { sum } from '@/compute/numbers';
import type { Tracks } from './tracks';

/**
 * Σmin / Σmax of two vectors, which start at these places. For numbers that are not negative, min and max are half of
 * their sum less and plus their gap; written so, numbers of opposite signs simply have nothing in common.
 */
export function similarity(
  one: ArrayLike<number>,
  first: number,
  other: ArrayLike<number>,
  second: number,
  width: number,
): number {
  let total = 0;
  let gap = 0;
  for (let part = 0; part < width; part++) {
    const a = one[first + part];
    const b = other[second + part];
    total += Math.abs(a) + Math.abs(b);
    gap += Math.abs(a - b);
  }
  return gap === 0 ? 1 : (total - gap) / (total + gap);
}

function sizesOf(all: Tracks[], count: number): Uint32Array {
  const sizes = new Uint32Array(count);
  for (const { snapshots } of all) for (const snapshot of snapshots) sizes[snapshot]++;
  return sizes;
}

/** Two empty snapshots are alike. */
const distanceOf = (alike: number, inEither: number): number => (inEither === 0 ? 0 : 1 - alike / inEither);

/** The distance between each snapshot and the next. */
export function adjacentDistances(all: Tracks[], count: number): number[] {
  const [alike, shared, sizes] = [new Float64Array(count), new Uint32Array(count), sizesOf(all, count)];
  for (const { offsets, snapshots, values, width } of all) {
    for (let element = 0; element + 1 < offsets.length; element++) {
      for (let entry = offsets[element]; entry + 1 < offsets[element + 1]; entry++) {
        if (snapshots[entry + 1] !== snapshots[entry] + 1) continue;
        alike[snapshots[entry]] += similarity(values, entry * width, values, (entry + 1) * width, width);
        shared[snapshots[entry]]++;
      }
    }
  }
  return Array.from({ length: count - 1 }, (_, at) => distanceOf(alike[at], sizes[at] + sizes[at + 1] - shared[at]));
}

/** Row `a`, column `b` has the distance between snapshots `a` and `b`, for `a` before `b`. */
export interface Distances {
  count: number;
  values: Float64Array;
  /** 1 for each pause: a snapshot that is empty or nearly so, between two that are not. */
  pauses: Uint8Array;
}

/** It goes element by element, so snapshots that share nothing cost nothing. A pause has at most `quiet` times the mean size. */
export function pairwiseDistances(all: Tracks[], count: number, quiet = 0): Distances {
  const [alike, shared, sizes] = [new Float64Array(count * count), new Uint32Array(count * count), sizesOf(all, count)];
  for (const { offsets, snapshots, values, width } of all) {
    for (let element = 0; element + 1 < offsets.length; element++) {
      const end = offsets[element + 1];
      for (let entry = offsets[element]; entry < end; entry++) {
        const row = snapshots[entry] * count;
        for (let later = entry + 1; later < end; later++) {
          const cell = row + snapshots[later];
          alike[cell] += similarity(values, entry * width, values, later * width, width);
          shared[cell]++;
        }
      }
    }
  }
  for (let a = 0; a < count; a++) {
    for (let b = a + 1, cell = a * count + b; b < count; b++, cell++)
      alike[cell] = distanceOf(alike[cell], sizes[a] + sizes[b] - shared[cell]);
  }
  const most = (quiet * sum(sizes)) / count;
  const [first, last] = [sizes.findIndex((size) => size > most), sizes.findLastIndex((size) => size > most)];
  return {
    count,
    values: alike,
    pauses: Uint8Array.from(sizes, (size, at) => Number(size <= most && at > first && at < last)),
  };
}
