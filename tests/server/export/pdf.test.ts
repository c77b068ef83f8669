import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import type { Shape } from '@/collab/scene/shapes';
import { exportScene } from '@/server/export/export-scene';
import { toPdf } from '@/server/export/pdf';
import { prepareImage } from '@/server/images/prepare';
import { GREEN, greenImage } from '@/tests/support/images';
import { DENSITY, openPdf, pdfTexts, renderPdf } from '@/tests/support/renderings';

const label = (text: string, x: number, y: number): Shape => ({
  ...{ kind: 'text', group: 'labels', x, y, size: 14, anchor: 'start' },
  runs: [{ text, font: 'sans', color: '#000000' }],
  halo: { color: '#ffffff', width: 3 },
});
const paper: Shape = { kind: 'rect', group: 'page', x: 0, y: 0, width: 400, height: 200, fill: '#102030' };
const pageOf = (...shapes: Shape[]) => ({ width: 400, height: 200, title: 'R&D (网络)', shapes: [paper, ...shapes] });

async function colorAt(picture: Uint8Array, left: number, top: number) {
  const pixel = await sharp(picture).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
  return `#${pixel.toString('hex', 0, 3)}`;
}

test('text can be selected once, as it was typed, in subsets of its fonts', async () => {
  const texts = ['Łukasz Żółć', 'Дмитрий', '北京大学', '<b>R&D</b> (\\)', '👩‍👩‍👧', '한국', 'አዲስ', 'له', 'مكة'];
  const page = pageOf(...texts.map((text, row) => label(text, 20, 20 + 22 * row)));
  const pdf = await toPdf([page]);
  expect((await pdfTexts(pdf))[0]).toEqual(texts);
  expect(Buffer.from(pdf).toString('latin1')).toMatch(/\/BaseFont \/[A-Z]{6}\+NotoSansSC-Regular/);
  expect(pdf.length).toBeLessThan(40_000);
  expect(Buffer.from(await toPdf([page])).equals(pdf)).toBe(true);
});

test('no text at all stops an export', async () => {
  const odd = [
    '',
    ' ',
    '\u200f',
    '\u202eabc',
    '\u0301',
    '\ud800',
    'שָׁלוֹם 5',
    'हिन्दी',
    'ภาษาไทย',
    'ខ្មែរ',
    '\u0651ب',
    '🏳️‍🌈\u200d',
  ];
  const texts = [...odd, ...fc.sample(fc.string({ unit: 'binary', maxLength: 6 }), { seed: 1, numRuns: 40 })];
  const page = pageOf(
    ...texts.map((text) => label(text, 20, 20)),
    ...odd.map((text) => label(`نور ${text}`, 20, 60)),
    label('End', 20, 100),
  );
  expect((await pdfTexts(await toPdf([page])))[0].at(-1)).toBe('End');
  expect(Buffer.from(await exportScene(page, 'svg')).toString()).not.toMatch(/NaN|undefined/);
  expect((await sharp(await exportScene(page, 'png')).metadata()).width).toBe(800);
});

test('each page shows its own view, with a bookmark, and an image is embedded once', async () => {
  const image = await prepareImage(await greenImage('png'), 'green.png');
  const picture: Shape = {
    kind: 'image',
    group: 'nodes',
    imageId: 'green',
    round: true,
    x: 300,
    y: 100,
    width: 80,
    height: 80,
  };
  const whole = pageOf(label('West', 20, 30), label('East', 310, 195), picture);
  const corner = {
    ...whole,
    title: 'Corner',
    width: 200,
    height: 200,
    view: { x: 300, y: 100, width: 100, height: 100 },
  };
  const bytes = await toPdf([whole, corner], { title: 'Talk', findImage: async () => image });

  expect(await pdfTexts(bytes)).toEqual([['West', 'East'], ['East']]);
  const second = await renderPdf(bytes, 2);
  expect([await colorAt(second, 80 * DENSITY, 80 * DENSITY), await colorAt(second, 4, 4)]).toEqual([GREEN, '#102030']);
  const pdf = await openPdf(bytes);
  expect((await pdf.getOutline()).map(({ title }) => title)).toEqual(['R&D (网络)', 'Corner']);
  expect((await pdf.getMetadata()).info).toMatchObject({ Title: 'Talk' });
  expect(
    Buffer.from(bytes)
      .toString('latin1')
      .match(/\/Subtype \/Image/g),
  ).toHaveLength(1);
});

test('on paper, every format has the size of the sheet, and margins in the colour of the page', async () => {
  const page = pageOf();
  const { view } = await (await openPdf(await exportScene(page, 'pdf', { paper: 'a4' }))).getPage(1);
  expect(view.map(Math.round)).toEqual([0, 0, 842, 595]);
  expect(Buffer.from(await exportScene(page, 'svg', { paper: 'a4' })).toString()).toContain(
    'width="297mm" height="210mm"',
  );

  const jpeg = await exportScene(page, 'jpg', { paper: 'a2' });
  expect(await sharp(jpeg).metadata()).toMatchObject({ format: 'jpeg', width: 7016, height: 4961, density: 300 });
  const png = await exportScene(page, 'png', { paper: 'a5', dpi: 150 });
  expect(await sharp(png).metadata()).toMatchObject({ format: 'png', width: 1240, height: 874, density: 150 });
  expect([await colorAt(png, 0, 0), await colorAt(png, 1239, 873)]).toEqual(['#102030', '#102030']);
});

test.each([
  [{ paper: 'a2', dpi: 600 }, /dpi of this picture must be a number from 10 to 406/],
  [{ dpi: NaN }, /dpi of this picture/],
  [{ paper: 'a4', scale: 2 }, /either a scale, or a paper/],
] as const)('a size of %o is refused', async (size, message) => {
  await expect(exportScene(pageOf(), 'png', size)).rejects.toThrow(message);
});
