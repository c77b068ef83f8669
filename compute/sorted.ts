/** The first index from `low` up to `high` that passes. All that follow it must pass too. */
export function firstWhere(low: number, high: number, passes: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `values` must ascend. */
export function hasSorted(values: ArrayLike<number>, value: number): boolean {
  return values[firstWhere(0, values.length, (at) => values[at] >= value)] === value;
}
