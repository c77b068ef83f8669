// The nodes that an exploration shows, and how each came to be there.
import type { ExplorationState } from '@/collab/document/records/exploration';
import { extract, type Extraction } from '@/compute/extract/extract';
import type { Terrain } from '@/compute/extract/terrain';
import type { GroupShape } from '@/compute/layout/place-group';

export interface Arrival {
  how: 'focus' | 'grown' | 'path' | 'expanded';
  /** The node that it was reached from. A focus has itself. */
  via: number;
}

export interface Shown {
  extraction: Extraction;
  nodes: Map<number, Arrival>;
  /** The expansions whose node is shown, with the nodes that only they bring. */
  groups: { anchor: number; shape: GroupShape; members: number[] }[];
}

export function shownBy(terrain: Terrain, state: ExplorationState): Shown {
  const extraction = extract(terrain, state);
  const nodes = new Map<number, Arrival>();
  const arrive = (node: number, how: Arrival['how'], via: number): boolean =>
    !nodes.has(node) && Boolean(nodes.set(node, { how, via }));
  for (const focus of extraction.foci) arrive(focus, 'focus', focus);
  // A node is reached from one that came before it, so following `via` always ends at a focus.
  const orders = extraction.grown.map((taken) => [...taken]);
  for (let step = 1; step < state.size; step++)
    for (const [node, via] of orders.flatMap((order) => order.slice(step, step + 1))) arrive(node, 'grown', via);
  for (const path of extraction.paths) path.forEach((node, step) => arrive(node, 'path', path[step - 1]));

  const groups = state.expansions.flatMap(({ node, shape, added }) => {
    const anchor = terrain.nodeOf(node) ?? -1;
    const rows = nodes.has(anchor) ? added.flatMap((id) => terrain.nodeOf(id) ?? []) : [];
    const members = rows.filter((member) => arrive(member, 'expanded', anchor));
    return members.length > 0 ? { anchor, shape, members } : [];
  });
  return { extraction, nodes, groups };
}
