// Going from node to node without a pointer. Nodes are indices into a scene's.
import type { Scene } from '@/collab/scene/scene';

/** The largest first, which in most frames are those that matter most. */
const bySize = ({ nodes }: Scene, some: Iterable<number>): number[] =>
  [...some].sort((a, b) => nodes.radius[b] - nodes.radius[a] || a - b);

export const nodesInOrder = (scene: Scene): number[] => bySize(scene, scene.nodes.ids.keys());

/** Those that share an edge with it, or a chain. */
export function neighboursInOrder(scene: Scene, node: number): number[] {
  const { source, target } = scene.edges;
  const found = new Set(scene.chains?.flatMap(({ members }) => (members.includes(node) ? members : [])));
  source.forEach((from, edge) => {
    if (from === node) found.add(target[edge]);
    if (target[edge] === node) found.add(from);
  });
  found.delete(node);
  return bySize(scene, found);
}

/** Round and round. From outside the list, a step either way leads to its first. */
export function stepIn(list: number[], from: number | undefined, by: 1 | -1): number | undefined {
  const at = from === undefined ? -1 : list.indexOf(from);
  return list.at(at < 0 ? 0 : (at + by) % list.length);
}
