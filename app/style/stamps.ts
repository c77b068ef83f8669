// Shapes and typed words as saliency maps, drawn by the browser.
import { Circle, CircleDot, Diamond, Heart, Square, Star, type LucideIcon } from 'lucide-react';
import type { Size } from '@/compute/geometry';
import type { Saliency } from '@/compute/style/reading';
import { blankSaliency } from '@/compute/style/sketch';

/** It leaves the brush something to add. */
const STRENGTH = 200 / 255;
const MARGIN = 0.96;
const MOST_LINES = 3;

const STAR = Array.from({ length: 10 }, (_, corner) => {
  const [angle, reach] = [(corner * Math.PI) / 5, corner % 2 === 0 ? 52 : 22];
  return `${50 + reach * Math.sin(angle)} ${55 - reach * Math.cos(angle)}`;
});
const circle = (radius: number): string => `M${50 - radius} 50a${radius} ${radius} 0 1 0 0-.01z`;

/** In a square of 100. */
export const SHAPES: Record<string, { icon: LucideIcon; path: string }> = {
  Circle: { icon: Circle, path: circle(50) },
  Ring: { icon: CircleDot, path: circle(50) + circle(39) },
  Heart: { icon: Heart, path: 'M50 98C20 72 0 54 0 30C0 2 38-8 50 24C62-8 100 2 100 30C100 54 80 72 50 98z' },
  Star: { icon: Star, path: `M${STAR.join('L')}z` },
  Square: { icon: Square, path: 'M2 2H98V98H2z' },
  Diamond: { icon: Diamond, path: 'M50 0L100 50L50 100L0 50z' },
};

function drawn(room: Size, draw: (context: OffscreenCanvasRenderingContext2D, map: Size) => void): Saliency {
  const map = blankSaliency(room);
  const context = new OffscreenCanvas(map.width, map.height).getContext('2d');
  if (!context) return map;
  context.translate(map.width / 2, map.height / 2);
  draw(context, map);
  const { data } = context.getImageData(0, 0, map.width, map.height);
  return { ...map, values: map.values.map((_, cell) => STRENGTH * data[4 * cell + 3]) };
}

export function shapeMap(path: string, room: Size): Saliency {
  return drawn(room, (context, { width, height }) => {
    const scale = (MARGIN * Math.min(width, height)) / 100;
    context.scale(scale, scale);
    context.translate(-50, -50);
    context.fill(new Path2D(path), 'evenodd');
  });
}

function inLines(words: string[], count: number): string[] {
  const perLine = Math.ceil(words.length / count);
  return Array.from({ length: Math.ceil(words.length / perLine) }, (_, line) =>
    words.slice(line * perLine, (line + 1) * perLine).join(' '),
  );
}

/** On as many lines as make the letters largest. They stand apart, or their nodes would run together. */
export function wordMap(text: string, room: Size): Saliency {
  return drawn(room, (context, { width, height }) => {
    context.font = `700 100px ${getComputedStyle(document.body).fontFamily}`;
    context.letterSpacing = '9px';
    const settings = Array.from({ length: MOST_LINES }, (_, more) => {
      const lines = inLines(text.trim().split(/\s+/), more + 1).map((line) => ({
        line,
        box: context.measureText(line),
      }));
      const widest = Math.max(...lines.map(({ box }) => box.actualBoundingBoxLeft + box.actualBoundingBoxRight));
      const above = lines[0].box.actualBoundingBoxAscent;
      const tall = above + 100 * (lines.length - 1) + lines[lines.length - 1].box.actualBoundingBoxDescent;
      return { lines, top: above - tall / 2, scale: MARGIN * Math.min(width / widest, height / tall) };
    });
    const [{ lines, top, scale }] = settings.sort((a, b) => b.scale - a.scale);
    context.scale(scale, scale);
    for (const [row, { line, box }] of lines.entries())
      context.fillText(line, (box.actualBoundingBoxLeft - box.actualBoundingBoxRight) / 2, top + 100 * row);
  });
}
