import type { Face } from '@/collab/document/marks';

const FAMILIES: Record<Face, string> = {
  sans: 'Inter',
  serif: 'Source Serif 4',
  comic: 'Comic Neue',
  mono: 'IBM Plex Mono',
};

/** The name of its file. `scripts/fonts.js` puts the fonts, and their metrics, in generated/fonts. */
export type Font = `${Face}${'' | '-bold'}${'' | '-italic'}`;

interface FontEntry {
  face: Face;
  family: string;
  weight: number;
  italic: boolean;
}

const fontOf = (face: Face, bold: boolean, italic: boolean): Font =>
  `${face}${bold ? '-bold' : ''}${italic ? '-italic' : ''}`;

export const FONTS = Object.fromEntries(
  (Object.entries(FAMILIES) as [Face, string][]).flatMap(([face, family]) =>
    [400, 700].flatMap((weight) =>
      [false, true].map((italic) => [fontOf(face, weight > 400, italic), { face, family, weight, italic }]),
    ),
  ),
) as Record<Font, FontEntry>;

/** The font for a span with these marks, in a paragraph that is set in `base`. */
export function markedFont(base: Font, bold: boolean, italic: boolean, face = FONTS[base].face): Font {
  return fontOf(face, bold || FONTS[base].weight > 400, italic || FONTS[base].italic);
}

/** The faces for what a font lacks, in the order that they are tried. Each has one weight, and a file of this name. */
export const FALLBACK_FAMILIES = {
  arabic: 'Noto Sans Arabic',
  hebrew: 'Noto Sans Hebrew',
  devanagari: 'Noto Sans Devanagari',
  thai: 'Noto Sans Thai',
  korean: 'Noto Sans KR',
  cjk: 'Noto Sans SC',
  emoji: 'Noto Emoji',
};
export type Fallback = keyof typeof FALLBACK_FAMILIES;

/** Any bundled file that draws letters. */
export type Typeface = Font | Fallback;

export const isFallback = (typeface: Typeface): typeface is Fallback => typeface in FALLBACK_FAMILIES;

export function describeTypeface(typeface: Typeface): Omit<FontEntry, 'face'> {
  return isFallback(typeface) ? { family: FALLBACK_FAMILIES[typeface], weight: 400, italic: false } : FONTS[typeface];
}

/** Inter in the same weight and slant. It has the most letters, so it stands in before any fallback does. */
export const sansLike = (font: Font): Font => markedFont(font, false, false, 'sans');

function shorthand(typeface: Typeface, size: number, others: string[]): string {
  const { family, weight, italic } = describeTypeface(typeface);
  const families = [...new Set([family, ...others])].map((name) => `"${name}"`).join(', ');
  return `${italic ? 'italic ' : ''}${weight} ${size}px ${families}, sans-serif`;
}

/** As a canvas context's `font` takes it. It names no fallback, so none is fetched before it is needed. */
export const canvasFont = (typeface: Typeface, size: number): string => shorthand(typeface, size, []);

/** As CSS's `font` takes it, for text in any script. */
export function cssFont(font: Font, size: number): string {
  return shorthand(font, size, [FAMILIES.sans, ...Object.values(FALLBACK_FAMILIES)]);
}
