// Paints the shapes that need no font and no image, which a worker can do too.
import {
  controlPoint,
  type CirclesShape,
  type LinesShape,
  type PathShape,
  type RectShape,
  type Shape,
  type Stroke,
} from '@/collab/scene/shapes';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Geometry = RectShape | PathShape | CirclesShape | LinesShape;

export function applyStroke(context: Context, stroke: Stroke): void {
  context.strokeStyle = stroke.color;
  context.lineWidth = stroke.width;
  context.setLineDash(stroke.dash ?? []);
}

export function finishPath(context: Context, { fill, stroke }: { fill?: string; stroke?: Stroke }): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    applyStroke(context, stroke);
    context.stroke();
  }
}

function paintRect(context: Context, shape: RectShape): void {
  context.beginPath();
  context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.cornerRadius ?? 0);
  finishPath(context, shape);
}

function paintPath(context: Context, shape: PathShape): void {
  context.beginPath();
  for (const { x, y } of shape.points) context.lineTo(x, y);
  if (shape.closed) context.closePath();
  finishPath(context, shape);
}

function paintCircles(context: Context, shape: CirclesShape): void {
  const { coordinates } = shape;
  for (let at = 0; at < coordinates.length; at += 3) {
    context.beginPath();
    context.arc(coordinates[at], coordinates[at + 1], Math.max(coordinates[at + 2], 0), 0, 2 * Math.PI);
    finishPath(context, shape);
  }
}

function paintLines(context: Context, shape: LinesShape): void {
  const { coordinates, bend } = shape;
  context.beginPath();
  for (let at = 0; at < coordinates.length; at += 4) {
    const [x1, y1, x2, y2] = [coordinates[at], coordinates[at + 1], coordinates[at + 2], coordinates[at + 3]];
    const control = bend && controlPoint(x1, y1, x2, y2, bend);
    context.moveTo(x1, y1);
    if (control) context.quadraticCurveTo(control.x, control.y, x2, y2);
    else context.lineTo(x2, y2);
  }
  finishPath(context, shape);
}

export function paintGeometry(context: Context, shape: Geometry): void {
  switch (shape.kind) {
    case 'rect':
      return paintRect(context, shape);
    case 'path':
      return paintPath(context, shape);
    case 'circles':
      return paintCircles(context, shape);
    case 'lines':
      return paintLines(context, shape);
    default:
      return shape satisfies never;
  }
}

function turnAndClip(context: Context, { turn, clip }: Shape): void {
  if (turn) {
    context.translate(turn.x, turn.y);
    context.rotate((turn.degrees * Math.PI) / 180);
    context.translate(-turn.x, -turn.y);
  }
  if (!clip) return;
  context.beginPath();
  context.rect(clip.x, clip.y, clip.width, clip.height);
  context.clip();
}

/** Gives each shape its turn, clip and opacity, and leaves the rest to `paintShape`. */
export function paintEach<Kind extends Shape>(
  context: Context,
  shapes: Kind[],
  paintShape: (context: Context, shape: Kind) => void,
): void {
  const opacity = context.globalAlpha;
  context.save();
  context.lineCap = 'round';
  context.lineJoin = 'round';
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
  // Hinted glyphs have other widths at each zoom, and lines would outgrow the boxes that they were wrapped for.
  context.textRendering = 'geometricPrecision';
  context.save();
  for (const [index, shape] of shapes.entries()) {
    if (shape.turn !== shapes[index - 1]?.turn || shape.clip !== shapes[index - 1]?.clip) {
      context.restore();
      context.save();
      turnAndClip(context, shape);
    }
    context.globalAlpha = opacity * (shape.opacity ?? 1);
    paintShape(context, shape);
  }
  context.restore();
  context.restore();
}
