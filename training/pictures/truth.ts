import { sparsityOf } from '@/compute/style/read/sparsity';
import type { LocalFeatures } from '@/compute/style/reading';
import type { Scene } from './scene';

/** The ratio of greatest to least from which a reader sees a size encode something. */
const VARIABLE = 1.5;

function rangeOf(sizes: number[]): [number, number] {
  return sizes.length === 0 ? [1, 1] : [Math.min(...sizes), Math.max(...sizes)];
}

const most = <T>(items: T[], test: (item: T) => boolean): boolean => items.filter(test).length > items.length / 2;

export function truthOf(scene: Scene): LocalFeatures {
  const shown = scene.nodes.filter(({ x, y }) => x >= 0 && y >= 0 && x < scene.width && y < scene.height);
  const radius = rangeOf(scene.nodes.map(({ r }) => r));
  const width = rangeOf(scene.edges.map((edge) => edge.width));
  return {
    labels: scene.labels,
    curved: most(scene.edges, (edge) => edge.curved),
    hollow: most(scene.nodes, (node) => node.hollow),
    radiusVariable: radius[1] >= VARIABLE * radius[0],
    widthVariable: width[1] >= VARIABLE * width[0],
    radius,
    width,
    sparsity: sparsityOf(shown, scene.width, scene.height),
  };
}
