import Flatbush from 'flatbush';

export interface Disc {
  x: number;
  y: number;
  r: number;
}

/** For each of two or more discs, the one with the nearest centre, and how far that is. */
export function nearestNeighbours(discs: readonly Disc[]): { other: number; apart: number }[] {
  const index = new Flatbush(discs.length);
  for (const { x, y } of discs) index.add(x, y, x, y);
  index.finish();
  return discs.map(({ x, y }, disc) => {
    const [first, second] = index.neighbors(x, y, 2);
    const other = first === disc ? second : first;
    return { other, apart: Math.hypot(discs[other].x - x, discs[other].y - y) };
  });
}

/** The mean gap between a node and its nearest neighbour, as a share of that gap on a square grid over the picture. */
export function sparsityOf(discs: readonly Disc[], width: number, height: number): number {
  if (discs.length < 2) return 1;
  const even = Math.sqrt((width * height) / discs.length);
  let gaps = 0;
  let evenGaps = 0;
  nearestNeighbours(discs).forEach(({ other, apart }, disc) => {
    const touching = discs[disc].r + discs[other].r;
    gaps += Math.max(0, apart - touching);
    evenGaps += Math.max(1, even - touching);
  });
  return Math.min(1, gaps / evenGaps);
}
