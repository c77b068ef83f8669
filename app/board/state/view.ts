// Moving the camera.
import { between, fitting, visibleBox, zoomedAt, type Camera, type Insets } from '@/app/canvas/camera';
import { frameIdOf, type Sight } from '@/app/canvas/item-types';
import { pictureOf, type Picture } from '@/app/canvas/pictures';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { centreOf, type Box } from '@/compute/geometry';
import type { BoardState } from './board-state';
import type { Workspace } from './workspace';

const GLIDE_MS = 260;
/** A side panel with its margins. Below `WIDE` the panels lie over the picture instead. */
const PANEL = 296;
const SIDEBAR = 344;
const TOUR = 264;
const WIDE = 900;
const PHONE = 640;

export const isNarrow = ({ viewport }: BoardState): boolean => viewport.width < WIDE;

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** An editor's inspector has its room even while closed, or it would open between the clicks of a double-click. */
function insetsOf({ state, canEdit }: Workspace): Insets {
  if (isNarrow(state)) return { top: 36, right: 12, bottom: 76, left: 12 };
  return {
    top: 40,
    right: state.sidebar ? SIDEBAR : canEdit ? PANEL : 32,
    bottom: 80,
    left: state.drawerOpen ? PANEL : state.touring ? TOUR : 32,
  };
}

/** The part of the board that no panel covers. */
export function boxInSight(workspace: Workspace): Box {
  const [{ camera, viewport }, { top, right, bottom, left }] = [workspace.state, insetsOf(workspace)];
  const room = { width: viewport.width - left - right, height: viewport.height - top - bottom };
  return visibleBox({ ...camera, x: camera.x - left, y: camera.y - top }, room);
}

/** Any other move of the camera ends the glide. */
export function glideTo(workspace: Workspace, to: Camera): void {
  if (prefersStillness() || document.hidden) return workspace.set({ camera: to });
  const from = { ...workspace.state.camera };
  const start = performance.now();
  let camera = from;
  workspace.set({ camera });
  requestAnimationFrame(function step() {
    if (workspace.state.camera !== camera) return;
    const share = Math.min((performance.now() - start) / GLIDE_MS, 1);
    camera = between(from, to, 1 - (1 - share) ** 3);
    workspace.set({ camera });
    if (share < 1) requestAnimationFrame(step);
  });
}

export function showBoxes(workspace: Workspace, boxes: Box[], { atOnce = false } = {}): void {
  if (boxes.length === 0) return;
  const camera = fitting(boundsOfBoxes(boxes), workspace.state.viewport, insetsOf(workspace));
  if (atOnce) workspace.set({ camera });
  else glideTo(workspace, camera);
}

/** Brings a small thing to the middle of the room, at no less than its natural size. */
export function showUpClose(workspace: Workspace, box: Box): void {
  const { camera, viewport } = workspace.state;
  const { top, right, bottom, left } = insetsOf(workspace);
  const middle = { x: (left + viewport.width - right) / 2, y: (top + viewport.height - bottom) / 2 };
  const [zoom, centre] = [Math.max(camera.zoom, 1), centreOf(box)];
  glideTo(workspace, { zoom, x: middle.x - centre.x * zoom, y: middle.y - centre.y * zoom });
}

/** Of every frame, and every element that lies on none. */
export function boxesOnBoard({ pictures, figures }: Sight): Box[] {
  return [
    ...pictures.map(({ box }) => box),
    ...figures.filter(({ frameId }) => frameId === null).map(({ bounds }) => bounds),
  ];
}

export function zoomToFit(workspace: Workspace, options?: { atOnce: boolean }): void {
  showBoxes(workspace, boxesOnBoard(workspace.state), options);
}

/** On a phone, a whole board of frames would be a row of stamps. */
export function showFirst(workspace: Workspace): void {
  const boxes = boxesOnBoard(workspace.state);
  const isPhone = workspace.state.viewport.width < PHONE && workspace.state.pictures.length > 0;
  showBoxes(workspace, isPhone ? boxes.slice(0, 1) : boxes, { atOnce: true });
}

function isFittedTo(workspace: Workspace, boxes: Box[]): boolean {
  const { viewport, camera } = workspace.state;
  if (boxes.length === 0) return false;
  const fitted = fitting(boundsOfBoxes(boxes), viewport, insetsOf(workspace));
  return Math.abs(fitted.zoom - camera.zoom) < 1e-4 && Math.hypot(fitted.x - camera.x, fitted.y - camera.y) < 1;
}

/** If the view is fitted to the board or to one frame as they are in `sight`: what fits it to the same thing again. */
function refitting(workspace: Workspace, sight: Sight): ((atOnce: boolean) => void) | undefined {
  if (isFittedTo(workspace, boxesOnBoard(sight))) return (atOnce) => zoomToFit(workspace, { atOnce });
  const id = sight.pictures.find(({ box }) => isFittedTo(workspace, [box]))?.frame.id;
  if (id === undefined) return undefined;
  return (atOnce) => showBoxes(workspace, [pictureOf(workspace.state.pictures, id)?.box ?? []].flat(), { atOnce });
}

/** Changes the room that the picture has. A view that was fitted is fitted again; any other is left alone. */
export function changeRoom(
  workspace: Workspace,
  changes: Partial<Pick<BoardState, 'viewport' | 'drawerOpen' | 'sidebar' | 'touring'>>,
): void {
  const refit = refitting(workspace, workspace.state);
  workspace.set(changes);
  refit?.(changes.viewport !== undefined);
}

/** The same when a frame has grown or shrunk since `before`. */
export function followResizes(workspace: Workspace, before: Sight): void {
  const isResized = workspace.state.pictures.some(({ frame: { id, width, height } }) => {
    const was = pictureOf(before.pictures, id)?.frame;
    return was && (was.width !== width || was.height !== height);
  });
  if (isResized) refitting(workspace, before)?.(true);
}

export function zoomBy(workspace: Workspace, factor: number): void {
  const { camera, viewport } = workspace.state;
  glideTo(workspace, zoomedAt(camera, { x: viewport.width / 2, y: viewport.height / 2 }, factor));
}

/** The frame that a command for "this frame" means: the selection's, else the one nearest to the middle of the view. */
export function currentPicture(state: BoardState): Picture | undefined {
  const { pictures, selection, camera, viewport } = state;
  const frameId = selection[0] && frameIdOf(state, selection[0]);
  if (frameId) return pictureOf(pictures, frameId);
  const middle = centreOf(visibleBox(camera, viewport));
  const distanceTo = ({ box }: Picture): number => Math.hypot(centreOf(box).x - middle.x, centreOf(box).y - middle.y);
  return pictures.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}
