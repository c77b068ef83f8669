import type { Workspace } from '@/app/board/state/workspace';
import { pick } from '@/app/canvas/picking';
import { frameItem, partOf } from '@/app/canvas/pictures';
import { figureAt } from '@/app/elements/pick';
import { elementItem, type Item } from '@/collab/document/items';
import type { End } from '@/collab/document/records/element';
import { closedLine, cornersOf, rotated } from '@/collab/elements/plane';
import { looseEnd } from '@/collab/elements/reshape';
import { centreOf, containsPoint, type Box, type Point } from '@/compute/geometry';
import { between, distance, distanceToLine, nearestInBox } from '@/compute/segments';
import type { CanvasPointer } from './tool';

/** In pixels of the screen. */
const REACH = 8;
export const ANGLE_STEP = 15;

export const degreesFrom = (from: Point, to: Point): number =>
  (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;

function nearestOnEdge(box: Box, point: Point): Point {
  if (!containsPoint(box, point)) return nearestInBox(box, point);
  const sides = [box.x, box.x + box.width].map((x) => ({ ...point, x }));
  sides.push(...[box.y, box.y + box.height].map((y) => ({ ...point, y })));
  return sides.sort((a, b) => distance(a, point) - distance(b, point))[0];
}

/** The end that holds on to what lies at this point. A frame is held by its edge, since its inside is a place to point at. */
function attachedAt({ state }: Workspace, point: Point): End | undefined {
  const { figures, pictures, camera } = state;
  const reach = REACH / camera.zoom;
  const boxes = figures.filter(({ ends }) => !ends);
  const picked = pick(pictures, point, camera.zoom)?.item;
  const part = picked && ['node', 'card', 'text', 'chain'].includes(picked.type) ? picked : undefined;
  const figure = figureAt(boxes, pictures, point, reach, () => !part);
  // Where it stays if the target goes: on the target, so that it lies on the same frame.
  if (figure) return { ...looseEnd(between(point, centreOf(figure.box), 0.5)), target: elementItem(figure.element.id) };
  const role = part?.type === 'text' ? partOf(pictures, part)?.role : undefined;
  if (part) return { ...looseEnd(point), target: part, ...(role && { role }) };

  const page = pictures.findLast(({ box }) => distanceToLine(point, closedLine(cornersOf(box))) <= 1.5 * reach);
  if (!page) return undefined;
  const { x, y } = nearestOnEdge(page.box, point);
  return { frameId: page.frame.id, x: x - page.box.x, y: y - page.box.y, target: frameItem(page.frame.id) };
}

interface OtherEnd extends Point {
  target?: Item;
}

/** The end of a line under the pointer. Ctrl keeps it loose, and Shift turns it about the other end in steps. */
export function endAt(workspace: Workspace, pointer: CanvasPointer, attaches: boolean, other?: OtherEnd): End {
  const attached = attaches && !pointer.mod && !pointer.shift ? attachedAt(workspace, pointer.board) : undefined;
  const target = attached?.target;
  const isSame =
    target?.id === other?.target?.id && target?.frameId === other?.target?.frameId && target?.type !== 'frame';
  workspace.set({ hover: target && !isSame ? { item: target, background: false } : null });
  if (attached && !isSame) return attached;
  if (!other || !pointer.shift) return looseEnd(pointer.board);
  const degrees = Math.round(degreesFrom(other, pointer.board) / ANGLE_STEP) * ANGLE_STEP;
  return looseEnd(rotated({ x: other.x + distance(other, pointer.board), y: other.y }, other, degrees));
}
