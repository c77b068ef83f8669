import { readFile } from 'node:fs/promises';
import type { Scene } from '@/collab/scene/scene';
import type { TextShape } from '@/collab/scene/shapes';
import { missingGlyphs } from '@/collab/scene/text/coverage';
import { describeTypeface, type Typeface } from '@/collab/scene/text/fonts';
import { printable } from '@/collab/scene/text/measure';
import { piecesOf } from '@/collab/scene/text/pieces';
import { fontFile } from './typefaces';

type Drawn = Pick<Scene, 'shapes'>;

/** Those that are on unless a page asks otherwise. The rest would bring small capitals and the like along. */
const FEATURES = [
  'ccmp locl rlig rclt calt liga clig isol init medi fina kern curs dist mark mkmk rvrn rtlm',
  // Devanagari's conjuncts and vowel signs.
  'nukt akhn rphf rkrf blwf half vatu cjct pres abvs blws psts haln abvm blwm',
].flatMap((tags) => tags.split(' '));
const MOST_GLYPHS_NAMED = 12;

const linesOf = ({ shapes }: Drawn): TextShape[] => shapes.filter((shape) => shape.kind === 'text');

/** All the text that the scene sets in each face. */
export function textByTypeface(scene: Drawn): Map<Typeface, string> {
  const texts = new Map<Typeface, string>();
  for (const { typeface, text } of linesOf(scene).flatMap(({ runs }) => piecesOf(runs))) {
    texts.set(typeface, (texts.get(typeface) ?? '') + text);
  }
  return texts;
}

/**
 * Style rules that carry the glyphs the scene uses, so that its SVG looks the same where the fonts are not installed.
 * WOFF2 is smaller, and slower to make.
 */
export async function embeddedFonts(scene: Drawn, format: 'woff' | 'woff2' = 'woff'): Promise<string> {
  const { default: subsetFont } = await import('subset-font');
  const options = { targetFormat: format, keepFeatures: FEATURES, noHinting: true };
  const rules: string[] = [];
  for (const [typeface, text] of textByTypeface(scene)) {
    const { family, weight, italic } = describeTypeface(typeface);
    // A renderer may put a letter and its accent together, and it draws an invisible mark as a space of no width.
    const subset = await subsetFont(await readFile(fontFile(typeface)), `${text} ${text.normalize()}`, options);
    const source = `url(data:font/${format};base64,${subset.toString('base64')})`;
    rules.push(
      `@font-face{font-family:"${family}";font-weight:${weight};font-style:${italic ? 'italic' : 'normal'};src:${source}}`,
    );
  }
  return rules.join('\n');
}

export function glyphsLacking(scene: Drawn): string[] {
  const runs = linesOf(scene).flatMap((line) => line.runs);
  return [...new Set(runs.flatMap(({ text, font }) => missingGlyphs(printable(text), font)))];
}

/** None if the bundled fonts draw everything. */
export function glyphWarnings(scene: Drawn): string[] {
  const lacking = glyphsLacking(scene);
  if (lacking.length === 0) return [];
  const named = lacking.slice(0, MOST_GLYPHS_NAMED).map((glyph) => {
    const number = (glyph.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `${[...glyph].slice(0, 3).join('')} (U+${number})`;
  });
  const more = lacking.length > named.length ? ` and ${lacking.length - named.length} more` : '';
  return [
    `No bundled font has ${named.join(', ')}${more}. A PDF shows a box for each; other formats need a font on the machine that draws them.`,
  ];
}
