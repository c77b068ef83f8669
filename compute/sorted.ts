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

/** For a sort by keys of one type. What has no key comes last, whichever way the rest runs. */
export function compareKeys(one: number | string | null, other: number | string | null, descending = false): number {
  if (one === null || other === null) return Number(one === null) - Number(other === null);
  return (Number(one > other) - Number(one < other)) * (descending ? -1 : 1);
}
