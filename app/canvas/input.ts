// Hands the canvas's pointer and wheel events to the tools and the camera.
import { includesItem, startEditing } from '@/app/board/state/selection';
import type { OpenBoard } from '@/app/board/state/context';
import type { Workspace } from '@/app/board/state/workspace';
import { cursorOfHandle, handleAt, handledFigures } from '@/app/elements/handles';
import { insertElement, sketchAt } from '@/app/elements/insert';
import { openItem } from '@/app/frames/registry';
import { hullOf } from '@/collab/elements/reshape';
import { clamp, type Point } from '@/compute/geometry';
import { panned, toBoard, zoomedAt } from './camera';
import { HandTool } from './tools/hand';
import { hitAt } from './tools/hits';
import { pinched } from './tools/pinch';
import { TOOLS } from './tools/registry';
import type { CanvasPointer, Tool } from './tools/tool';

const BUTTON = { main: 0, middle: 1 };
const WHEEL = { linePixels: 16, zoomRate: 0.01, mostZoomPixels: 25 };

/** The text editor lies in the canvas, and keeps its clicks. */
const isInEditor = (event: Event): boolean =>
  event.target instanceof Element && event.target.closest('[contenteditable], input') !== null;

export class CanvasInput {
  private readonly listening = new AbortController();
  /** Where each pointer that is down was last seen. */
  private readonly pressed = new Map<number, Point>();
  private readonly workspace: Workspace;
  private tool: Tool | null = null;

  constructor(
    private readonly element: HTMLElement,
    private readonly open: OpenBoard,
  ) {
    const { workspace } = open;
    this.workspace = workspace;
    const options = { signal: this.listening.signal };
    element.addEventListener('pointerdown', (event) => this.down(event), options);
    element.addEventListener('pointermove', (event) => this.move(event), options);
    element.addEventListener('pointerup', (event) => this.up(event), options);
    element.addEventListener('lostpointercapture', (event) => this.lose(event), options);
    element.addEventListener('pointerleave', () => workspace.set({ pointer: null, hover: null }), options);
    element.addEventListener('dblclick', (event) => this.edit(event), options);
    element.addEventListener('contextmenu', (event) => this.aimMenu(event), options);
    element.addEventListener('wheel', (event) => this.wheel(event), { ...options, passive: false });
    window.addEventListener('keydown', (event) => this.holdKeys(event), { ...options, capture: true });
  }

  destroy(): void {
    this.listening.abort();
  }

  private read(event: MouseEvent): CanvasPointer {
    const { left, top } = this.element.getBoundingClientRect();
    const screen = { x: event.clientX - left, y: event.clientY - top };
    const touch = event instanceof PointerEvent && event.pointerType === 'touch';
    return {
      screen,
      board: toBoard(this.workspace.state.camera, screen),
      shift: event.shiftKey,
      alt: event.altKey,
      mod: event.ctrlKey || event.metaKey,
      touch,
    };
  }

  private toolFor(pointer: CanvasPointer, button: number): Tool {
    const { tool, spaceHeld } = this.workspace.state;
    return spaceHeld || button === BUTTON.middle ? new HandTool(this.workspace) : TOOLS[tool].start(this.open, pointer);
  }

  private down(event: PointerEvent): void {
    if (isInEditor(event) || event.button > BUTTON.middle) return;
    const pointer = this.read(event);
    this.element.setPointerCapture(event.pointerId);
    this.pressed.set(event.pointerId, pointer.screen);
    this.workspace.set({ editing: null, hover: null });
    this.giveUp();
    if (this.pressed.size > 1) return;
    this.tool = this.toolFor(pointer, event.button);
    this.tool.down(pointer);
  }

  private move(event: PointerEvent): void {
    const pointer = this.read(event);
    const before = [...this.pressed.values()];
    if (this.pressed.has(event.pointerId)) this.pressed.set(event.pointerId, pointer.screen);
    if (this.pressed.size > 1) {
      this.workspace.set({ camera: pinched(this.workspace.state.camera, before, [...this.pressed.values()]) });
      return;
    }
    this.tool?.move(pointer);
    this.track(event);
  }

  private up(event: PointerEvent): void {
    if (!this.pressed.delete(event.pointerId)) return;
    this.tool?.up(this.read(event));
    this.tool = null;
    this.track(event);
  }

  private lose(event: PointerEvent): void {
    if (event.target === this.element && this.pressed.delete(event.pointerId)) this.giveUp();
  }

  private giveUp(): void {
    this.tool?.cancel();
    this.tool = null;
  }

  private track(event: MouseEvent): void {
    const { workspace } = this;
    const pointer = this.read(event);
    const { tool, spaceHeld, hover, camera } = workspace.state;
    // A gesture that is under way says for itself what it points at.
    if (this.tool) return workspace.set({ pointer: pointer.board });
    const picking = !pointer.touch && tool === 'select' && !spaceHeld && !isInEditor(event);
    const figures = picking && workspace.canEdit ? handledFigures(workspace.state) : [];
    const handle = handleAt(figures, pointer.board, camera.zoom, false);
    const hit = picking && !handle ? hitAt(workspace, pointer, { edges: true }) : null;
    workspace.set({
      pointer: pointer.board,
      hover: JSON.stringify(hit) === JSON.stringify(hover) ? hover : hit,
      handleCursor: handle ? cursorOfHandle(handle, hullOf(figures).rotation) : null,
    });
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const { camera } = this.workspace.state;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL.linePixels;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    const factor = Math.exp(-clamp(dy, -WHEEL.mostZoomPixels, WHEEL.mostZoomPixels) * WHEEL.zoomRate);
    if (!this.tool && TOOLS[this.workspace.state.tool].zoom?.(this.open, this.read(event), factor)) return;
    // A trackpad's pinch arrives as a wheel event with Ctrl.
    if (event.ctrlKey || event.metaKey) {
      this.workspace.set({ camera: zoomedAt(camera, this.read(event).screen, factor) });
    } else {
      this.workspace.set({ camera: event.shiftKey && dx === 0 ? panned(camera, -dy, 0) : panned(camera, -dx, -dy) });
    }
    this.tool?.move(this.read(event));
    this.track(event);
  }

  private edit(event: MouseEvent): void {
    const { workspace } = this;
    if (isInEditor(event) || !workspace.canEdit || workspace.state.tool !== 'select') return;
    const pointer = this.read(event);
    const hit = hitAt(workspace, pointer);
    if (!hit) insertElement(workspace, sketchAt('text', pointer.board));
    else if (['node', 'community', 'panel'].includes(hit.item.type)) openItem(workspace, hit.item);
    else startEditing(workspace, hit.item, { x: event.clientX, y: event.clientY });
  }

  /** The menu is for what was clicked, or for the whole selection if that is part of it. */
  private aimMenu(event: MouseEvent): void {
    if (isInEditor(event)) return event.stopPropagation();
    this.giveUp();
    const hit = hitAt(this.workspace, this.read(event), { edges: true });
    const { selection } = this.workspace.state;
    const aimed = hit && includesItem(selection, hit.item) ? selection : hit ? [hit.item] : [];
    this.workspace.set({ selection: aimed, editing: null, hover: null, menuPoint: this.read(event).board });
  }

  /** No command runs in the middle of a drag. Escape gives it up. */
  private holdKeys(event: KeyboardEvent): void {
    const { drag, marquee, lasso, link } = this.workspace.state;
    if (!drag && !marquee && !lasso && !link) return;
    event.stopPropagation();
    if (event.key === 'Escape') this.giveUp();
  }
}
