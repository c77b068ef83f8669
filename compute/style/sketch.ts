// Drawing on a saliency map (GVVST, section 5.2). Places and lengths are in cells.
import { clamp, type Box, type Point, type Size } from '@/compute/geometry';
import { fieldOf, unpackSaliency, type Mask } from './mask';
import { SALIENCY_SIDE, type Saliency } from './reading';

/** How much a brush lays down at once, and for each second that it dwells. */
const FLOW = { touch: 150, perSecond: 170 };
/** The eraser takes a faint cell away at once, and a strong one soon. */
const ERASER_FLOW = { touch: 190, perSecond: 400 };
/** The outer share of the radius, over which the brush fades. */
const SOFT_RIM = 0.3;

export interface Brush {
  radius: number;
  erases: boolean;
}

export function blankSaliency({ width, height }: Size): Saliency {
  const scale = SALIENCY_SIDE / Math.max(width, height);
  const [columns, rows] = [width, height].map((side) => Math.max(Math.round(side * scale), 1));
  return { width: columns, height: rows, values: new Uint8Array(columns * rows) };
}

export const isBlank = ({ values }: Saliency): boolean => !values.some(Boolean);

/** A map as a frame shows it, as a sketch of the frame's room that can be drawn on. */
export function sketchOf(mask: Mask | null, room: Box): Saliency {
  const sketch = blankSaliency(room);
  if (mask?.kind === 'sketch' && mask.width === sketch.width && mask.height === sketch.height)
    return unpackSaliency(mask);
  const field = mask && fieldOf(mask, room);
  if (!field) return sketch;
  const values = sketch.values.map((_, cell) => {
    const x = room.x + (room.width * ((cell % sketch.width) + 0.5)) / sketch.width;
    const y = room.y + (room.height * (Math.floor(cell / sketch.width) + 0.5)) / sketch.height;
    const column = Math.floor((field.width * (x - field.box.x)) / field.box.width);
    const row = Math.floor((field.height * (y - field.box.y)) / field.box.height);
    const weight = column >= 0 && column < field.width ? field.weights[row * field.width + column] : 0;
    return Math.round(255 * Math.sqrt(weight ?? 0));
  });
  return { ...sketch, values };
}

/** One stroke, from the press to the release. It adds up as a whole, so its strength owes nothing to the event rate. */
export class Stroke {
  /** How fully the brush has covered each cell, and for how many seconds. */
  private readonly covered: Float32Array;
  private readonly seconds: Float32Array;

  constructor(
    private readonly before: Saliency,
    private readonly brush: Brush,
    private at: Point,
  ) {
    this.covered = new Float32Array(before.values.length);
    this.seconds = new Float32Array(before.values.length);
    this.moveTo(at, 0);
  }

  get saliency(): Saliency {
    const [flow, sign] = this.brush.erases ? [ERASER_FLOW, -1] : [FLOW, 1];
    const values = this.before.values.map((value, cell) =>
      clamp(value + sign * (flow.touch * this.covered[cell] + flow.perSecond * this.seconds[cell]), 0, 255),
    );
    return { ...this.before, values };
  }

  /** `seconds` have passed since the last call. A brush at rest is moved to where it is. */
  moveTo(to: Point, seconds: number): void {
    const from = this.at;
    const steps = Math.max(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)), 1);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      this.dab({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }, seconds / steps);
    }
    this.at = to;
  }

  private dab({ x, y }: Point, seconds: number): void {
    const { width, height } = this.before;
    const { radius } = this.brush;
    for (let row = Math.max(Math.floor(y - radius), 0); row < Math.min(y + radius, height); row++) {
      for (let column = Math.max(Math.floor(x - radius), 0); column < Math.min(x + radius, width); column++) {
        const cover = clamp((1 - Math.hypot(column + 0.5 - x, row + 0.5 - y) / radius) / SOFT_RIM, 0, 1);
        const cell = row * width + column;
        this.covered[cell] = Math.max(this.covered[cell], cover);
        this.seconds[cell] += cover * seconds;
      }
    }
  }
}
