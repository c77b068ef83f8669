// How the keys move through columns of unequal heights, some of which may be empty.

export interface Spot {
  column: number;
  row: number;
}

/** The cell nearest to a spot that the grid may not have. Undefined when it has no cells. */
export function nearestSpot(heights: number[], { column, row }: Spot): Spot | undefined {
  const later = heights.findIndex((height, at) => height > 0 && at >= column);
  const found = later >= 0 ? later : heights.findLastIndex((height) => height > 0);
  return found < 0 ? undefined : { column: found, row: Math.min(row, heights[found] - 1) };
}

/** Undefined for a key that is no step. At an edge, the spot stays. */
export function spotAfter(heights: number[], { column, row }: Spot, key: string): Spot | undefined {
  const before = heights.findLastIndex((height, at) => height > 0 && at < column);
  const wanted = new Map([
    ['ArrowUp', { column, row: Math.max(row - 1, 0) }],
    ['ArrowDown', { column, row: row + 1 }],
    ['ArrowLeft', { column: before < 0 ? column : before, row }],
    ['ArrowRight', { column: column + 1, row }],
    ['Home', { column: 0, row }],
    ['End', { column: heights.length, row }],
  ]).get(key);
  return wanted && nearestSpot(heights, wanted);
}
