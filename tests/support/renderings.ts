// Pictures as other programs draw them, and how far two of them differ.
import type { Canvas } from '@napi-rs/canvas';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import sharp from 'sharp';

/** Pixels to one of the page. At 1, pdf.js would widen every thin line to a pixel. */
export const DENSITY = 2;

export const openPdf = (bytes: Uint8Array) => getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;

/** As a PNG. */
export async function renderPdf(bytes: Uint8Array, pageNumber = 1) {
  const pdf = await openPdf(bytes);
  const page = await pdf.getPage(pageNumber);
  const viewport = page.getViewport({ scale: (DENSITY * 96) / 72 });
  // pdf.js draws its paths only on the canvas package that it brings along.
  const factory = pdf.canvasFactory as { create: (width: number, height: number) => { canvas: Canvas } };
  const { canvas } = factory.create(Math.round(viewport.width), Math.round(viewport.height));
  await page.render({ canvasContext: canvas.getContext('2d') as never, viewport }).promise;
  await pdf.destroy();
  // `data` gives the canvas's own memory, which is freed with it while sharp may still be reading.
  return sharp(Buffer.from(canvas.data()), { raw: { width: canvas.width, height: canvas.height, channels: 4 } })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** The strings that a reader can select on each page. */
export async function pdfTexts(bytes: Uint8Array) {
  const pdf = await openPdf(bytes);
  const pages: string[][] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    pages.push(items.flatMap((item) => ('str' in item && item.str ? item.str : [])));
  }
  await pdf.destroy();
  return pages;
}

/** Averaged over 3 by 3 units of the page, which hides how a renderer smooths an edge but not a letter. */
export async function coarse(picture: Uint8Array) {
  const { width, height } = await sharp(picture).metadata();
  const [across, down] = [width, height].map((length) => Math.round(length / DENSITY / 3));
  const cells = sharp(picture).removeAlpha().resize(across, down, { fit: 'fill', kernel: 'linear' });
  return { size: [width, height], across, data: await cells.raw().toBuffer() };
}

type Coarse = Awaited<ReturnType<typeof coarse>>;

/** The greatest difference of any channel anywhere, from 0 to 255, and its place on the page. */
export function difference(one: Coarse, other: Coarse) {
  let [most, cell] = [0, 0];
  for (let at = 0; at < one.data.length; at++) {
    const gap = Math.abs(one.data[at] - other.data[at]);
    if (gap > most) [most, cell] = [gap, Math.floor(at / 3)];
  }
  return { most, x: 3 * (cell % one.across), y: 3 * Math.floor(cell / one.across) };
}
