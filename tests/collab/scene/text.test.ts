import fc from 'fast-check';
import * as fontkit from 'fontkit';
import { expect, test } from 'vitest';
import { FONTS, type Font } from '@/collab/scene/text/fonts';
import { fitText, textWidth } from '@/collab/scene/text/measure';
import { runsWidth, wrapRuns } from '@/collab/scene/text/wrap';
import { fontFile } from '@/server/export/typefaces';

const run = (text: string, font: Font = 'sans') => ({ text, font, color: '#000000' });
const linesOf = (...args: Parameters<typeof wrapRuns>) =>
  wrapRuns(...args).map((line) => line.map(({ text }) => text).join(''));

test.each(Object.keys(FONTS) as Font[])('%s is measured within 3 per cent of its shaped width', (font) => {
  const sentence = 'Thénardier shares 16 chapters with Łukasz and Наташа, more than anyone else.';
  const face = fontkit.openSync(fontFile(font));
  const shaped = (face.layout(sentence).advanceWidth / face.unitsPerEm) * 14;
  expect(Math.abs(textWidth(sentence, font, 14) / shaped - 1)).toBeLessThan(0.03);
});

test('wrapping keeps every letter, in order and within the width', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abW i-, é漢字'), maxLength: 60 });
  const runs = fc.array(fc.tuple(text, fc.constantFrom<Font>('sans', 'sans-bold')), { maxLength: 4 });
  fc.assert(
    fc.property(runs, fc.integer({ min: 60, max: 300 }), (pieces, width) => {
      const lines = wrapRuns(
        pieces.map(([words, font]) => run(words, font)),
        14,
        width,
        20,
      );
      const letters = (all: string[]) => all.join('').replaceAll(' ', '');
      expect(letters(lines.flat().map((each) => each.text))).toBe(letters(pieces.map(([words]) => words)));
      lines.forEach((line, index) =>
        expect(runsWidth(line, 14) + (index === 0 ? 20 : 0)).toBeLessThanOrEqual(width + 1e-9),
      );
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('a bold name stays with its possessive', () => {
  const runs = [run('Next to '), run('Valjean', 'sans-bold'), run('’s circle')];
  const lines = linesOf(runs, 14, runsWidth(runs.slice(0, 2), 14) + 1);
  expect(lines[0]).toBe('Next to');
  expect(lines[1]).toMatch(/^Valjean’s/);
});

test('a minus sign stays with its number', () => {
  expect(linesOf([run('down -12')], 14, textWidth('down -1', 'sans', 14))).toEqual(['down', '-12']);
});

test('a long label is cut between characters, never inside one', () => {
  expect(fitText('👩‍🔬'.repeat(20), 'sans', 10, 70)).toBe(`${'👩‍🔬'.repeat(4)}…`);
  expect(fitText('two\nlines', 'sans', 10, 70)).toBe('two lines');
});
