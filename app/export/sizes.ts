import { capitalised } from '@/app/ui/format';
import type { Option } from '@/app/ui/select';
import {
  hasPixels,
  MM_PER_INCH,
  PAPER_NAMES,
  pixelsOf,
  PRINT_DPI,
  sheetOf,
  UNITS_PER_INCH,
  type ExportFormat,
  type ExportSize,
} from '@/collab/export';
import { InputError } from '@/compute/errors';
import type { Size } from '@/compute/geometry';

export interface SizeOption extends Option<string> {
  size: ExportSize;
}

const SCALES = [1, 2, 3, 4];

function inMillimetres({ width, height }: Size): string {
  const [across, down] = [width, height].map((length) => Math.round((length / UNITS_PER_INCH) * MM_PER_INCH));
  return `${across} × ${down} mm`;
}

/** Undefined if there would be too many. */
function inPixels(page: Size, size: ExportSize): string | undefined {
  try {
    const { width, height } = pixelsOf(page, size);
    return `${width} × ${height} pixels`;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The sizes that this page can have in this format, each described by what it comes to. */
export function sizeOptions(page: Size, format: ExportFormat): SizeOption[] {
  const papers = PAPER_NAMES.map((paper) => ({ value: paper, label: capitalised(paper), size: { paper } }));
  if (!hasPixels(format)) {
    const all: SizeOption[] = [{ value: 'own', label: 'The frame’s own size', size: {} }, ...papers];
    return all.map((option) => ({ ...option, description: inMillimetres(sheetOf(page, option.size.paper)) }));
  }
  const all: SizeOption[] = [
    ...SCALES.map((scale) => ({ value: `x${scale}`, label: `${scale}× for screens`, size: { scale } })),
    ...papers.map((option) => ({ ...option, label: `${option.label} at ${PRINT_DPI} dpi` })),
  ];
  return all
    .map((option) => ({ ...option, description: inPixels(page, option.size) }))
    .filter((each) => each.description);
}
