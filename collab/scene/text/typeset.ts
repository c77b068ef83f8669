import type { Paragraph } from '@/collab/document/rich-text';
import type { ParagraphStyle } from '@/collab/scene/scene';
import type { TextRun, TextShape } from '@/collab/scene/shapes';
import type { Point } from '@/compute/geometry';
import { isRightToLeft, withDirection } from './direction';
import { markedFont, type Font } from './fonts';
import { baselineOf } from './measure';
import { runsWidth, wrapRuns } from './wrap';

const ELLIPSIS_EMS = 1.1;
export const ALIGN_SHARES = { start: 0, middle: 0.5, end: 1 };

export interface Setting {
  width: number;
  /** For each paragraph in turn; the last goes for all that follow. */
  styles: ParagraphStyle[];
  indent?: number;
  /** Lines past this height are left out, and the last that is kept ends in an ellipsis. */
  height?: number;
  /** Lines break where an editor would break them, even if that leaves one word on the last. */
  keepsWidows?: boolean;
  nameColor?: (nodeId: string) => string | undefined;
}

/** Wrapped text, measured from its own top left corner. */
export interface TextColumn {
  height: number;
  lines: { x: number; baseline: number; size: number; runs: TextRun[] }[];
}

function withEllipsis(runs: TextRun[], size: number, width: number): TextRun[] {
  const [kept] = wrapRuns(runs, size, width - size * ELLIPSIS_EMS);
  return kept.map((run, index) => (index < kept.length - 1 ? run : { ...run, text: `${run.text}…` }));
}

/** The names in a sentence say nothing of its language, unless it has no other words. */
function runsRightToLeft(paragraph: Paragraph): boolean {
  const words = paragraph.filter(({ node, text }) => node === undefined && /\p{Letter}/u.test(text));
  return isRightToLeft((words.length > 0 ? words : paragraph).map(({ text }) => text).join(''));
}

export function typeset(paragraphs: Paragraph[], setting: Setting): TextColumn {
  const { width, styles, indent = 0, height = Infinity, nameColor } = setting;
  const column: TextColumn = { height: 0, lines: [] };
  for (const [index, paragraph] of paragraphs.entries()) {
    const style = styles[Math.min(index, styles.length - 1)];
    const runs = paragraph.map(({ text, bold, italic, underline, face, scale, color, node }): TextRun => ({
      text,
      font: markedFont(style.font, Boolean(bold) || node !== undefined, Boolean(italic), face),
      color: color ?? (node === undefined ? undefined : nameColor?.(node)) ?? style.color,
      ...(scale && { scale }),
      ...(underline && { underline }),
    }));
    const rightToLeft = runsRightToLeft(paragraph);
    let gap = index > 0 ? style.spaceBefore : 0;
    for (const line of wrapRuns(runs, style.size, width, index === 0 ? indent : 0, setting.keepsWidows)) {
      const tallest = Math.max(1, ...line.map(({ scale = 1 }) => scale));
      const lineHeight = style.lineHeight * tallest;
      const last = column.lines.at(-1);
      if (last && column.height + gap + lineHeight > height + 0.01) {
        last.runs = withEllipsis(last.runs, last.size, width - last.x);
        return column;
      }
      column.height += gap;
      gap = 0;
      const baseline = column.height + baselineOf(style.font, style.size * tallest, lineHeight);
      const x = style.align ? (width - runsWidth(line, style.size)) * ALIGN_SHARES[style.align] : 0;
      const start = x + (column.lines.length === 0 ? indent : 0);
      column.lines.push({ x: start, baseline, size: style.size, runs: withDirection(line, rightToLeft) });
      column.height += lineHeight;
    }
  }
  return column;
}

export function columnShapes(column: TextColumn, at: Point, group: string, textId?: string): TextShape[] {
  return column.lines
    .filter(({ runs }) => runs.length > 0)
    .map(({ x, baseline, size, runs }) => ({
      kind: 'text',
      group,
      textId,
      x: at.x + x,
      y: at.y + baseline,
      size,
      runs,
      anchor: 'start',
    }));
}

export interface LineStyle {
  font: Font;
  size: number;
  color: string;
  anchor?: TextShape['anchor'];
}

/** The height of a capital in the bundled faces, in ems. */
const CAP_HEIGHT = 0.72;

/** One line in one style, whose capitals are centred on `at.y`. */
export function lineShape(
  text: string,
  at: Point,
  { font, size, color, anchor = 'start' }: LineStyle,
  group: string,
): TextShape {
  return {
    kind: 'text',
    group,
    x: at.x,
    y: at.y + (size * CAP_HEIGHT) / 2,
    size,
    anchor,
    runs: [{ text, font, color }],
  };
}
