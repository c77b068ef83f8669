// From a picture's pixels and what the two models make of them to its reading.
import type { LocalFeatures, Reading } from '@/compute/style/reading';
import { featuresOf, showsNetwork, zoomOf } from './answers';
import { backgroundOf } from './background';
import { hexOf, type Colour } from './colours';
import type { Maps, Pixels } from './maps';
import { edgeColour, nodeColours } from './palette';
import { graphSaliency } from './saliency';
import { mean } from './statistics';
import { findSubject } from './subject';
import { sureNodes, type Findings } from './summary';

/** The head has seen no real photograph, and may take a busy one for a hairball. Drawings stay under this. */
const MOST_PHOTOGRAPHIC = 0.3;

/** Small solid nodes and fine edges, which let a shape show. */
const PICTURE_FEATURES: LocalFeatures = {
  labels: false,
  curved: false,
  hollow: false,
  radiusVariable: true,
  widthVariable: false,
  radius: [6, 14],
  width: [1, 1],
  sparsity: 0.5,
};

const hexOrNull = (colour: Colour | undefined): string | null => (colour === undefined ? null : hexOf(colour));

function pictureReading(pixels: Pixels): Reading {
  const { background, palette, saliency } = findSubject(pixels);
  return {
    ...{ kind: 'picture', background: hexOf(background), palette: palette.map(hexOf) },
    ...structuredClone(PICTURE_FEATURES),
    ...{ edgeColor: null, outlineColor: null, nodes: 0, saliency },
  };
}

export function readingOf(pixels: Pixels, maps: Maps, { nodes, edgeCells }: Findings, answers: Float32Array): Reading {
  if (!showsNetwork(answers) || mean(maps.photograph) > MOST_PHOTOGRAPHIC) return pictureReading(pixels);
  const features = featuresOf(answers, zoomOf(pixels));
  const picture = { pixels, maps, background: backgroundOf(pixels, maps) };
  const { palette, outline } = nodeColours(picture, sureNodes(nodes), features.hollow);
  return {
    kind: 'network',
    background: hexOf(picture.background),
    palette: palette.map(hexOf),
    ...features,
    edgeColor: hexOrNull(edgeColour(picture, edgeCells, palette)),
    outlineColor: hexOrNull(outline),
    nodes: nodes.length,
    saliency: graphSaliency(pixels, maps),
  };
}
