// What the head answers, and the local features that follow from it.
import { clamp } from '@/compute/geometry';
import { PICTURE_SIDE, type LocalFeatures } from '@/compute/style/reading';
import { LARGEST } from '@/compute/style/saved';
import { LEAST_SIZE, levelToSize, sizeToLevel, type Pixels } from './maps';

export const CLASSES = ['radiusVariable', 'widthVariable', 'hollow', 'curved', 'labels'] as const;

/** The size at which a picture is looked at, as a share of the size at which its lengths are given. */
export function zoomOf({ width, height }: Pixels): number {
  return Math.max(width, height) / PICTURE_SIDE;
}

/** The head's output for a perfect reading: "is a network", the five classes, the four sizes, and sparsity. */
export function answersFor(features: LocalFeatures, isNetwork: boolean, zoom: number): number[] {
  const sizes = [...features.radius, ...features.width].map((size) => sizeToLevel(size * zoom));
  return [Number(isNetwork), ...CLASSES.map((name) => Number(features[name])), ...sizes, features.sparsity];
}

export function showsNetwork(answers: Float32Array): boolean {
  return answers[0] > 0.5;
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** A size that does not vary has one value. */
function rangeOf(first: number, second: number, variable: boolean, zoom: number, limit: number): [number, number] {
  const levels = variable ? [Math.min(first, second), Math.max(first, second)] : [(first + second) / 2];
  const [least, most = least] = levels.map((level) => rounded(clamp(levelToSize(level) / zoom, LEAST_SIZE, limit)));
  return [least, most];
}

export function featuresOf(answers: Float32Array, zoom: number): LocalFeatures {
  const [radiusVariable, widthVariable, hollow, curved, labels] = CLASSES.map((_, at) => answers[1 + at] > 0.5);
  const [leastRadius, mostRadius, leastWidth, mostWidth, sparsity] = answers.subarray(1 + CLASSES.length);
  return {
    ...{ labels, curved, hollow, radiusVariable, widthVariable },
    radius: rangeOf(leastRadius, mostRadius, radiusVariable, zoom, LARGEST.radius),
    width: rangeOf(leastWidth, mostWidth, widthVariable, zoom, LARGEST.width),
    sparsity: rounded(clamp(sparsity, 0, 1)),
  };
}
