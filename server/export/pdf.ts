// Paints pages as a vector PDF, with real text in subsets of the bundled fonts.
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { UNITS_PER_INCH } from '@/collab/export';
import { IMAGE_PLACEHOLDER } from '@/collab/images';
import { controlPoint, type ImageShape, type LinesShape, type Shape } from '@/collab/scene/shapes';
import { printable } from '@/collab/scene/text/measure';
import { ALIGN_SHARES } from '@/collab/scene/text/typeset';
import { runsWidth } from '@/collab/scene/text/wrap';
import type { Box, Size } from '@/compute/geometry';
import { dataAddress, fittedImages, PRINT_DENSITY, type FindImage } from './images';
import { viewOf, type Page } from './page';
import { clipTo, ellipse, operator, paintPaths, quadratic, rectangle, type Pdf } from './pdf-ink';
import { paintText, type PdfFonts } from './pdf-text';
import { arePlacedAlike, chunks, runsOf } from './runs-of';

export type { Page };

export interface PdfOptions {
  /** By default, the first page's. */
  title?: string;
  findImage?: FindImage;
}

/** By id. pdfkit embeds an image once for each address. */
type Images = Map<string, Size & { address: string }>;

/** What all pages share. */
interface Resources {
  images: Images;
  fonts: PdfFonts;
}

const POINTS_PER_UNIT = 72 / UNITS_PER_INCH;
/** In points. Acrobat opens no larger page. */
const LONGEST_SIDE = 14_400;

function linesPath({ coordinates, bend }: LinesShape): string {
  const lines = chunks(coordinates, 4).map(([x1, y1, x2, y2]) => {
    const control = bend && controlPoint(x1, y1, x2, y2, bend);
    return operator('m', x1, y1) + (control ? quadratic(x1, y1, control.x, control.y, x2, y2) : operator('l', x2, y2));
  });
  return lines.join('');
}

function paintImage(pdf: Pdf, shape: ImageShape, images: Images): void {
  const { x, y, width, height, opacity = 1 } = shape;
  const outline = shape.round ? ellipse(x + width / 2, y + height / 2, width / 2, height / 2) : rectangle(shape);
  const image = images.get(shape.imageId);
  if (!image) return paintPaths(pdf, [outline], { fill: IMAGE_PLACEHOLDER, opacity });
  const scale = Math.max(width / image.width, height / image.height);
  const size = { width: image.width * scale, height: image.height * scale };
  pdf.save();
  clipTo(pdf, outline);
  pdf.fillOpacity(opacity).image(image.address, x + (width - size.width) / 2, y + (height - size.height) / 2, size);
  pdf.restore();
}

function paintShape(pdf: Pdf, shape: Shape, { images, fonts }: Resources): void {
  switch (shape.kind) {
    case 'rect':
      return paintPaths(pdf, [rectangle(shape, shape.cornerRadius)], shape);
    case 'path': {
      const path = shape.points.map(({ x, y }, index) => operator(index === 0 ? 'm' : 'l', x, y)).join('');
      return paintPaths(pdf, [path && shape.closed ? `${path}h\n` : path], shape);
    }
    case 'circles': {
      const circles = chunks(shape.coordinates, 3).map(([x, y, radius]) =>
        radius > 0 ? ellipse(x, y, radius, radius) : '',
      );
      return paintPaths(pdf, circles, shape);
    }
    case 'lines':
      return paintPaths(pdf, [linesPath(shape)], shape);
    case 'image':
      return paintImage(pdf, shape, images);
    case 'text':
      return paintText(pdf, shape, fonts);
    default:
      return shape satisfies never;
  }
}

/** Text that a page does not show would still be found on it. */
function isTextOutside(shape: Shape, view: Box): boolean {
  if (shape.kind !== 'text' || shape.turn) return false;
  const width = runsWidth(shape.runs, shape.size);
  const left = shape.x - width * ALIGN_SHARES[shape.anchor];
  const reach = shape.size * Math.max(1, ...shape.runs.map(({ scale = 1 }) => scale));
  const isBeside = left + width < view.x || left > view.x + view.width;
  return isBeside || shape.y + reach < view.y || shape.y - reach > view.y + view.height;
}

function zoomOf(page: Page): number {
  const view = viewOf(page);
  return Math.min(page.width / view.width, page.height / view.height);
}

function paintPage(pdf: Pdf, page: Page, resources: Resources): void {
  const points = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(page.width, page.height));
  const view = viewOf(page);
  pdf.addPage({ size: [page.width * points, page.height * points], margin: 0 });
  pdf.translate((page.width * points) / 2, (page.height * points) / 2).scale(points * zoomOf(page));
  pdf.translate(-view.x - view.width / 2, -view.y - view.height / 2);
  clipTo(pdf, rectangle(view));
  pdf.lineCap('round').lineJoin('round');

  const shown = page.shapes.filter((shape) => !isTextOutside(shape, view));
  for (const shapes of runsOf(shown, arePlacedAlike)) {
    const [{ turn, clip }] = shapes;
    pdf.save();
    if (turn) pdf.rotate(turn.degrees, { origin: [turn.x, turn.y] });
    if (clip) clipTo(pdf, rectangle(clip));
    for (const shape of shapes) paintShape(pdf, shape, resources);
    pdf.restore();
  }
}

/** A page has 96 of its units to the inch. Of several, each gets a bookmark. The same pages give the same bytes. */
export async function toPdf(
  pages: Page[],
  { title = pages[0].title, findImage = async () => undefined }: PdfOptions = {},
): Promise<Uint8Array> {
  const showings = pages.map((page) => ({ shapes: page.shapes, density: PRINT_DENSITY * zoomOf(page) }));
  const fitted = [...(await fittedImages(showings, findImage))];
  const images: Images = new Map(fitted.map(([id, image]) => [id, { ...image, address: dataAddress(image) }]));

  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.5',
    displayTitle: true,
    // Without this, Helvetica's metrics are loaded for nothing.
    font: '',
    // pdfkit must have a date, and makes the file's id of it.
    info: { Title: printable(title), Creator: 'Edgewise', CreationDate: new Date(0) },
  });
  const resources = { images, fonts: new Map() };
  for (const page of pages) {
    paintPage(pdf, page, resources);
    if (pages.length > 1) pdf.outline.addItem(printable(page.title));
  }
  pdf.end();
  return buffer(pdf);
}
