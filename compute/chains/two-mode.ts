import type { Dataset } from '@/compute/graph/dataset';

/** Where no node is both a source and a target, the sources are one kind of node. They get a 1. */
export function firstSide({ nodes, edges: { source, target } }: Dataset): Uint8Array | undefined {
  const side = new Uint8Array(nodes.ids.length);
  for (const node of source) side[node] = 1;
  return source.length > 0 && target.every((node) => side[node] === 0) ? side : undefined;
}
