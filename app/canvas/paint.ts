// Paints a scene's shapes on a canvas, as server/export/svg.ts writes them.
import { imageToPaint } from '@/app/client/images';
import { IMAGE_PLACEHOLDER } from '@/collab/images';
import {
  controlPoint,
  type CirclesShape,
  type ImageShape,
  type LinesShape,
  type PathShape,
  type RectShape,
  type Shape,
  type Stroke,
  type TextShape,
} from '@/collab/scene/shapes';
import { cssFont } from '@/collab/scene/text/fonts';
import { ALIGN_SHARES } from '@/collab/scene/text/typeset';

type Context = CanvasRenderingContext2D;

/** In ems. */
const UNDERLINE = { drop: 0.12, thickness: 0.06 };

function applyStroke(context: Context, stroke: Stroke): void {
  context.strokeStyle = stroke.color;
  context.lineWidth = stroke.width;
  context.setLineDash(stroke.dash ?? []);
}

function finishPath(context: Context, { fill, stroke }: { fill?: string; stroke?: Stroke }): void {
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

function paintText(context: Context, { runs, size, anchor, halo, x, y }: TextShape): void {
  let width = 0;
  const placed = runs.map((run) => {
    const [font, offset] = [cssFont(run.font, size * (run.scale ?? 1)), width];
    context.font = font;
    width += context.measureText(run.text).width;
    return { ...run, font, offset, length: width - offset };
  });
  const left = x - width * ALIGN_SHARES[anchor];

  if (halo) {
    applyStroke(context, halo);
    for (const { text, font, offset } of placed) {
      context.font = font;
      context.strokeText(text, left + offset, y);
    }
  }
  for (const { text, font, color, offset, length, underline, scale = 1 } of placed) {
    context.font = font;
    context.fillStyle = color;
    context.fillText(text, left + offset, y);
    if (underline)
      context.fillRect(left + offset, y + UNDERLINE.drop * size * scale, length, UNDERLINE.thickness * size * scale);
  }
}

function paintImage(context: Context, { imageId, round, x, y, width, height }: ImageShape): void {
  const image = imageToPaint(imageId);
  context.beginPath();
  if (round) context.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  else context.rect(x, y, width, height);
  if (!image) return finishPath(context, { fill: IMAGE_PLACEHOLDER });
  const scale = Math.max(width / image.width, height / image.height);
  const [across, down] = [image.width * scale, image.height * scale];
  context.save();
  context.clip();
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, x + (width - across) / 2, y + (height - down) / 2, across, down);
  context.restore();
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

function paintShape(context: Context, shape: Shape): void {
  switch (shape.kind) {
    case 'rect':
      return paintRect(context, shape);
    case 'path':
      return paintPath(context, shape);
    case 'circles':
      return paintCircles(context, shape);
    case 'lines':
      return paintLines(context, shape);
    case 'image':
      return paintImage(context, shape);
    case 'text':
      return paintText(context, shape);
    default:
      return shape satisfies never;
  }
}

export function paintShapes(context: Context, shapes: Shape[]): void {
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
