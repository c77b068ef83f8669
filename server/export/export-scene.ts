// Each writer is loaded when it is asked for, so that a command that draws nothing starts quickly.
import { hasPixels, MM_PER_INCH, sheetOf, UNITS_PER_INCH, type ExportFormat, type ExportSize } from '@/collab/export';
import { embeddedImages, PRINT_DENSITY, type FindImage } from './images';
import { onSheet, viewOf, type Page } from './page';

export interface ExportOptions extends ExportSize {
  findImage?: FindImage;
  /** Of a PDF as a whole. */
  title?: string;
}

async function svgFile(page: Page, isPaper: boolean, findImage: FindImage): Promise<Uint8Array> {
  const [{ toSvg }, { embeddedFonts }] = await Promise.all([import('./svg'), import('./fonts')]);
  const images = await embeddedImages(page, findImage, (PRINT_DENSITY * page.width) / viewOf(page).width);
  const unit = isPaper ? { name: 'mm', length: UNITS_PER_INCH / MM_PER_INCH } : undefined;
  return Buffer.from(toSvg(page, await embeddedFonts(page), images, { unit }));
}

/** Only a PDF has room for more than the first page. */
export async function exportPages(
  pages: Page[],
  format: ExportFormat,
  { findImage = async () => undefined, title, ...size }: ExportOptions = {},
): Promise<Uint8Array> {
  if (hasPixels(format)) {
    const { toRaster } = await import('./raster');
    return toRaster(pages[0], format === 'png' ? 'png' : 'jpeg', size, findImage);
  }
  const sheets = pages.map((page) => (size.paper ? onSheet(page, sheetOf(page, size.paper)) : page));
  if (format === 'svg') return svgFile(sheets[0], size.paper !== undefined, findImage);
  const { toPdf } = await import('./pdf');
  return toPdf(sheets, { findImage, title });
}

export function exportScene(page: Page, format: ExportFormat, options?: ExportOptions): Promise<Uint8Array> {
  return exportPages([page], format, options);
}

/** What a person should know of any export of these pages. */
export async function exportWarnings(pages: Page[]): Promise<string[]> {
  const { glyphWarnings } = await import('./fonts');
  return glyphWarnings({ shapes: pages.flatMap(({ shapes }) => shapes) });
}
