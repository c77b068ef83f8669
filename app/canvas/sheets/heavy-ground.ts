import { equalityDeep } from 'lib0/function';
import { lastLiftedOff } from '@/app/canvas/lifted';
import { paintShapes } from '@/app/canvas/paint';
import type { Context, Geometry } from '@/app/canvas/paint-geometry';
import type { Shape } from '@/collab/scene/shapes';
import type { Size } from '@/compute/geometry';
import { copySheet, covers, isExact, serves, type Cut, type Need, type Sheet } from './cut';
import { isGeometry } from './ground';
import { orderSheet } from './order-sheet';

/** In pixels, on its longer side. */
const OVERVIEW_SIZE = 1600;

/** A ground, and the scene's shapes that it is a part of. */
export interface Source {
  ground: Geometry[];
  shapes: Shape[];
}

type Level = 'detail' | 'overview';

interface GroundSheet extends Sheet {
  source: Source;
}

function overviewOf({ width, height }: Size): Cut {
  const scale = OVERVIEW_SIZE / Math.max(width, height);
  return {
    box: { x: 0, y: 0, width: Math.ceil(width * scale) / scale, height: Math.ceil(height * scale) / scale },
    scale,
  };
}

/** The overview is the sharper of the two, or is sharp enough and has all of the view. */
function isBetter(overview: Cut, detail: Cut, view: Cut): boolean {
  return detail.scale < Math.min(overview.scale, view.scale) || (!covers(detail, view) && overview.scale >= view.scale);
}

/**
 * A ground that takes too long to paint on the main thread. It has two levels of detail, both from the worker: the
 * view, and an overview of the whole page for what a pan or a zoom uncovers. Each is shown until the next has come.
 */
export class HeavyGround {
  private source?: Source;
  private detail?: GroundSheet;
  private overview?: GroundSheet;
  /** One at a time: the next is for wherever the camera is by then. */
  private order?: object;

  /** `onSheet` is called when painting again would show more. */
  constructor(private readonly onSheet: () => void) {}

  /** Returns whether what it painted is up to date and sharp. */
  paint(context: Context, given: Source, page: Size, need: Need): boolean {
    const source = this.adopt(given);
    this.show(context, source, need.view);
    const next = this.order ? undefined : this.nextSheet(source, page, need);
    if (next) void this.renew(next.level, next.cut, source);
    return this.detail?.source === source && isExact(this.detail, need.view);
  }

  release(): void {
    for (const sheet of [this.detail, this.overview]) sheet?.image.close();
    this.source = this.detail = this.overview = this.order = undefined;
  }

  /** A new headline makes a new scene, whose ground is the old one over again. */
  private adopt(given: Source): Source {
    if (this.source && equalityDeep(this.source.ground, given.ground)) return Object.assign(this.source, given);
    return (this.source = { ...given });
  }

  /** The view comes first and alone, as that takes half the time. Room to pan in comes last. */
  private nextSheet(
    source: Source,
    page: Size,
    { view, around, isMoving }: Need,
  ): { level: Level; cut: Cut } | undefined {
    const { detail, overview } = this;
    const isPanning = isMoving && detail?.scale === view.scale;
    if (detail?.source !== source || !serves(detail, view, isMoving))
      return { level: 'detail', cut: isPanning ? around : view };
    if (isMoving) return undefined;
    if (overview?.source !== source) return { level: 'overview', cut: overviewOf(page) };
    return covers(detail, around) ? undefined : { level: 'detail', cut: around };
  }

  private show(context: Context, source: Source, view: Cut): void {
    const { detail, overview } = this;
    const paper = source.ground.slice(0, 1);
    if (!detail) return paintShapes(context, paper);
    if (overview?.source === detail.source && isBetter(overview, detail, view)) copySheet(context, overview, view);
    else {
      if (!covers(detail, view)) {
        if (overview) copySheet(context, overview, view);
        else paintShapes(context, paper);
      }
      copySheet(context, detail, view);
    }
    // Nodes that were just put down are on no sheet yet.
    if (detail.source !== source) paintShapes(context, lastLiftedOff(detail.source.shapes).filter(isGeometry));
  }

  private async renew(level: Level, cut: Cut, source: Source): Promise<void> {
    const order = (this.order = {});
    const sheet = await orderSheet(cut, source.ground);
    if (this.order !== order) return sheet.image.close();
    this[level]?.image.close();
    this[level] = { ...sheet, source };
    this.order = undefined;
    this.onSheet();
  }
}
