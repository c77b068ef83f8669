import { clusters, colourAt, type Colour } from './colours';
import { STRIDE, type Maps, type Pixels } from './maps';
import { thinned } from './statistics';

const SAMPLES = 300;
const GRID = 18;

/** Colours all round the picture, `inset` pixels from its sides. */
export function borderColours(pixels: Pixels, inset: number, aSide: number): Colour[] {
  const { width, height } = pixels;
  return Array.from({ length: aSide }, (_, step) => (step + 0.5) / aSide).flatMap((share) => [
    colourAt(pixels, share * width, inset),
    colourAt(pixels, share * width, height - 1 - inset),
    colourAt(pixels, inset, share * height),
    colourAt(pixels, width - 1 - inset, share * height),
  ]);
}

/** The commonest colour on a grid and along the border: a first guess, which the map network takes as a hint. */
export function guessBackground(pixels: Pixels): Colour {
  const grid = Array.from({ length: GRID ** 2 }, (_, at) =>
    colourAt(
      pixels,
      (((at % GRID) + 0.5) * pixels.width) / GRID,
      ((Math.floor(at / GRID) + 0.5) * pixels.height) / GRID,
    ),
  );
  return clusters([...grid, ...borderColours(pixels, 3, 30)], 0.025, 6)[0].colour;
}

/** The commonest colour where the maps see nothing. What lies close to the graph counts as much as all the rest. */
export function backgroundOf(pixels: Pixels, maps: Maps): Colour {
  const empty: number[] = [];
  for (let cell = 0; cell < maps.node.length; cell++) {
    if (maps.node[cell] + maps.edge[cell] + maps.label[cell] + maps.otherText[cell] < 0.15) empty.push(cell);
  }
  const close = empty.filter((cell) => maps.saliency[cell] > 0.05);
  const colours = [...thinned(empty, SAMPLES), ...thinned(close, SAMPLES)].map((cell) =>
    colourAt(pixels, ((cell % maps.columns) + 0.5) * STRIDE, (Math.floor(cell / maps.columns) + 0.5) * STRIDE),
  );
  return clusters([...colours, ...borderColours(pixels, 3, 20)], 0.025, 6)[0].colour;
}
