import { joinItems } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import type { Item } from '@/collab/document/items';
import { boundsOfPoints } from '@/collab/elements/plane';
import type { Point } from '@/compute/geometry';
import { distance } from '@/compute/segments';
import { inLasso, inMarquee, selectAt } from './hits';
import { AT_REST, type CanvasPointer, type Tool } from './tool';

/** The least step of a lasso, in pixels of the screen. */
const STRIDE = 4;

/** Selects with a marquee or a lasso. With Shift it adds to the selection. */
export class EncloseTool implements Tool {
  private points: Point[] = [];
  private before: Item[] = [];
  private kept: Item[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly form: 'marquee' | 'lasso',
  ) {}

  down(pointer: CanvasPointer): void {
    this.points = [pointer.board];
    this.before = this.workspace.state.selection;
    this.kept = pointer.shift ? this.before : [];
  }

  move({ board }: CanvasPointer): void {
    const { workspace, points, kept } = this;
    const { state } = workspace;
    if (this.form === 'marquee') {
      this.points = [points[0], board];
      workspace.set({
        marquee: boundsOfPoints(this.points),
        selection: joinItems(kept, inMarquee(state, points[0], board)),
      });
    } else if (distance(points[points.length - 1], board) * state.camera.zoom >= STRIDE) {
      this.points = [...points, board];
      workspace.set({ lasso: this.points, selection: joinItems(kept, inLasso(state, this.points)) });
    }
  }

  up(pointer: CanvasPointer): void {
    if (this.points.length === 1) selectAt(this.workspace, pointer);
    this.workspace.set({ ...AT_REST, tool: 'select' });
  }

  cancel(): void {
    this.workspace.set({ ...AT_REST, selection: this.before });
  }
}
