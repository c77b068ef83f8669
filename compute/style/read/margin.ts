// A thin margin or frame is no part of a picture's style, and would pass for its background.
import type { Box } from '@/compute/geometry';
import { colourAt, rgbDistance, typical, type Colour } from './colours';
import type { Pixels } from './maps';

/** As a share of the side. */
const THICKEST = 0.04;
const SAMPLES = 64;
const SAME = 24;

/** How many lines in from one side the picture starts: after the last plain line that a plain change follows. */
function marginOf(limit: number, sample: (depth: number, along: number) => Colour): number {
  const lineAt = (depth: number): Colour[] =>
    Array.from({ length: SAMPLES }, (_, step) => sample(depth, THICKEST + ((1 - 2 * THICKEST) * step) / SAMPLES));
  const shareLike = (line: Colour[], colour: Colour): number =>
    line.filter((each) => rgbDistance(each, colour) < SAME).length / SAMPLES;
  let margin = 0;
  for (let depth = 0; depth < limit; depth++) {
    const line = lineAt(depth);
    const colour = typical(line);
    if (shareLike(line, colour) < 0.95) break;
    if (shareLike(lineAt(depth + 1), colour) < 0.2) margin = depth + 2;
  }
  return margin;
}

export function withinMargin(pixels: Pixels): Box {
  const { width, height } = pixels;
  const top = marginOf(height * THICKEST, (depth, along) => colourAt(pixels, along * width, depth));
  const bottom = marginOf(height * THICKEST, (depth, along) => colourAt(pixels, along * width, height - 1 - depth));
  const left = marginOf(width * THICKEST, (depth, along) => colourAt(pixels, depth, along * height));
  const right = marginOf(width * THICKEST, (depth, along) => colourAt(pixels, width - 1 - depth, along * height));
  return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}
