// The nodes of the data that a selection stands for.
import type { Workspace } from '@/app/board/state/workspace';
import { pictureOf } from '@/app/canvas/pictures';
import { panelOf, subjectOf } from '@/collab/document/appearances';
import { withMembers } from '@/collab/document/commands/move';
import { idsOf, type Item } from '@/collab/document/items';

const SETS_OF_NODES: Item['type'][] = ['community', 'hull', 'panel', 'chain'];

/** Whether they are nodes, or stand for some, all in one frame. */
export const areNodes = (items: Item[]): boolean =>
  items.length > 0 &&
  items.every(({ type, frameId }) => (type === 'node' || SETS_OF_NODES.includes(type)) && frameId === items[0].frameId);

/** A community, a hull, a panel or a chain stands for its nodes, and a frame for all that it draws. */
export function chosenNodes({ board, state }: Workspace, frameId: string): string[] {
  const scene = pictureOf(state.pictures, frameId)?.scene;
  const drawn = scene?.nodes.ids ?? [];
  const items = withMembers(board, state.selection).filter((item) => item.frameId === frameId);
  const [panels, chains] = [idsOf(items, 'panel'), idsOf(items, 'chain')];
  const chosen = [
    ...idsOf(items, 'node'),
    ...drawn.filter((id) => panels.includes(panelOf(id) ?? '')),
    ...(scene?.chains ?? []).flatMap(({ id, members }) => (chains.includes(id) ? members.map((at) => drawn[at]) : [])),
  ];
  return [...new Set((areNodes(state.selection) ? chosen : drawn).map(subjectOf))];
}

/** The nodes that the frame draws largest come first. */
export function bySize({ state }: Workspace, frameId: string, ids: string[]): string[] {
  const nodes = pictureOf(state.pictures, frameId)?.scene?.nodes;
  const radii = new Map(nodes?.ids.map((id, node) => [subjectOf(id), nodes.radius[node]]));
  return ids.toSorted((a, b) => (radii.get(b) ?? 0) - (radii.get(a) ?? 0));
}
