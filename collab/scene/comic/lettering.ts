// The two texts of a panel: its time label and its caption.
import type { PanelText } from '@/collab/document/records/placement';
import type { Paragraph } from '@/collab/document/rich-text';
import type { ParagraphStyle } from '@/collab/scene/scene';
import { typeset, type TextColumn } from '@/collab/scene/text/typeset';
import { runsWidth } from '@/collab/scene/text/wrap';
import type { Point } from '@/compute/geometry';

const NARROW = 380;

export const PADDINGS: Record<PanelText, Point> = { time: { x: 10, y: 5 }, caption: { x: 12, y: 8 } };

export interface Lettered {
  column: TextColumn;
  style: ParagraphStyle;
  /** With the padding. `width` is what the longest line needs. */
  width: number;
  height: number;
}

interface Room {
  width: number;
  inset: boolean;
  color?: string;
  nameColor?: (nodeId: string) => string | undefined;
}

export function letter(
  role: PanelText,
  paragraphs: Paragraph[],
  { width, inset, color = '', nameColor }: Room,
): Lettered {
  const size = role === 'time' ? (inset ? 13 : 19) : width < NARROW ? 15 : 17;
  const font = role === 'time' ? 'comic-bold' : 'comic';
  const style: ParagraphStyle = { font, size, lineHeight: size * 1.22, color, spaceBefore: 3 };
  const padding = PADDINGS[role];
  const column = typeset(paragraphs, { width: Math.max(width - 2 * padding.x, size), styles: [style], nameColor });
  const longest = Math.max(size, ...column.lines.map(({ runs }) => runsWidth(runs, size)));
  return {
    column,
    style,
    width: Math.ceil(longest) + 2 + 2 * padding.x,
    height: Math.ceil(Math.max(column.height, style.lineHeight)) + 2 * padding.y,
  };
}
