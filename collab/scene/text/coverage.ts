// Which bundled face draws each character. Measuring and every painter ask here, so none leaves it to a renderer.
import fallbacks from '@/generated/fonts/fallbacks.json' with { type: 'json' };
import metrics from '@/generated/fonts/metrics.json' with { type: 'json' };
import { FALLBACK_FAMILIES, isFallback, sansLike, type Fallback, type Font, type Typeface } from './fonts';

/** Neighbouring characters that one face draws. */
export interface Stretch {
  text: string;
  typeface: Typeface;
}

const FALLBACKS = Object.keys(FALLBACK_FAMILIES) as Fallback[];
const UNSEEN = /\p{Default_Ignorable_Code_Point}/u;
const PICTURE = /\p{Emoji_Presentation}|\p{Emoji}[\ufe0f\u20e3]/u;

const advances = new Map<Typeface, Map<number, number>>();
const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

export function graphemesOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function fallbackAdvances(fallback: Fallback): Map<number, number> {
  const table = new Map<number, number>();
  let codePoint = 0;
  for (const [gap, length, width] of fallbacks.advances[fallback]) {
    codePoint += gap;
    for (let step = 0; step < length; step++) table.set(codePoint++, width / 1000);
  }
  return table;
}

function fontAdvances(font: Font): Map<number, number> {
  const runs = metrics[font].advances;
  const all = runs.flatMap(([first, ...widths]) =>
    widths.map((width, index) => [first + index, width / 1000] as const),
  );
  return new Map(all.filter(([codePoint]) => !UNSEEN.test(String.fromCodePoint(codePoint))));
}

/** The width in ems of each code point that the face has. */
export function advancesOf(typeface: Typeface): Map<number, number> {
  let table = advances.get(typeface);
  if (!table) {
    table = isFallback(typeface) ? fallbackAdvances(typeface) : fontAdvances(typeface);
    advances.set(typeface, table);
  }
  return table;
}

/** Whether the font draws all of the text by itself. Most text is plain, and is spared everything below. */
export function isPlain(text: string, font: Font): boolean {
  const table = advancesOf(font);
  for (const character of text) if (!table.has(character.codePointAt(0) ?? 0)) return false;
  return true;
}

function draws(typeface: Typeface, text: string): boolean {
  const table = advancesOf(typeface);
  return [...text].every((character) => table.has(character.codePointAt(0) ?? 0) || UNSEEN.test(character));
}

/** A letter and its accents come from one face. Undefined if none has them all. */
function typefaceOf(grapheme: string, font: Font): Typeface | undefined {
  if (isPlain(grapheme, font)) return font;
  const candidates: Typeface[] = [font, sansLike(font), ...FALLBACKS];
  if (PICTURE.test(grapheme)) candidates.unshift('emoji');
  return candidates.find((typeface) => draws(typeface, grapheme));
}

/** In the order of the text. What no face has is a stretch of its own, in `font`. */
export function stretchesOf(text: string, font: Font): Stretch[] {
  if (isPlain(text, font)) return [{ text, typeface: font }];
  const stretches: { text: string; typeface?: Typeface }[] = [];
  for (const grapheme of graphemesOf(text)) {
    const last = stretches.at(-1);
    // Spaces stay with the Arabic or Hebrew word before them, so that a phrase is one piece of text.
    const staysOn = grapheme === ' ' && (last?.typeface === 'arabic' || last?.typeface === 'hebrew');
    const typeface = staysOn ? last.typeface : typefaceOf(grapheme, font);
    if (last && last.typeface === typeface) last.text += grapheme;
    else stretches.push({ text: grapheme, typeface });
  }
  return stretches.map((stretch) => ({ text: stretch.text, typeface: stretch.typeface ?? font }));
}

/** The letters that no bundled face has, each with its accents. */
export function missingGlyphs(text: string, font: Font): string[] {
  return isPlain(text, font) ? [] : graphemesOf(text).filter((grapheme) => !typefaceOf(grapheme, font));
}
