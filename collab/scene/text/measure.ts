// Text is measured with the bundled fonts' own advance widths, so it wraps alike in every browser and on the server.
// Kerning is left out: it almost always narrows a line, so what fits here fits when it is painted.
import metrics from '@/generated/fonts/metrics.json' with { type: 'json' };
import { advancesOf, graphemesOf, isPlain, stretchesOf, type Stretch } from './coverage';
import type { Font } from './fonts';
import { joinedAdvances } from './joining';

export { graphemesOf };

/** Widths, in ems, of what no bundled font has, and is left to the fonts of the machine. */
const UNKNOWN = { wide: 1, emoji: 1.25, other: 0.7 };
const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\u3000-\u303f\uff00-\uff60]/u;
const WITHOUT_WIDTH = /[\p{Nonspacing_Mark}\p{Default_Ignorable_Code_Point}]/u;
const NON_JOINER = '\u200c';

function unknownWidth(character: string): number {
  if (WIDE.test(character)) return UNKNOWN.wide;
  return /\p{Extended_Pictographic}/u.test(character) ? UNKNOWN.emoji : UNKNOWN.other;
}

function stretchWidth({ text, typeface }: Stretch): number {
  const table = advancesOf(typeface);
  // However many characters spell an emoji, it is one picture, and all of them are equally wide.
  if (typeface === 'emoji') return graphemesOf(text).length * (table.get('😀'.codePointAt(0) ?? 0) ?? UNKNOWN.emoji);
  // A non-joiner has no width either, but it parts the letters on its two sides.
  const characters = [...text].filter((character) => character === NON_JOINER || !WITHOUT_WIDTH.test(character));
  const joined = typeface === 'arabic' ? joinedAdvances(characters) : [];
  let ems = 0;
  for (const [index, character] of characters.entries()) {
    if (character === NON_JOINER) continue;
    ems += joined[index] ?? table.get(character.codePointAt(0) ?? 0) ?? unknownWidth(character);
  }
  return ems;
}

export function textWidth(text: string, font: Font, size: number): number {
  let ems = 0;
  if (isPlain(text, font)) {
    const table = advancesOf(font);
    for (const character of text) ems += table.get(character.codePointAt(0) ?? 0) ?? 0;
  } else {
    for (const stretch of stretchesOf(text, font)) ems += stretchWidth(stretch);
  }
  return ems * size;
}

/** How far the baseline lies below the top of a line, as CSS would put it. */
export function baselineOf(font: Font, size: number, lineHeight: number): number {
  const { ascent, descent } = metrics[font];
  return (lineHeight - (ascent + descent) * size) / 2 + ascent * size;
}

export function isWide(grapheme: string): boolean {
  return WIDE.test(grapheme);
}

/** Line breaks, tabs and control characters become spaces: a line of a picture has no use for them, and XML bans some. */
export function printable(text: string): string {
  return text.replace(/[\p{Control}\p{Surrogate}\u2028\u2029\ufffe\uffff]/gu, ' ');
}

/** The text on one line, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, font: Font, size: number, width: number): string {
  const line = printable(text).trim();
  if (textWidth(line, font, size) <= width) return line;
  let room = width - textWidth('…', font, size);
  const kept: string[] = [];
  for (const grapheme of graphemesOf(line)) {
    room -= textWidth(grapheme, font, size);
    if (room < 0) break;
    kept.push(grapheme);
  }
  const cut = (): string => `${kept.join('').trimEnd()}…`;
  // Some Arabic letters are wider when they are joined than alone.
  while (kept.length > 0 && textWidth(cut(), font, size) > width) kept.pop();
  return cut();
}
