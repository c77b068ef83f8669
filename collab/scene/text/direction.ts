import type { TextRun } from '@/collab/scene/shapes';

const LEFT_TO_RIGHT_MARK = '\u200e';
export const RIGHT_TO_LEFT_MARK = '\u200f';
/** The blocks of Hebrew, Arabic, Syriac, Thaana and their like. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/**
 * Whether the text as a whole reads from the right. Unicode goes by its first letter, which would turn around every
 * English sentence that starts with an Arabic name. So most of its letters must agree. A leading mark overrules them.
 */
export function isRightToLeft(text: string): boolean {
  if (text.startsWith(RIGHT_TO_LEFT_MARK)) return true;
  if (text.startsWith(LEFT_TO_RIGHT_MARK) || !hasRightToLeft(text)) return false;
  const letters = (text.match(/\p{Letter}/gu) ?? []).map(hasRightToLeft);
  return letters[0] === true && 2 * letters.filter(Boolean).length >= letters.length;
}

/** A line of a paragraph, marked with the paragraph's direction if by itself it would read the other way. */
export function withDirection(line: TextRun[], rightToLeft: boolean): TextRun[] {
  if (line.length === 0 || isRightToLeft(line.map(({ text }) => text).join('')) === rightToLeft) return line;
  const mark = rightToLeft ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK;
  return line.with(0, { ...line[0], text: mark + line[0].text });
}
