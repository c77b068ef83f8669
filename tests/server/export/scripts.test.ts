import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { TextRun, TextShape } from '@/collab/scene/shapes';
import { FONTS, type Font } from '@/collab/scene/text/fonts';
import { fitText, textWidth } from '@/collab/scene/text/measure';
import { piecesOf } from '@/collab/scene/text/pieces';
import { typeset } from '@/collab/scene/text/typeset';
import { wrapRuns } from '@/collab/scene/text/wrap';
import { embeddedFonts, glyphWarnings } from '@/server/export/fonts';
import { glyphsOf, setLine } from '@/server/export/typefaces';
import { NAMES } from '@/tests/support/scripts';

const run = (text: string, font: Font = 'sans'): TextRun => ({ text, font, color: '#000000' });
const line = (...runs: TextRun[]): TextShape => ({
  kind: 'text',
  group: 'labels',
  x: 0,
  y: 0,
  size: 100,
  anchor: 'start',
  runs,
});
const fromLeft = (...runs: TextRun[]) => piecesOf(runs).map(({ text }) => text);
const paintedWidth = (text: string, font: Font) =>
  setLine(line(run(text, font))).reduce((sum, { width }) => sum + width, 0);

test('every font draws every name whole, in the room that was measured for it', () => {
  for (const font of Object.keys(FONTS) as Font[]) {
    for (const name of [...NAMES, 'Żółć'.normalize('NFD'), 'السلام عليكم', 'می\u200cخواهم', '1️⃣ 👍🏽']) {
      const glyphs = piecesOf([run(name, font)]).flatMap((piece) => glyphsOf(piece).glyphs);
      expect(
        glyphs.map(({ id }) => id),
        `${name} in ${font}`,
      ).not.toContain(0);
      const share = paintedWidth(name, font) / textWidth(name, font, 100);
      expect(share, `${name} in ${font}`).toBeLessThan(1.03);
      expect(share, `${name} in ${font}`).toBeGreaterThan(0.9);
    }
  }
});

test('any Arabic words are measured by their joined forms, and cut to fit', () => {
  const words = fc.string({
    unit: fc.constantFrom(...'ابتثجحخدذرزسشصضطظعغفقكلمنهويةءأإآى پچ'),
    minLength: 6,
    maxLength: 30,
  });
  const property = fc.property(words, (text) => {
    expect(paintedWidth(text, 'sans')).toBeLessThan(textWidth(text, 'sans', 100) * 1.03 + 1);
    expect(textWidth(fitText(text, 'sans', 100, 300), 'sans', 100)).toBeLessThanOrEqual(300);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['شركة 3M (دبي) 2024', ['2024', ' (', 'دبي', ') ', '3M', 'شركة ']],
  ['ليلى، ١٢٣', ['١٢٣', 'ليلى، ']],
  ['نور 🚀 علي', ['علي', ' ', '🚀', 'نور ']],
  ['The شركة 3M circle', ['The ', 'شركة', ' ', '3M circle']],
  ['محمد holds two circles', ['محمد', ' ', 'holds two circles']],
])('“%s” is ordered as it is read', (text, pieces) => {
  expect(fromLeft(run(text))).toEqual(pieces);
});

test('Arabic names in an English sentence keep their order, on every line', () => {
  const paragraph = [{ text: 'عبد الرحمن', node: 'a' }, { text: ', ' }, { text: 'ليلى', node: 'b' }, { text: ' lead' }];
  const style = { font: 'sans', size: 10, lineHeight: 12, color: '#000000', spaceBefore: 0 } as const;
  const linesAt = (width: number) =>
    typeset([paragraph], { width, styles: [style], keepsWidows: true }).lines.map(({ runs }) => fromLeft(...runs));
  expect(linesAt(500)).toEqual([['عبد الرحمن', ', ', 'ليلى', ' lead']]);
  expect(linesAt(80)).toEqual([['عبد الرحمن', ', ', 'ليلى'], ['lead']]);
});

test('a line of Chinese neither starts with a full stop nor ends with an opening bracket', () => {
  const lines = wrapRuns([run('北京大学。清「华」大学')], 10, 40, 0, true);
  expect(lines.map(([{ text }]) => text)).toEqual(['北京大', '学。清', '「华」大', '学']);
});

test('only the fallbacks that are used are embedded, and only their glyphs', async () => {
  const css = await embeddedFonts(
    { shapes: [line(run('北京 Kraków', 'comic-bold'), run('Ж', 'comic-bold'))] },
    'woff2',
  );
  expect([...css.matchAll(/font-family:"(.*?)"/g)].map(([, family]) => family)).toEqual([
    'Noto Sans SC',
    'Comic Neue',
    'Inter',
  ]);
  expect(css).toContain('data:font/woff2;base64,d09GMg');
  expect(css.length).toBeLessThan(10_000);
});

test('letters that no font has are named once each', () => {
  expect(glyphWarnings({ shapes: NAMES.map((name) => line(run(`${name}\t\u200b`))) })).toEqual([]);
  expect(glyphWarnings({ shapes: [line(run('አ a አ')), line(run('த'))] })).toEqual([
    expect.stringContaining('has አ (U+12A0), த (U+0BA4). '),
  ]);
});
