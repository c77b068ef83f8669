// A drawing is mostly flat colour, and a photograph hardly ever is.
import { colourAt, rgbDistance, type Colour } from './colours';
import type { Pixels } from './maps';
import { shareAbove } from './statistics';

const GRID = 40;
/** In pixels: further than a soft border reaches. */
const STEP = 7;

/** The shares of the picture that differ from their surroundings and from its commonest colour, by ever more. */
export function textureOf(pixels: Pixels): number[] {
  const colours: Colour[] = [];
  const changes: number[] = [];
  const counts = new Map<Colour, number>();
  for (let at = 0; at < GRID ** 2; at++) {
    const x = (((at % GRID) + 0.5) * pixels.width) / GRID;
    const y = ((Math.floor(at / GRID) + 0.5) * pixels.height) / GRID;
    const colour = colourAt(pixels, x, y);
    colours.push(colour);
    changes.push(rgbDistance(colour, colourAt(pixels, x + STEP, y + STEP)));
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const [commonest] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a));
  const distances = colours.map((colour) => rgbDistance(colour, commonest));
  return [
    ...[1, 6].map((least) => shareAbove(changes, least)),
    ...[4, 20].map((least) => shareAbove(distances, least)),
    counts.size / GRID ** 2,
  ];
}
