import { createCanvas, GlobalFonts, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { packagePath } from '@/server/paths';
import type { Box, Figure, Mark, Text } from './scene';

const FONTS = {
  Inter: 'inter/400Regular/Inter_400Regular.ttf',
  'Comic Neue': 'comic-neue/400Regular/ComicNeue_400Regular.ttf',
  'Source Serif 4': 'source-serif-4/400Regular/SourceSerif4_400Regular.ttf',
};

for (const [family, file] of Object.entries(FONTS)) {
  GlobalFonts.registerFromPath(packagePath('node_modules/@expo-google-fonts', file), family);
}

function drawFigure(context: SKRSContext2D, figure: Figure): void {
  const path = new Path2D(figure.path);
  context.globalAlpha = figure.opacity ?? 1;
  if (figure.fill) {
    context.fillStyle = figure.fill;
    if (figure.shade) {
      const { x, y, width, height } = figure.box;
      const [lightX, lightY] = [x + width * 0.35, y + height * 0.3];
      const gradient = context.createRadialGradient(lightX, lightY, 0, lightX, lightY, 0.55 * Math.max(width, height));
      gradient.addColorStop(0, figure.shade);
      gradient.addColorStop(1, figure.fill);
      context.fillStyle = gradient;
    }
    if (figure.shadow) {
      context.save();
      context.shadowColor = figure.shadow.color;
      context.shadowBlur = figure.shadow.blur;
      context.shadowOffsetX = context.shadowOffsetY = figure.shadow.offset;
    }
    context.fill(path);
    if (figure.shadow) context.restore();
  }
  if (figure.stroke && figure.width) {
    context.strokeStyle = figure.stroke;
    context.lineWidth = figure.width;
    context.setLineDash(figure.dash ?? []);
    context.stroke(path);
  }
}

function drawText(context: SKRSContext2D, { text, x, y, size, angle, color, font, halo }: Text): void {
  context.save();
  context.globalAlpha = 1;
  context.translate(x, y);
  context.rotate(angle);
  // One font size, scaled, keeps Skia's font cache small.
  context.scale(size / 16, size / 16);
  context.font = `${font.italic ? 'italic ' : ''}${font.bold ? 'bold ' : ''}16px "${font.family}", Inter`;
  context.textAlign = 'center';
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = 3.5;
    context.setLineDash([]);
    context.strokeText(text, 0, 5.5);
  }
  context.fillStyle = color;
  context.fillText(text, 0, 5.5);
  context.restore();
}

/** RGBA pixels of the window, drawn at `width` by `height`. */
export function drawWithSkia(marks: Mark[], background: string, window: Box, width: number, height: number): Buffer {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  context.scale(width / window.width, height / window.height);
  context.translate(-window.x, -window.y);
  context.lineJoin = 'round';
  for (const mark of marks) {
    if ('path' in mark) drawFigure(context, mark);
    else drawText(context, mark);
  }
  return Buffer.from(context.getImageData(0, 0, width, height).data.buffer);
}
