import { canMoveItem, textOfItem, type Sight } from '@/app/canvas/item-types';
import { nameOf } from '@/app/canvas/node-summary';
import { holds } from '@/app/canvas/picking';
import { pictureOf } from '@/app/canvas/pictures';
import { finishDrag } from '@/collab/document/commands/finish-drag';
import { withMembers } from '@/collab/document/commands/move';
import { removeItems } from '@/collab/document/commands/remove';
import { elementItem, itemKey, type Drag, type Item } from '@/collab/document/items';
import { deleteFromGraphs } from '@/collab/workroom/drawn-items';
import { centreOf, shifted, type Point } from '@/compute/geometry';
import type { Workspace } from './workspace';

export function includesItem(items: Item[], item: Item): boolean {
  return items.some((other) => itemKey(other) === itemKey(item));
}

/** A frame moves with all that is in it, so one selection never holds both. What is in it wins. */
export function joinItems(items: Item[], more: Item[]): Item[] {
  const all = [...new Map([...items, ...more].map((item) => [itemKey(item), item])).values()];
  const entered = new Set(all.filter((item) => item.type !== 'frame').map((item) => item.frameId));
  return all.filter((item) => item.type !== 'frame' || !entered.has(item.id));
}

export function toggleItem(items: Item[], item: Item): Item[] {
  return includesItem(items, item)
    ? items.filter((other) => itemKey(other) !== itemKey(item))
    : joinItems(items, [item]);
}

/** What lies on a panel moves with it. An arrow that holds on to something follows that. */
function joinRiders(sight: Sight, items: Item[]): Item[] {
  const panels = items.flatMap(({ type, frameId, id }) => {
    const picture = type === 'panel' ? pictureOf(sight.pictures, frameId) : undefined;
    const panel = picture?.scene?.panels?.find(({ item }) => item.id === id);
    return picture && panel ? { ...panel, box: shifted(panel.box, picture.box) } : [];
  });
  const riders = sight.figures.filter(
    ({ element, frameId, bounds }) =>
      !element.start?.target &&
      !element.end?.target &&
      panels.some((panel) => panel.item.frameId === frameId && holds(panel, centreOf(bounds))),
  );
  return riders.length === 0
    ? items
    : joinItems(
        items,
        riders.map(({ element }) => elementItem(element.id)),
      );
}

export function movableSelection({ state, canEdit, board }: Workspace): Item[] {
  const movable = canEdit ? state.selection.filter((item) => canMoveItem(state, item)) : [];
  return withMembers(board, joinRiders(state, movable));
}

/** One undo step. Whatever the drag makes is selected. */
export function writeDrag(workspace: Workspace, drag: Drag): void {
  let made: Item[] = [];
  workspace.change((board, workroom) => (made = finishDrag(board, drag, workroom)));
  if (made.length > 0) workspace.set({ selection: made });
}

export function removeSelection(workspace: Workspace, items = workspace.state.selection): void {
  workspace.change((board, workroom) => {
    deleteFromGraphs(board, workroom, items);
    removeItems(board, items);
  });
}

export function nudge(workspace: Workspace, dx: number, dy: number): void {
  writeDrag(workspace, { items: movableSelection(workspace), dx, dy });
}

export function startEditing(workspace: Workspace, item: Item, caret?: Point): void {
  if (!workspace.canEdit || !textOfItem(workspace.state, item)) return;
  workspace.set({ selection: [item], editing: { item, caret }, hover: null });
}

/** Opens the recommended facts of a node or a community. */
export function suggestFacts(workspace: Workspace, item: Item): void {
  const name = nameOf(workspace.state.pictures, item);
  if (workspace.canEdit && name !== undefined)
    workspace.set({ selection: [item], suggesting: { item, name }, hover: null });
}
