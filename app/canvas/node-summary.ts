import { capitalised } from '@/app/ui/format';
import type { Item } from '@/collab/document/items';
import type { Scene } from '@/collab/scene/scene';
import { chainOf, communityOf, edgeIndexOf, hullOf, nodeIndexOf, pictureOf, type Picture } from './pictures';

export interface NodeSummary {
  label: string;
  color: string;
  /** Empty for none. */
  community: string;
  details: { name: string; value: string }[];
}

/** What a person is told of a node, in its tooltip and in the inspector. */
export function summariseNode(pictures: Picture[], item: Item): NodeSummary | undefined {
  const scene = item.type === 'node' ? pictureOf(pictures, item.frameId)?.scene : undefined;
  const node = scene ? nodeIndexOf(scene, item.id) : undefined;
  if (!scene || node === undefined) return undefined;
  const { labels, colors, communities, details } = scene.nodes;
  return {
    label: labels[node] || item.id,
    color: colors[node],
    community: capitalised(communities[node]),
    details: details.map(({ name, values }) => ({ name: capitalised(name), value: values[node] })),
  };
}

function edgeName(scene: Scene, edgeId: string): string | undefined {
  const edge = edgeIndexOf(scene, edgeId);
  if (edge === undefined) return undefined;
  const { source, target, arrows } = scene.edges;
  return [source, target]
    .map((ends) => scene.nodes.labels[ends[edge]])
    .join([' – ', ' → ', ' ← ', ' ↔ '][arrows[edge] & 3]);
}

/** Undefined for anything but a node, an edge, a chain, a community or a hull that is drawn. */
export function nameOf(pictures: Picture[], item: Item): string | undefined {
  const scene = pictureOf(pictures, item.frameId)?.scene;
  if (item.type === 'edge') return scene ? edgeName(scene, item.id) : undefined;
  if (item.type === 'chain') return chainOf(scene, item.id)?.name;
  if (item.type === 'hull') return hullOf(scene, item.id)?.name || 'Hull';
  if (item.type !== 'community') return summariseNode(pictures, item)?.label;
  const community = communityOf(scene, item.id);
  return community && capitalised(community.name);
}
