import { writeDrag } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { boxKindOf, type Handle } from '@/app/elements/handles';
import { elementItem } from '@/collab/document/items';
import type { Figure } from '@/collab/elements/figure';
import { elementKind } from '@/collab/elements/kinds/registry';
import { shareIn, type TurnedBox } from '@/collab/elements/plane';
import { bendThrough, hullOf, pulled, stretched, turnedBy, type Reshaping } from '@/collab/elements/reshape';
import { centreOf, clamp, type Point } from '@/compute/geometry';
import { ANGLE_STEP, degreesFrom, endAt } from './line-ends';
import { Snapping } from './snapping';
import { AT_REST, hasLeft, type CanvasPointer, type Tool } from './tool';

/** A rotation this close to a right angle is taken for one. */
const MAGNET_DEGREES = 2;
/** A bend of fewer pixels of the screen is none. */
const STRAIGHT = 6;
const LONGEST_TAIL = 50;

type Reshape = (figure: Figure) => Reshaping;

/** Drags one handle of the selected elements. */
export class HandleTool implements Tool {
  private origin?: CanvasPointer;
  private readonly hull: TurnedBox;
  private readonly snapping: Snapping;

  constructor(
    private readonly workspace: Workspace,
    private readonly figures: Figure[],
    private readonly handle: Handle,
  ) {
    this.hull = hullOf(figures);
    this.snapping = new Snapping(workspace, workspace.state.selection);
  }

  down(pointer: CanvasPointer): void {
    this.origin = pointer;
  }

  move(pointer: CanvasPointer): void {
    const { origin, workspace, figures, handle } = this;
    if (!origin || (!workspace.state.drag && !hasLeft(origin, pointer))) return;
    const to = { x: handle.at.x + pointer.board.x - origin.board.x, y: handle.at.y + pointer.board.y - origin.board.y };
    const reshape = this.reshaping(to, pointer);
    const reshaped = figures.map((figure) => ({ id: figure.element.id, ...reshape(figure) }));
    const items = figures.map(({ item, element }) => item ?? elementItem(element.id));
    workspace.set({ drag: { items, dx: 0, dy: 0, reshaped } });
  }

  up(): void {
    const { drag } = this.workspace.state;
    this.cancel();
    if (drag) writeDrag(this.workspace, drag);
  }

  cancel(): void {
    this.workspace.set({ ...AT_REST, hover: null });
  }

  /** `to` is where the handle has come to. */
  private reshaping(to: Point, pointer: CanvasPointer): Reshape {
    const { handle, hull, workspace } = this;
    switch (handle.type) {
      case 'corner':
      case 'side':
        return this.resizing(handle.share, to, pointer);
      case 'rotate':
        return this.rotating(to, pointer);
      case 'tail': {
        const [x, y] = Object.values(shareIn(hull, to)).map((share: number) =>
          clamp(share, -LONGEST_TAIL, LONGEST_TAIL),
        );
        return () => ({ tail: { x: Math.round(x * 1000) / 1000, y: Math.round(y * 1000) / 1000 } });
      }
      case 'bend':
        return ({ ends }) =>
          ends ? { bend: bendThrough(ends.start, ends.end, to, STRAIGHT / workspace.state.camera.zoom) } : {};
      default:
        return ({ element, ends }) => {
          const [kind, other] = [elementKind(element), handle.type === 'start' ? 'end' : 'start'] as const;
          const fixed = ends && { x: ends[other].x, y: ends[other].y, target: element[other]?.target };
          return { [handle.type]: endAt(workspace, pointer, kind?.form === 'line' && kind.attaches, fixed) };
        };
    }
  }

  /** Shift keeps the proportions, or frees those of an image. Alt resizes about the centre. */
  private resizing(share: Point, to: Point, pointer: CanvasPointer): Reshape {
    const { figures, hull } = this;
    const corners = this.handle.type === 'corner' ? figures.map((figure) => boxKindOf(figure)?.corners) : [];
    // Stretching a turned element along another's axes would have to shear it.
    const mustKeep =
      corners.includes('scaling') || (figures.length > 1 && figures.some(({ rotation }) => rotation % 180 !== 0));
    const proportional = mustKeep || corners.includes('proportional') !== pointer.shift;
    const axes = (['x', 'y'] as const).filter(
      (axis) => share[axis] !== 0.5 && hull.rotation % 180 === 0 && !proportional,
    );
    const after = pulled(hull, {
      handle: share,
      to: this.snapping.point(to, pointer, axes),
      proportional,
      fromCentre: pointer.alt,
    });
    return (figure) => stretched(figure, hull, after);
  }

  private rotating(to: Point, { shift, mod }: CanvasPointer): Reshape {
    const { hull, handle } = this;
    const centre = centreOf(hull.box);
    const free = hull.rotation + degreesFrom(centre, to) - degreesFrom(centre, handle.at);
    const nearest = (step: number): number => Math.round(free / step) * step;
    const drawn = !mod && Math.abs(nearest(90) - free) < MAGNET_DEGREES;
    const degrees = nearest(shift ? ANGLE_STEP : drawn ? 90 : 0.1) - hull.rotation;
    return (figure) => turnedBy(figure, centre, degrees);
  }
}
