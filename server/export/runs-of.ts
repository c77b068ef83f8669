import type { Shape } from '@/collab/scene/shapes';

/** Neighbours that are alike by this. */
export function runsOf(shapes: Shape[], areAlike: (one: Shape, other: Shape) => boolean): Shape[][] {
  const runs: Shape[][] = [];
  for (const shape of shapes) {
    const last = runs.at(-1);
    if (last && areAlike(last[0], shape)) last.push(shape);
    else runs.push([shape]);
  }
  return runs;
}

export const arePlacedAlike = (one: Shape, other: Shape): boolean => one.turn === other.turn && one.clip === other.clip;

/** The numbers of each circle or line of a batch. */
export function chunks(coordinates: number[], size: number): number[][] {
  return Array.from({ length: coordinates.length / size }, (_, index) =>
    coordinates.slice(index * size, (index + 1) * size),
  );
}
