// Pans and zooms the picture inside a comic's panel.
import { writeDrag } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { panelAt } from '@/app/canvas/picking';
import { AT_REST, hasLeft, type CanvasPointer, type Tool } from '@/app/canvas/tools/tool';
import {
  changePlacement,
  PANEL_ZOOM,
  readPlacements,
  WHOLE_VIEW,
  type PanelView,
} from '@/collab/document/records/placement';
import { shareIn } from '@/collab/elements/plane';
import type { ScenePanel } from '@/collab/scene/scene';
import { clamp, containsPoint, type Point } from '@/compute/geometry';

/** Turns of the wheel that follow this closely are one undo step. */
const ONE_GESTURE_MS = 600;

interface Aim {
  panel: ScenePanel;
  view: PanelView;
  /** A point of the board, from the middle of the panel's graph, in shares of that. */
  shareOf: (point: Point) => Point;
}

function aimAt({ state, board }: Workspace, at: Point): Aim | undefined {
  const { scene, box: page } = state.pictures.findLast(({ box }) => containsPoint(box, at)) ?? {};
  const inFrame = ({ x, y }: Point): Point => ({ x: x - (page?.x ?? 0), y: y - (page?.y ?? 0) });
  const panel = scene && panelAt(scene, inFrame(at));
  if (!panel) return undefined;
  const { box, area, item } = panel;
  function shareOf(point: Point): Point {
    const { x, y } = shareIn({ box, rotation: panel?.rotation ?? 0 }, inFrame(point));
    return {
      x: (box.x + x * box.width - area.x) / area.width - 0.5,
      y: (box.y + y * box.height - area.y) / area.height - 0.5,
    };
  }
  return { panel, shareOf, view: readPlacements(board, item.frameId).get(item.id)?.view ?? WHOLE_VIEW };
}

/** Some of the picture always stays in the panel. */
function withinReach({ x, y, zoom }: PanelView): PanelView {
  const reach = (share: number): number => Math.round(1000 * clamp(share, -(zoom + 0.6) / 2, (zoom + 0.6) / 2)) / 1000;
  return { x: reach(x), y: reach(y), zoom };
}

/** What lies at `about` stays there. */
export function zoomedView(view: PanelView, wanted: number, about: Point = { x: 0, y: 0 }): PanelView {
  const zoom = Math.round(100 * clamp(wanted, PANEL_ZOOM.least, PANEL_ZOOM.greatest)) / 100;
  const along = (axis: 'x' | 'y'): number => about[axis] + ((view[axis] - about[axis]) * zoom) / view.zoom;
  return withinReach({ x: along('x'), y: along('y'), zoom });
}

let lastZoom = -Infinity;

/** False where there is no panel. */
export function zoomPanelAt(workspace: Workspace, at: Point, factor: number): boolean {
  const aim = aimAt(workspace, at);
  if (!aim) return false;
  const { frameId, id } = aim.panel.item;
  const view = zoomedView(aim.view, aim.view.zoom * factor, aim.shareOf(at));
  const follows = performance.now() - lastZoom < ONE_GESTURE_MS;
  lastZoom = performance.now();
  workspace.session.history.change((board) => changePlacement(board, frameId, id, { view }), { follows });
  return true;
}

/** A press outside the panels puts the tool away. */
export class PanelViewTool implements Tool {
  private start?: { pointer: CanvasPointer; aim: Aim };

  constructor(private readonly workspace: Workspace) {}

  down(pointer: CanvasPointer): void {
    const aim = aimAt(this.workspace, pointer.board);
    this.start = aim && { pointer, aim };
    this.workspace.set(aim ? { selection: [aim.panel.item] } : { tool: 'select' });
  }

  move(pointer: CanvasPointer): void {
    if (!this.start || (!this.workspace.state.drag && !hasLeft(this.start.pointer, pointer))) return;
    const { panel, view, shareOf } = this.start.aim;
    const [from, to] = [shareOf(this.start.pointer.board), shareOf(pointer.board)];
    const panned = withinReach({ ...view, x: view.x + to.x - from.x, y: view.y + to.y - from.y });
    this.workspace.set({ drag: { items: [panel.item], dx: 0, dy: 0, view: panned } });
  }

  up(): void {
    const { drag } = this.workspace.state;
    this.cancel();
    if (drag) writeDrag(this.workspace, drag);
  }

  cancel(): void {
    this.start = undefined;
    this.workspace.set(AT_REST);
  }
}
