import { idsOf, type Item } from '@/collab/document/items';
import { chainsThrough } from '@/collab/frames/chains';
import { regionsOf } from '@/collab/scene/poster/page';
import type { Scene } from '@/collab/scene/scene';
import { grow } from '@/compute/geometry';
import type { Spotlight } from './spotlight';

const VEIL = { opacity: 0.82, margin: 14 };

/** Lights chains with their holders, or resources with the chains that they all share. */
export function chainSpotlightOf(scene: Scene, items: Item[]): Spotlight | undefined {
  const { chains = [], nodes, shapes } = scene;
  const chosen = idsOf(items, 'node')
    .map((id) => nodes.ids.indexOf(id))
    .filter((node) => node >= 0);
  const followed = chains.filter(({ id }) => idsOf(items, 'chain').includes(id));
  if (chosen.length + followed.length === 0) return undefined;
  const lit = [...followed, ...(chosen.length > 0 ? chainsThrough(chains, chosen) : [])];
  const holders = new Set([...chosen, ...lit.flatMap(({ members }) => members)]);
  const [page] = shapes;
  const fill = page.kind === 'rect' ? page.fill : undefined;
  return {
    veil: {
      kind: 'rect',
      group: 'spotlight',
      ...grow(regionsOf(scene).area, VEIL.margin),
      fill,
      opacity: VEIL.opacity,
    },
    holes: [],
    above: [
      ...lit.flatMap((chain) => chain.shapes.lines),
      ...lit.flatMap((chain) => chain.shapes.labels),
      ...[...holders].flatMap((node) => scene.stations?.[node] ?? []),
    ],
  };
}
