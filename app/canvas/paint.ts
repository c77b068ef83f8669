// Paints a scene's shapes on a canvas, as server/export writes them in SVG and PDF.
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
import { canvasFont } from '@/collab/scene/text/fonts';
import { markedText, placePieces, underlineOf } from '@/collab/scene/text/pieces';

type Context = CanvasRenderingContext2D;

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

function paintText(context: Context, shape: TextShape): void {
  const { halo, y } = shape;
  const pieces = placePieces(shape, (piece, size) => {
    context.font = canvasFont(piece.typeface, size);
    return context.measureText(markedText(piece)).width;
  });
  if (halo) {
    applyStroke(context, halo);
    for (const piece of pieces) {
      context.font = canvasFont(piece.typeface, piece.size);
      context.strokeText(markedText(piece), piece.x, y);
    }
  }
  for (const piece of pieces) {
    context.font = canvasFont(piece.typeface, piece.size);
    context.fillStyle = piece.run.color;
    context.fillText(markedText(piece), piece.x, y);
    const line = underlineOf(piece, y);
    if (line) context.fillRect(line.x, line.y, line.width, line.height);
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
