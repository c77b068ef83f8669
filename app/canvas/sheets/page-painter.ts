import { shapesInView } from '@/app/canvas/in-view';
import { paintShapes } from '@/app/canvas/paint';
import type { Context } from '@/app/canvas/paint-geometry';
import type { Shape } from '@/collab/scene/shapes';
import type { Size } from '@/compute/geometry';
import { CachedShapes } from './cached-shapes';
import { cutOf } from './cut';
import { splitAtGround, weightOf } from './ground';
import { HeavyGround, type Source } from './heavy-ground';

/**
 * A ground of more than this weight would hold up the main thread for several frames. No poster has one, which must
 * stay so: a drag in a poster changes its ground in every frame.
 */
const HEAVY = 7000;
/** What lies on a heavy ground is painted directly up to this weight, which is quicker than stretching a sheet. */
const MANY_LABELS = 800;
/** How much a sheet has to spare on each side of the view, as a share of the canvas. */
const MARGIN = 0.2;

export interface Circumstances {
  /** There is too much in view to paint all of it for each frame. */
  isCrowded: boolean;
  /** The camera is, so that a stretched sheet will do. */
  isMoving: boolean;
}

/** Paints one frame in the quickest way that its weight allows: directly, from a sheet, or with the worker's help. */
export class PagePainter {
  private readonly cached = new CachedShapes();
  private readonly heavy: HeavyGround;
  private parts?: Source & { above: Shape[]; isHeavy: boolean };

  constructor(onSheet: () => void) {
    this.heavy = new HeavyGround(onSheet);
  }

  /** Returns false while it waits for the worker. */
  paint(context: Context, shapes: Shape[], page: Size, { isCrowded, isMoving }: Circumstances): boolean {
    if (this.parts?.shapes !== shapes) {
      const parts = splitAtGround(shapes);
      this.parts = { ...parts, shapes, isHeavy: weightOf(parts.ground) > HEAVY };
    }
    const [view, around] = [0, MARGIN].map((margin) => cutOf(context.getTransform(), context.canvas, page, margin));
    const need = { view, around, isMoving };
    const { isHeavy, above } = this.parts;
    if (!isHeavy) this.heavy.release();
    const isDone = !isHeavy || this.heavy.paint(context, this.parts, page, need);
    const rest = isHeavy ? above : shapes;
    if (isHeavy ? weightOf(above) > MANY_LABELS : isCrowded) this.cached.paint(context, rest, need);
    else {
      this.cached.release();
      paintShapes(context, shapesInView(rest, view));
    }
    return isDone;
  }

  release(): void {
    this.cached.release();
    this.heavy.release();
  }
}
