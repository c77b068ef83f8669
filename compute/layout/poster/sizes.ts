import { clamp, type Size } from '@/compute/geometry';
import { rangeOf } from '@/compute/numbers';

/** The share of the area that all the discs together may cover. */
const MOST_INK = 0.04;

/**
 * A radius for each node. A disc's area grows in step with its value, from the smallest disc at zero (or at the least
 * value, if that is negative) to the largest. A missing value gets the smallest; equal values all get a middling one.
 */
export function nodeRadii(values: ArrayLike<number>, area: Size): Float32Array {
  const { least, greatest } = rangeOf(Array.from(values));
  const spacing = Math.sqrt((area.width * area.height) / Math.max(values.length, 1));
  const smallest = clamp(spacing * 0.028, 2.5, 6);
  const largest = clamp(spacing * 0.165, 11, 26);

  const floor = Math.min(least, 0);
  const radii = Float32Array.from(values, (value) => {
    if (!Number.isFinite(value)) return smallest;
    const share = greatest > least ? (value - floor) / (greatest - floor) : 0.2;
    return Math.sqrt(smallest ** 2 + share * (largest ** 2 - smallest ** 2));
  });
  const ink = radii.reduce((sum, radius) => sum + Math.PI * radius ** 2, 0);
  const shrink = Math.min(1, Math.sqrt((MOST_INK * area.width * area.height) / ink));
  return radii.map((radius) => Math.max(radius * shrink, Math.min(smallest, spacing / 8)));
}
