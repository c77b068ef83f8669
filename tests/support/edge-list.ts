import { createRandom } from '@/compute/random';

/** A CSV file. Each node joins three earlier ones, mostly near it in number, and sometimes a hub. */
export function edgeList(nodes: number) {
  const random = createRandom(1);
  const earlier = (node: number) =>
    Math.floor(random() < 0.03 ? node * random() ** 4 : Math.max(0, node - 1 - 40 * random()));
  const rows = Array.from({ length: 3 * (nodes - 1) }, (_, row) => 1 + Math.floor(row / 3)).map(
    (node) => `n${node},n${earlier(node)}`,
  );
  return `source,target\n${rows.join('\n')}`;
}
