// What is worth painting of a page: the shapes in view, with words that are too small to read as bars.
import type { RectShape, Shape, TextShape } from '@/collab/scene/shapes';
import { FONTS } from '@/collab/scene/text/fonts';
import { ALIGN_SHARES } from '@/collab/scene/text/typeset';
import { runsWidth } from '@/collab/scene/text/wrap';
import { culled } from './cull';
import type { Cut } from './sheets/cut';

/** In pixels of the screen. Smaller letters are a smudge, which takes as long to paint as legible ones. */
const LEAST_TEXT_SIZE = 2;
/** In ems, and the share of it that letters cover. */
const BAR = { height: 0.6, ink: { regular: 0.3, bold: 0.45 } };

function barsOf({ x, y, size, runs, anchor, group, turn, clip, opacity = 1 }: TextShape): RectShape[] {
  let left = x - ALIGN_SHARES[anchor] * runsWidth(runs, size);
  return runs.map((run) => {
    const [width, height] = [runsWidth([run], size), BAR.height * size * (run.scale ?? 1)];
    const ink = FONTS[run.font].weight > 400 ? BAR.ink.bold : BAR.ink.regular;
    const box = { x: left, y: y - height, width, height };
    left += width;
    return { kind: 'rect', group, turn, clip, ...box, fill: run.color, opacity: opacity * ink };
  });
}

export function shapesInView(shapes: Shape[], view: Cut): Shape[] {
  return culled(shapes, view).flatMap<Shape>((shape) =>
    shape.kind === 'text' && shape.size * view.scale < LEAST_TEXT_SIZE ? barsOf(shape) : shape,
  );
}
