import { movableSelection, writeDrag } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { boxOfItem } from '@/app/canvas/item-types';
import { pictureOf } from '@/app/canvas/pictures';
import type { Item } from '@/collab/document/items';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { clamp, type Box, type Point } from '@/compute/geometry';
import { Snapping } from './snapping';
import { AT_REST, type CanvasPointer, type Tool } from './tool';

const SNAPPING_TYPES: Item['type'][] = ['frame', 'element', 'card', 'panel'];

/** The offsets that keep a community on its page. Its nodes would each stop at the edge, and it would lose its shape. */
function leewayOf({ state }: Workspace, item: Item): Box | undefined {
  const [page, box] = [pictureOf(state.pictures, item.frameId)?.box, boxOfItem(state, item)];
  if (!['community', 'hull'].includes(item.type) || !page || !box) return undefined;
  return { x: page.x - box.x, y: page.y - box.y, width: page.width - box.width, height: page.height - box.height };
}

/** Drags the selection by one of its items. Shift keeps it level or upright, and Alt drags a copy. */
export class MoveTool implements Tool {
  private origin: Point = { x: 0, y: 0 };
  private readonly items: Item[];
  private readonly leeway?: Box;
  private readonly bounds?: Box;
  private readonly snapping: Snapping;

  constructor(
    private readonly workspace: Workspace,
    grabbed: Item,
  ) {
    this.items = movableSelection(workspace);
    this.leeway = leewayOf(workspace, grabbed);
    const snaps = this.items.every(({ type }) => SNAPPING_TYPES.includes(type));
    this.bounds = snaps
      ? boundsOfBoxes(this.items.flatMap((item) => boxOfItem(workspace.state, item) ?? []))
      : undefined;
    this.snapping = new Snapping(workspace, this.items);
  }

  down(pointer: CanvasPointer): void {
    this.origin = pointer.board;
  }

  move(pointer: CanvasPointer): void {
    const { items, leeway, bounds } = this;
    const by = { x: pointer.board.x - this.origin.x, y: pointer.board.y - this.origin.y };
    const [along, across] = Math.abs(by.x) > Math.abs(by.y) ? (['x', 'y'] as const) : (['y', 'x'] as const);
    // Shift also adds to the selection, and a node that is dragged with it must not be held to a line.
    const level = pointer.shift && bounds !== undefined;
    if (level) by[across] = 0;
    if (bounds) {
      const corner = this.snapping.box(
        { ...bounds, x: bounds.x + by.x, y: bounds.y + by.y },
        pointer,
        level ? [along] : undefined,
      );
      [by.x, by.y] = [corner.x - bounds.x, corner.y - bounds.y];
    }
    const dx = leeway ? clamp(by.x, leeway.x, leeway.x + leeway.width) : by.x;
    const dy = leeway ? clamp(by.y, leeway.y, leeway.y + leeway.height) : by.y;
    const copies = pointer.alt && items.every(({ type }) => type === 'frame' || type === 'element');
    this.workspace.set({ drag: { items, dx, dy, ...(copies && { copies }) } });
  }

  up(): void {
    const { drag } = this.workspace.state;
    this.cancel();
    if (drag) writeDrag(this.workspace, drag);
  }

  cancel(): void {
    this.workspace.set(AT_REST);
  }
}
