import type { Workspace } from '@/app/board/state/workspace';
import { pick } from '@/app/canvas/picking';
import { itemBox } from '@/app/canvas/pictures';
import { AT_REST, hasLeft, type CanvasPointer, type Tool } from '@/app/canvas/tools/tool';
import { notify } from '@/app/ui/notices';
import type { Item } from '@/collab/document/items';
import { editableGraphOf } from '@/collab/workroom/drawn-items';
import { centreOf } from '@/compute/geometry';
import { addNodeAt, connect } from './edits';

/**
 * A click on a page adds a node. A drag from a node adds an edge: to another node, to a new one, or, once it has been
 * away, back to itself. The tool stays in hand.
 */
export class GraphTool implements Tool {
  private origin?: CanvasPointer;
  private source?: Item;
  private hasBeenAway = false;

  constructor(private readonly workspace: Workspace) {}

  down(pointer: CanvasPointer): void {
    const item = this.itemAt(pointer);
    this.origin = pointer;
    this.source = item?.type === 'node' ? item : undefined;
  }

  move(pointer: CanvasPointer): void {
    const { workspace, source, origin } = this;
    const box = source && itemBox(workspace.state.pictures, source);
    if (!box || !origin || !hasLeft(origin, pointer)) return;
    const item = this.itemAt(pointer);
    this.hasBeenAway ||= item?.id !== source.id;
    const isTarget = item?.type === 'node' && item.frameId === source.frameId;
    workspace.set({ link: [centreOf(box), pointer.board], hover: isTarget ? { item, background: false } : null });
  }

  up(pointer: CanvasPointer): void {
    const { workspace, source } = this;
    const item = this.itemAt(pointer);
    this.cancel();
    if (source && !this.hasBeenAway) return workspace.set({ selection: [source] });
    if (source && item?.frameId !== source.frameId) return;
    if (!item || editableGraphOf(workspace.board, item.frameId) === undefined) {
      const why = item
        ? 'This frame is a comic, or was pasted without its data. Edit a comic’s network in the data table.'
        : 'Click on a poster or a graph, or add an empty graph first.';
      return notify({ tone: 'warning', title: 'A node cannot go here', lines: [why] });
    }
    if (item.type !== 'node') addNodeAt(workspace, item.frameId, pointer.board, source?.id);
    else if (source) connect(workspace, item.frameId, source.id, [item.id]);
  }

  cancel(): void {
    this.workspace.set({ ...AT_REST, hover: null });
  }

  private itemAt({ board }: CanvasPointer): Item | undefined {
    const { pictures, camera } = this.workspace.state;
    return pick(pictures, board, camera.zoom)?.item;
  }
}
