import type { Positions } from '@/compute/geometry';
import { packSaliency, type Mask } from '@/compute/style/mask';
import { savedStyleSchema } from '@/compute/style/saved';

/** `strength` is given places from 0 to 1. */
export function maskOf(
  strength: (x: number, y: number) => number | boolean,
  kind: Mask['kind'] = 'sketch',
  width = 64,
  height = 64,
): Mask {
  const values = Uint8Array.from(
    { length: width * height },
    (_, cell) => 255 * Number(strength(((cell % width) + 0.5) / width, (Math.floor(cell / width) + 0.5) / height)),
  );
  return { ...packSaliency({ width, height, values }), kind };
}

export const RING = maskOf((x, y) => Math.abs(Math.hypot(x - 0.5, y - 0.5) - 0.42) < 0.07);

export const savedStyle = (changes = {}) =>
  savedStyleSchema.parse({
    background: '#101820',
    palette: ['#ff5577', '#ffcc33', '#33ccff'],
    labels: false,
    curved: true,
    hollow: false,
    radiusVariable: true,
    widthVariable: false,
    radius: [8, 24],
    width: [2, 2],
    sparsity: 0.8,
    saliency: RING,
    ...changes,
  });

export function overlapsIn({ x, y }: Positions, radius: Float32Array) {
  return [...x.keys()].flatMap((a) =>
    [...x.keys()]
      .filter((b) => b < a && Math.hypot(x[a] - x[b], y[a] - y[b]) < radius[a] + radius[b])
      .map((b) => [a, b]),
  );
}
