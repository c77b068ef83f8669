// Labels inside their nodes, where a picture's style has made most nodes large enough (GVVST, section 4.3).
import { extremeOn } from '@/collab/scene/colors';
import type { TextShape } from '@/collab/scene/shapes';
import { centredOn } from './label-places';
import { labelForms, labelLines, type Label } from './label-text';
import type { Mark } from './marks';

const SIZES = [16, 14, 12.5, 11];
/** The corners of a line of text are empty, so its box may touch the rim. */
const FILL = 1.96;

function fitting(text: string, radius: number): Label | undefined {
  return SIZES.filter((size) => size <= 0.8 * radius + 3)
    .flatMap((size) => labelForms(text, { font: 'sans', size, widest: 4 * radius }))
    .find(({ width, height, lines }) => Math.hypot(width, 0.7 * height) <= FILL * radius && lines.join(' ') === text);
}

/** By node. Empty unless more than half of the labels fit; those that do not are then left to stand beside their nodes. */
export function innerLabels(marks: Mark[], texts: string[]): Map<number, TextShape[]> {
  const labels = new Map<number, TextShape[]>();
  marks.forEach((mark, owner) => {
    const { form, fill, imageId, dot } = mark.look;
    const label = form === 'circle' && !imageId && !dot && fitting(texts[owner], mark.radius);
    if (!label) return;
    const lines = labelLines(label, centredOn(mark, label).box, 0.5, extremeOn(fill), fill);
    labels.set(
      owner,
      lines.map(({ halo, ...line }) => ({ ...line, owner })),
    );
  });
  return labels.size > texts.filter(Boolean).length / 2 ? labels : new Map<number, TextShape[]>();
}
