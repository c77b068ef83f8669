// A drag pans, two fingers or Ctrl and the wheel zoom, and a finger's swipe turns the step unless it has zoomed in.
import type { Point } from '@/compute/geometry';
import type { Camera } from './camera';

const SWIPE = 48;
const SLOP = 6;

export interface Gestures {
  /** Whether a finger swipes, or else pans. */
  swipes(): boolean;
  turn(by: number): void;
  wander(): void;
  /** In the window. A finger points by tapping. */
  point(at: Point | null): void;
}

const at = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });
const span = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function followGestures(stage: HTMLElement, camera: Camera, gestures: Gestures): void {
  const pressed = new Map<number, Point>();
  let [start, hasMoved, isSwipe] = [{ x: 0, y: 0 }, false, false];

  stage.onpointerdown = (event) => {
    stage.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, at(event));
    [start, hasMoved] = [at(event), pressed.size > 1];
    isSwipe = event.pointerType === 'touch' && pressed.size === 1 && gestures.swipes();
  };
  stage.onpointermove = (event) => {
    const [before, now] = [pressed.get(event.pointerId), at(event)];
    if (!before) return gestures.point(now);
    hasMoved ||= span(start, now) > SLOP;
    if (!hasMoved || isSwipe) return;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    pressed.set(event.pointerId, now);
    gestures.wander();
    if (other) camera.zoomAt(other, span(now, other) / Math.max(span(before, other), 1));
    else camera.pan(now.x - before.x, now.y - before.y);
  };
  stage.onpointerup = (event) => {
    const [dx, dy] = [event.clientX - start.x, event.clientY - start.y];
    if (!hasMoved) gestures.point(at(event));
    else if (isSwipe && Math.abs(dx) > Math.max(SWIPE, Math.abs(dy))) gestures.turn(dx < 0 ? 1 : -1);
    pressed.delete(event.pointerId);
  };
  stage.onpointercancel = (event) => pressed.delete(event.pointerId);
  stage.onpointerleave = (event) => event.pointerType !== 'touch' && gestures.point(null);

  const onWheel = (event: WheelEvent): void => {
    const zooms = event.ctrlKey || event.metaKey;
    // Inside an article, the wheel goes on scrolling the article.
    if (!zooms && window.top !== window) return;
    event.preventDefault();
    gestures.wander();
    if (zooms) camera.zoomAt(at(event), Math.exp(-Math.max(Math.min(event.deltaY, 30), -30) / 100));
    else camera.pan(-event.deltaX, -event.deltaY);
  };
  stage.addEventListener('wheel', onWheel, { passive: false });
}
