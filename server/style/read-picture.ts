import type { Maps, Pixels } from '@/compute/style/read/maps';
import { hasHugeNodes } from '@/compute/style/read/nodes';
import { readingOf } from '@/compute/style/read/reading-of';
import { summarise } from '@/compute/style/read/summary';
import type { Reading } from '@/compute/style/reading';
import { decodePicture, scaled } from './decode';
import { predictAnswers, predictMaps } from './models';

/** A picture's maps, and the pixels that they are of: a picture of huge nodes gets a second look at half the size. */
export async function lookAt(bytes: Uint8Array): Promise<{ pixels: Pixels; maps: Maps }> {
  const pixels = await decodePicture(bytes);
  const maps = await predictMaps(pixels);
  if (!hasHugeNodes(maps)) return { pixels, maps };
  const { width, height } = pixels;
  const half = await scaled(pixels, { x: 0, y: 0, width, height }, Math.round(Math.max(width, height) / 2));
  return { pixels: half, maps: await predictMaps(half) };
}

/** The style of a PNG, JPEG, WebP or GIF. Throws an InputError for one that is blank, tiny, huge or broken. */
export async function readPicture(bytes: Uint8Array): Promise<Reading> {
  const { pixels, maps } = await lookAt(bytes);
  const findings = summarise(pixels, maps);
  return readingOf(pixels, maps, findings, await predictAnswers(findings.summary));
}
