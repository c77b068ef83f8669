// Paints a scene's shapes on a canvas, as server/export writes them in SVG and PDF.
import { imageToPaint } from '@/app/client/images';
import { IMAGE_PLACEHOLDER } from '@/collab/images';
import type { ImageShape, Shape, TextShape } from '@/collab/scene/shapes';
import { canvasFont } from '@/collab/scene/text/fonts';
import { markedText, placePieces, underlineOf } from '@/collab/scene/text/pieces';
import { applyStroke, finishPath, paintEach, paintGeometry, type Context } from './paint-geometry';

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

function paintShape(context: Context, shape: Shape): void {
  if (shape.kind === 'text') paintText(context, shape);
  else if (shape.kind === 'image') paintImage(context, shape);
  else paintGeometry(context, shape);
}

export function paintShapes(context: Context, shapes: Shape[]): void {
  paintEach(context, shapes, paintShape);
}
