import { clamp, type Positions } from '@/compute/geometry';

const FRAMES = 26;
/** The share of the time over which the nodes set off, one after another. */
const STAGGER = 0.3;

/** Frames in which nodes travel from where they were. One that had no place (NaN) is at its new one from the start. */
export function flowBetween(from: Positions, to: Positions): Positions[] {
  return Array.from({ length: FRAMES }, (_, frame) => {
    const along = (axis: 'x' | 'y'): Float32Array =>
      to[axis].map((end, node) => {
        const time = clamp((frame / (FRAMES - 1) - (STAGGER * node) / to.x.length) / (1 - STAGGER), 0, 1);
        const start = Number.isFinite(from[axis][node]) ? from[axis][node] : end;
        return start + (end - start) * time * time * (3 - 2 * time);
      });
    return { x: along('x'), y: along('y') };
  });
}
