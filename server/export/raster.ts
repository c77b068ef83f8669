// A PNG or a JPEG is rendered from the SVG.
import { renderAsync } from '@resvg/resvg-js';
import sharp from 'sharp';
import { pixelsOf, type ExportSize } from '@/collab/export';
import { glyphsLacking, textByTypeface } from './fonts';
import { embeddedImages, type FindImage } from './images';
import { groundOf, onSheet, viewOf, type Page } from './page';
import { toSvg } from './svg';
import { fontFile } from './typefaces';

const JPEG_QUALITY = 92;

export async function toRaster(
  page: Page,
  format: 'png' | 'jpeg',
  size: ExportSize,
  findImage: FindImage,
): Promise<Uint8Array> {
  const { dpi, ...pixels } = pixelsOf(page, size);
  const sheet = onSheet(page, pixels);
  const images = await embeddedImages(sheet, findImage, pixels.width / viewOf(sheet).width);
  // resvg drops a line whose fonts disagree on its number of glyphs, so each piece is set apart.
  const image = await renderAsync(toSvg(sheet, '', images, { piecesApart: true }), {
    background: format === 'jpeg' ? 'white' : undefined,
    font: {
      fontFiles: [...textByTypeface(page).keys()].map(fontFile),
      // Looking through the machine's fonts is slow, so it is done only for scripts that ours lack.
      loadSystemFonts: glyphsLacking(page).length > 0,
    },
  });
  // Undoing resvg's premultiplied alpha is slow, and needless where every pixel is opaque.
  const isOpaque = format === 'jpeg' || groundOf(sheet) !== undefined;
  const raw = { width: image.width, height: image.height, channels: 4, premultiplied: !isOpaque } as const;
  const encoder = sharp(image.pixels, { raw }).withDensity(dpi);
  if (isOpaque) encoder.removeAlpha();
  return (
    format === 'png' ? encoder.png() : encoder.jpeg({ quality: JPEG_QUALITY, chromaSubsampling: '4:4:4' })
  ).toBuffer();
}
