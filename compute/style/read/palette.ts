// The colours of nodes, rims and edges, taken from the pixels where the maps have found them.
import { clamp } from '@/compute/geometry';
import { MOST_COLORS } from '@/compute/style/saved';
import { clusters, colourAt, difference, furthestFrom, isFaded, rgbDistance, typical, type Colour } from './colours';
import { tangentAt } from './edges';
import { levelToSize, STRIDE, type Maps, type Pixels } from './maps';
import type { FoundNode } from './nodes';
import { mean, median, thinned } from './statistics';

const MOST_SAMPLED = 400;
const RAYS = 10;
const GOLDEN_ANGLE = 2.39996;

export interface Picture {
  pixels: Pixels;
  maps: Maps;
  background: Colour;
}

const colourNear = (pixels: Pixels, { x, y }: FoundNode, reach: number, angle: number): Colour =>
  colourAt(pixels, x + reach * Math.cos(angle), y + reach * Math.sin(angle));

/** From a spiral over the node. Text lies in its middle and the rim outside, so the ring between counts most. */
function fillOf({ pixels, maps }: Picture, node: FoundNode): Colour {
  const reach = Math.max(0.3, Math.min(node.r * 0.76, node.r - 1.8));
  const power = maps.label[node.cell] > 0.3 ? 0.2 : 0.5;
  const count = node.r < 4 ? 7 : 32;
  const spiral = Array.from({ length: count }, (_, step) => reach * ((step + 0.5) / count) ** power);
  return typical(spiral.map((out, step) => colourNear(pixels, node, out, step * GOLDEN_ANGLE)));
}

/** Along rays across the node's border, the colour that is least like both its fill and the background. */
function outlineOf({ pixels, background }: Picture, node: FoundNode, fill: Colour): Colour {
  const strangeness = (colour: Colour): number => rgbDistance(colour, fill) + rgbDistance(colour, background);
  const found = Array.from({ length: RAYS }, (_, ray) => {
    // Near the top and the bottom, where a wide node's border lies at its radius too.
    const angle = (ray % 2 === 0 ? 0.5 : -0.5) * Math.PI + (ray / RAYS - 0.5) * 1.4;
    let best = fill;
    for (let out = node.r * 0.7; out < node.r * 1.2 + 1; out += 0.6) {
      const colour = colourNear(pixels, node, out, angle);
      if (strangeness(colour) > strangeness(best)) best = colour;
    }
    return best;
  });
  const seen = found.filter((colour) => rgbDistance(colour, fill) > 20);
  return seen.length > 0 ? typical(seen) : fill;
}

/** Small marks are few pixels across, so their colours scatter and fade, and a rare one is more likely an accident. */
function paletteOf(colours: Colour[], background: Colour, crisp: boolean): Colour[] {
  const found = clusters(colours, crisp ? 0.045 : 0.085, 2 * MOST_COLORS);
  const kept = found.filter(({ colour, share }, rank) => {
    if (rank === 0) return true;
    if (share < (crisp ? 0.008 : 0.025)) return false;
    const fades = found
      .slice(0, rank)
      .some((other) => other.share > 3 * share && isFaded(colour, other.colour, background));
    return crisp || !fades;
  });
  return kept.slice(0, MOST_COLORS).map(({ colour }) => colour);
}

/** A thin outline is paler or stronger by how it falls on the pixels, so the strongest of its shades stands for all. */
function outlinePalette(colours: Colour[], background: Colour): Colour[] {
  const shades = paletteOf(colours, background, false);
  const strongest = shades.map((shade) =>
    furthestFrom(
      background,
      shades.filter((other) => other === shade || isFaded(shade, other, background)),
    ),
  );
  return [...new Set(strongest)];
}

