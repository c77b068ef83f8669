import { includesItem, joinItems } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { canMoveItem } from '@/app/canvas/item-types';
import { handleAt, handledFigures } from '@/app/elements/handles';
import { EncloseTool } from './enclose';
import { HandTool } from './hand';
import { HandleTool } from './handle';
import { hitAt, selectAt } from './hits';
import { MoveTool } from './move';
import { hasLeft, type CanvasPointer, type Tool } from './tool';

/** A click selects. A drag moves what it starts on, or else draws a marquee; with Shift it does so on a hull too. */
class SelectTool implements Tool {
  private origin?: CanvasPointer;
  /** What the press has turned into, once it has moved. */
  private gesture?: Tool;

  constructor(private readonly workspace: Workspace) {}

  down(pointer: CanvasPointer): void {
    this.origin = pointer;
  }

  move(pointer: CanvasPointer): void {
    if (!this.gesture && this.origin && hasLeft(this.origin, pointer)) {
      this.gesture = this.gestureFrom(this.origin);
      this.gesture.down(this.origin);
    }
    this.gesture?.move(pointer);
  }

  up(pointer: CanvasPointer): void {
    if (this.gesture) this.gesture.up(pointer);
    else if (this.origin) selectAt(this.workspace, this.origin);
  }

  cancel(): void {
    this.gesture?.cancel();
  }

  private gestureFrom(origin: CanvasPointer): Tool {
    const { workspace } = this;
    const { state } = workspace;
    const hit = hitAt(workspace, origin);
    const selected = hit !== null && includesItem(state.selection, hit.item);
    const grabbed = hit && canMoveItem(state, hit.item) && (!hit.background || (selected && !origin.shift));
    if (!grabbed || (origin.shift && ['community', 'hull'].includes(hit.item.type)))
      return new EncloseTool(workspace, 'marquee');
    if (!selected) workspace.set({ selection: joinItems(origin.shift ? state.selection : [], [hit.item]) });
    return new MoveTool(workspace, hit.item);
  }
}

/** A viewer has nothing to move, and a finger moves only what is selected. Both pan instead, and select with a tap. */
export function selectingTool(workspace: Workspace, pointer: CanvasPointer): Tool {
  const { state, canEdit } = workspace;
  const figures = canEdit ? handledFigures(state) : [];
  const handle = handleAt(figures, pointer.board, state.camera.zoom, pointer.touch);
  if (handle) return new HandleTool(workspace, figures, handle);
  const hit = hitAt(workspace, pointer);
  const onSelection =
    hit !== null && (!hit.background || hit.item.type !== 'frame') && includesItem(state.selection, hit.item);
  if (canEdit && (!pointer.touch || onSelection)) return new SelectTool(workspace);
  return new HandTool(workspace, (tap) => selectAt(workspace, tap));
}
