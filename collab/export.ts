// What the browser, the server and the command line all know of exported pictures.
import { InputError } from '@/compute/errors';
import type { Size } from '@/compute/geometry';

export const EXPORT_FORMATS = ['svg', 'png', 'jpg', 'jpeg', 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The short side and the long one, in millimetres. */
export const PAPERS = {
  a5: [148, 210],
  a4: [210, 297],
  a3: [297, 420],
  a2: [420, 594],
  letter: [215.9, 279.4],
  tabloid: [279.4, 431.8],
} as const;
export type Paper = keyof typeof PAPERS;
export const PAPER_NAMES = Object.keys(PAPERS) as Paper[];

/** A page's own units are CSS pixels. */
export const UNITS_PER_INCH = 96;
export const MM_PER_INCH = 25.4;
export const DEFAULT_SCALE = 2;
export const PRINT_DPI = 300;

const MOST_PIXELS = 64e6;
/** JPEG can have no more. */
const LONGEST_SIDE = 65_500;
const LEAST_SCALE = 0.1;

/** `scale` and `dpi` matter only to formats that have pixels. */
export interface ExportSize {
  /** Pixels to one of the page. */
  scale?: number;
  paper?: Paper;
  dpi?: number;
}

export const hasPixels = (format: ExportFormat): boolean => format !== 'svg' && format !== 'pdf';

/** In the page's units: the paper, turned to lie as the page does, or else the page itself. */
export function sheetOf({ width, height }: Size, paper?: Paper): Size {
  if (!paper) return { width, height };
  const [short, long] = PAPERS[paper].map((mm) => (mm / MM_PER_INCH) * UNITS_PER_INCH);
  return width > height ? { width: long, height: short } : { width: short, height: long };
}

/** The size of a PNG or a JPEG of this page. Throws if it cannot be made. */
export function pixelsOf(page: Size, { scale, paper, dpi }: ExportSize): Size & { dpi: number } {
  if (scale !== undefined && (paper !== undefined || dpi !== undefined)) {
    throw new InputError('A scale sets the size by itself. Give either a scale, or a paper and a dpi.');
  }
  const { width, height } = sheetOf(page, paper);
  const wanted = dpi ?? (paper && PRINT_DPI);
  const factor = wanted === undefined ? (scale ?? DEFAULT_SCALE) : wanted / UNITS_PER_INCH;
  const greatest = Math.min(Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  if (!(factor >= LEAST_SCALE && factor <= greatest)) {
    const [least, most] = [Math.ceil(LEAST_SCALE * UNITS_PER_INCH), Math.floor(greatest * UNITS_PER_INCH)];
    throw new InputError(
      wanted === undefined
        ? `The scale of this picture must be a number from ${LEAST_SCALE} to ${Math.floor(greatest * 10) / 10}.`
        : `The dpi of this picture must be a number from ${least} to ${most}.`,
    );
  }
  const whole = (length: number): number => Math.max(Math.round(length * factor), 1);
  return { width: whole(width), height: whole(height), dpi: factor * UNITS_PER_INCH };
}
