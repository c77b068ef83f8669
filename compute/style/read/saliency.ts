import type { Size } from '@/compute/geometry';
import { SALIENCY_SIDE, type Saliency } from '@/compute/style/reading';
import type { Maps } from './maps';
import { quantiles } from './statistics';

/** The size of the saliency map for a picture of these proportions. */
export function saliencySize({ width, height }: Size): Size {
  const scale = SALIENCY_SIDE / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** The network's saliency map at the contract's size, stretched so that a sparse drawing reaches 255 too. */
export function graphSaliency(picture: Size, { columns, rows, saliency }: Maps): Saliency {
  const { width, height } = saliencySize(picture);
  // The map is smooth, so the nearest cell will do.
  const values = Float32Array.from({ length: width * height }, (_, cell) => {
    const column = Math.floor((((cell % width) + 0.5) * columns) / width);
    const row = Math.floor(((Math.floor(cell / width) + 0.5) * rows) / height);
    return saliency[row * columns + column];
  });
  const top = Math.max(0.05, quantiles(values, [0.995])[0]);
  return { width, height, values: Uint8Array.from(values, (value) => Math.round(255 * Math.min(1, value / top))) };
}
