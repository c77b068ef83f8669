import type { Glyph } from 'fontkit';
import type { TextShape } from '@/collab/scene/shapes';
import type { Typeface } from '@/collab/scene/text/fonts';
import { underlineOf, type PlacedPiece } from '@/collab/scene/text/pieces';
import { cached } from '@/compute/cached';
import { isUnspelled, PdfFont } from './pdf-font';
import { operator, paintPaths, quadratic, rectangle, setFill, type Pdf } from './pdf-ink';
import { glyphsOf, openTypeface, setLine } from './typefaces';

/** Those that a PDF has used so far. */
export type PdfFonts = Map<Typeface, PdfFont>;

/** `left` and `baseline` are the glyph's origin, and `unit` the length of one of the font's units. */
function glyphOutline(glyph: Glyph, left: number, baseline: number, unit: number): string {
  let pen = [0, 0];
  const steps = glyph.path.commands.map(({ command, args }) => {
    const points = args.map((value, index) => (index % 2 === 0 ? left + value * unit : baseline - value * unit));
    const [x, y] = pen;
    pen = points.slice(-2);
    if (command === 'closePath') return 'h\n';
    if (command === 'quadraticCurveTo') return quadratic(x, y, points[0], points[1], points[2], points[3]);
    return operator({ moveTo: 'm', lineTo: 'l', bezierCurveTo: 'c' }[command], ...points);
  });
  return steps.join('');
}

function outlineOf(piece: PlacedPiece, baseline: number, isWanted: (glyph: Glyph) => boolean = () => true): string {
  const { glyphs, positions } = glyphsOf(piece);
  const unit = piece.size / openTypeface(piece.typeface).unitsPerEm;
  let left = piece.x;
  const outlines = glyphs.map((glyph, index) => {
    const { xAdvance, xOffset, yOffset } = positions[index];
    const outline = isWanted(glyph) ? glyphOutline(glyph, left + xOffset * unit, baseline - yOffset * unit, unit) : '';
    left += xAdvance * unit;
    return outline;
  });
  return outlines.join('');
}

function writePiece(pdf: Pdf, piece: PlacedPiece, baseline: number, fonts: PdfFonts): void {
  const font = cached(fonts, piece.typeface, () => new PdfFont(openTypeface(piece.typeface)));
  font.prepare(glyphsOf(piece));
  pdf.font(font.source).fontSize(piece.size);
  // With a list of features, pdfkit takes the text whole and not word by word.
  pdf.text(piece.text, piece.x, baseline, { baseline: 'alphabetic', lineBreak: false, features: [] });
}

export function paintText(pdf: Pdf, shape: TextShape, fonts: PdfFonts): void {
  const { y, halo, opacity } = shape;
  const pieces = setLine(shape);
  // The halo is drawn as outlines, or every label would be found and copied twice.
  if (halo) {
    const outlines = pieces.map((piece) => outlineOf(piece, y));
    paintPaths(pdf, outlines, { stroke: halo, opacity });
  }
  for (const piece of pieces) {
    setFill(pdf, piece.run.color, opacity);
    writePiece(pdf, piece, y, fonts);
    const underline = underlineOf(piece, y);
    const paths = [outlineOf(piece, y, isUnspelled), underline ? rectangle(underline) : ''];
    paintPaths(pdf, paths, { fill: piece.run.color, opacity });
  }
}
