import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, ChevronLeft, ChevronRight } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { BoardState } from '@/app/board/state/board-state';
import { boxInSight, currentPicture, showUpClose } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { itemBox, nodeIndexOf } from '@/app/canvas/pictures';
import type { Item } from '@/collab/document/items';
import type { Scene } from '@/collab/scene/scene';
import { centreOf, containsPoint } from '@/compute/geometry';
import { neighboursInOrder, nodesInOrder, stepIn } from './walk';

interface Place {
  frameId: string;
  scene: Scene;
  /** The one that is selected. */
  node?: number;
  /** The nodes by way of which it was reached, the latest last. */
  trail: number[];
}

/** By the selection that a step made, so that any other selection starts afresh. */
const trails = new WeakMap<Item[], string[]>();

export function placeIn(state: BoardState): Place | undefined {
  const { frame, scene } = currentPicture(state) ?? {};
  if (!frame || !scene || scene.nodes.ids.length === 0) return undefined;
  const [item, another] = state.selection;
  const node = item?.type === 'node' && !another ? nodeIndexOf(scene, item.id) : undefined;
  const trail = (trails.get(state.selection) ?? []).flatMap((id) => nodeIndexOf(scene, id) ?? []);
  return { frameId: frame.id, scene, node, trail };
}

function goTo(workspace: Workspace, { frameId, scene, node, trail }: Place): void {
  if (node === undefined) return;
  const selection: Item[] = [{ type: 'node', frameId, id: scene.nodes.ids[node] }];
  trails.set(
    selection,
    trail.map((each) => scene.nodes.ids[each]),
  );
  workspace.set({ selection, editing: null });
  const box = itemBox(workspace.state.pictures, selection[0]);
  if (box && !containsPoint(boxInSight(workspace), centreOf(box))) showUpClose(workspace, box);
}

function walking(
  needs: (place: Place) => boolean,
  step: (place: Place) => Partial<Place>,
): Pick<Command, 'applies' | 'run'> {
  return {
    applies({ workspace }) {
      const place = placeIn(workspace.state);
      return place !== undefined && needs(place);
    },
    run({ workspace }) {
      const place = placeIn(workspace.state);
      if (place) goTo(workspace, { ...place, ...step(place) });
    },
  };
}

const throughAll = (by: 1 | -1): ReturnType<typeof walking> =>
  walking(
    () => true,
    ({ scene, node }) => ({ node: stepIn(nodesInOrder(scene), node, by), trail: [] }),
  );

/** Among the neighbours of the node that the walk came from; at its start, among the selected node's own. */
const throughNeighbours = (by: 1 | -1, isDeeper = false): ReturnType<typeof walking> =>
  walking(
    ({ node }) => node !== undefined,
    ({ scene, node = 0, trail: before }) => {
      const trail = isDeeper || before.length === 0 ? [...before, node] : before;
      return { node: stepIn(neighboursInOrder(scene, trail[trail.length - 1]), node, by), trail };
    },
  );

export const WALK_COMMANDS = {
  nextNode: { label: 'Next node', icon: ChevronRight, keys: ['.'], ...throughAll(1) },
  previousNode: { label: 'Previous node', icon: ChevronLeft, keys: [','], ...throughAll(-1) },
  toNeighbours: { label: 'To its neighbours', icon: ArrowDown, keys: ['Alt+ArrowDown'], ...throughNeighbours(1, true) },
  nextNeighbour: { label: 'Next neighbour', icon: ArrowRight, keys: ['Alt+ArrowRight'], ...throughNeighbours(1) },
  previousNeighbour: {
    label: 'Previous neighbour',
    icon: ArrowLeft,
    keys: ['Alt+ArrowLeft'],
    ...throughNeighbours(-1),
  },
  backFromNeighbours: {
    label: 'Back one node',
    icon: ArrowUp,
    keys: ['Alt+ArrowUp'],
    ...walking(
      ({ trail }) => trail.length > 0,
      ({ trail }) => ({ node: trail.at(-1), trail: trail.slice(0, -1) }),
    ),
  },
} satisfies Record<string, Command>;