/** None where each node's rim is a shade of its own colour, or where the pixels show no rim after all. */
function commonRim(picture: Picture, nodes: readonly { node: FoundNode; fill: Colour }[]): Colour | undefined {
  const rims = nodes
    .map(({ node, fill }) => ({ fill, rim: outlineOf(picture, node, fill) }))
    .filter(({ rim, fill }) => difference(rim, fill) > 0.1 && !isFaded(rim, fill, picture.background))
    .map(({ rim }) => rim);
  const [commonest] = clusters(rims, 0.11, 1);
  return commonest && commonest.share * rims.length > nodes.length / 2 ? commonest.colour : undefined;
}

export function nodeColours(
  picture: Picture,
  nodes: FoundNode[],
  hollow: boolean,
): { palette: Colour[]; outline?: Colour } {
  const { maps, background } = picture;
  const sampled = thinned(nodes, MOST_SAMPLED).map((node) => ({ node, fill: fillOf(picture, node) }));
  const shows = (colour: Colour): boolean => difference(colour, background) > 0.025;
  const filled = sampled.filter(({ node, fill }) => shows(fill) && maps.hollow[node.cell] < 0.5);
  // Text that lies across a small node hides its colour.
  const legible = filled.filter(({ node }) => node.r > 10 || maps.label[node.cell] < 0.5);
  const useOutlines = hollow || filled.length === 0;
  const colours = useOutlines
    ? sampled.map(({ node }) => outlineOf(picture, node, background)).filter(shows)
    : (legible.length > filled.length / 4 ? legible : filled).map(({ fill }) => fill);
  if (colours.length === 0) return { palette: [furthestFrom(background, [0x000000, 0xffffff])] };

  if (useOutlines) return { palette: outlinePalette(colours, background) };
  const palette = paletteOf(colours, background, median(nodes.map(({ r }) => r)) > 5);
  if (mean(filled.map(({ node }) => maps.rimmed[node.cell])) < 0.5) return { palette };
  return { palette, outline: commonRim(picture, thinned(filled, 80)) };
}

/** Across the edge, the pixel that stands out most: the others are its soft borders. */
function edgeColourAt({ pixels, maps, background }: Picture, cell: number): Colour {
  const [x, y] = [((cell % maps.columns) + 0.5) * STRIDE, (Math.floor(cell / maps.columns) + 0.5) * STRIDE];
  const across = tangentAt(maps, cell) + Math.PI / 2;
  const reach = Math.max(3, levelToSize(maps.width[cell]) / 2);
  const samples = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1].map((step) =>
    colourAt(pixels, x + step * reach * Math.cos(across), y + step * reach * Math.sin(across)),
  );
  return furthestFrom(background, samples);
}

/** Which way a colour lies from the background, whatever its opacity: 0 for the same way. */
function angleBetween(a: Colour, b: Colour, background: Colour): number {
  const [toA, toB] = [rgbDistance(a, background), rgbDistance(b, background)];
  const cosine = (toA ** 2 + toB ** 2 - rgbDistance(a, b) ** 2) / (2 * toA * toB || 1);
  return Math.acos(clamp(cosine, -1, 1));
}

/** Undefined where there are no edges, or where they take the colours of their nodes. */
export function edgeColour(picture: Picture, cells: number[], palette: Colour[]): Colour | undefined {
  const { background } = picture;
  const colours = thinned(cells, MOST_SAMPLED)
    .map((cell) => edgeColourAt(picture, cell))
    .filter((colour) => rgbDistance(colour, background) > 8);
  if (colours.length < 5) return undefined;

  const usual = typical(colours);
  const alike = (a: Colour, b: Colour): boolean => angleBetween(a, b, background) < 0.14;
  const others = colours.filter((colour) => !alike(colour, usual));
  const likeNodes = (some: Colour[]): number =>
    some.filter((colour) => palette.some((node) => alike(colour, node))).length / some.length;
  if (others.length > 0.25 * colours.length && likeNodes(colours) > 0.6 && likeNodes(others) > 0.5) return undefined;
  return usual;
}
