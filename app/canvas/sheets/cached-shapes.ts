import { shapesInView } from '@/app/canvas/in-view';
import { paintShapes } from '@/app/canvas/paint';
import type { Context } from '@/app/canvas/paint-geometry';
import { arrivalCount } from '@/app/canvas/sharp-layer';
import type { Shape } from '@/collab/scene/shapes';
import { copySheet, paintSheet, serves, type Need, type Sheet } from './cut';
import { isGeometry } from './ground';

interface Kept extends Sheet {
  shapes: Shape[];
  /** The count when it was painted. Absent if it has no use for any font or image. */
  arrivals?: number;
}

/** Shapes that are few enough to paint at once, but not for each frame of a pan or a zoom. */
export class CachedShapes {
  private kept?: Kept;

  paint(context: Context, shapes: Shape[], { view, around, isMoving }: Need): void {
    let { kept } = this;
    const mayLackSomething = kept?.arrivals !== undefined && kept.arrivals < arrivalCount();
    if (kept?.shapes !== shapes || mayLackSomething || !serves(kept, view, isMoving)) {
      this.release();
      const cut = isMoving ? around : view;
      const shown = shapesInView(shapes, cut);
      const arrivals = shown.every(isGeometry) ? undefined : arrivalCount();
      kept = this.kept = { ...paintSheet(cut, (sheet) => paintShapes(sheet, shown)), shapes, arrivals };
    }
    copySheet(context, kept, view);
  }

  release(): void {
    this.kept?.image.close();
    this.kept = undefined;
  }
}
