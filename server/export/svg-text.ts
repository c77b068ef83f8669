import type { TextShape } from '@/collab/scene/shapes';
import { hasRightToLeft } from '@/collab/scene/text/direction';
import { describeTypeface } from '@/collab/scene/text/fonts';
import { markedText, piecesOf, underlineOf, type Piece, type PlacedPiece } from '@/collab/scene/text/pieces';
import { glyphsOf, openTypeface, setLine } from './typefaces';
import { escape, paint, tag, type Attributes } from './xml';

/** One `text` element. */
interface Chunk {
  x: number;
  anchor: TextShape['anchor'];
  pieces: Piece[];
  /** Path data that is drawn in its place. */
  outline?: string;
}

/** resvg heaps up the glyphs of a syllable that has several, so for it these scripts are drawn as outlines. */
const isOutlined = ({ typeface }: Piece, apart: boolean): boolean =>
  apart && (typeface === 'devanagari' || typeface === 'thai');

function outlineOf(piece: PlacedPiece, baseline: number): string {
  const [{ glyphs, positions }, scale] = [glyphsOf(piece), piece.size / openTypeface(piece.typeface).unitsPerEm];
  let pen = 0;
  const outlines = glyphs.map(({ path }, index) => {
    const { xAdvance, xOffset, yOffset } = positions[index];
    const x = piece.x + (pen + xOffset) * scale;
    pen += xAdvance;
    return path.transform(scale, 0, 0, -scale, x, baseline - yOffset * scale).toSVG();
  });
  return outlines.join('');
}

function span(piece: Piece, size: number, coloured: boolean): string {
  const { family, weight, italic } = describeTypeface(piece.typeface);
  const { color, scale } = piece.run;
  const face = {
    // Some drawing programs know a font only by its PostScript name.
    'font-family': `"${family}", ${openTypeface(piece.typeface).postscriptName}, sans-serif`,
    'font-weight': weight,
    'font-style': italic ? 'italic' : undefined,
    'font-size': scale && size * scale,
    fill: coloured ? color : undefined,
  };
  return tag('tspan', face, escape(markedText(piece)));
}

/** Renderers disagree on the order of mixed directions, so each piece of such a line is told where it stands. */
function chunksOf(shape: TextShape, apart: boolean): Chunk[] {
  const pieces = piecesOf(shape.runs);
  const isSimple = pieces.length < 2 && !pieces.some((piece) => isOutlined(piece, apart));
  const flows = isSimple || !(apart || shape.runs.some(({ text }) => hasRightToLeft(text)));
  if (flows) return [{ x: shape.x, anchor: shape.anchor, pieces }];
  return setLine(shape).map((piece) => ({
    x: piece.x,
    anchor: 'start',
    pieces: [piece],
    outline: isOutlined(piece, apart) ? outlineOf(piece, shape.y) : undefined,
  }));
}

/** Every renderer would put a `text-decoration` at a height of its own. */
function underlines(shape: TextShape): string[] {
  if (!shape.runs.some(({ underline }) => underline)) return [];
  return setLine(shape).flatMap((piece) => {
    const box = underlineOf(piece, shape.y);
    return box ? tag('rect', { ...box, ...paint({ fill: piece.run.color, opacity: shape.opacity }) }) : [];
  });
}

export function textElement(shape: TextShape, apart: boolean): string {
  const { y, size, halo, opacity } = shape;
  const chunks = chunksOf(shape, apart);
  const line = (painted: Attributes, coloured: boolean): string[] =>
    chunks.map(({ x, anchor, pieces, outline }) => {
      if (outline !== undefined)
        return tag('path', { d: outline, fill: coloured ? pieces[0].run.color : undefined, ...painted });
      const place = { x, y, 'font-size': size, 'text-anchor': anchor === 'start' ? undefined : anchor };
      const spans = pieces.map((piece) => span(piece, size, coloured));
      return tag('text', { ...place, 'xml:space': 'preserve', ...painted }, spans.join(''));
    });
  // The halo is a copy underneath, as Illustrator and Figma do not know `paint-order`.
  const under = halo ? line({ ...paint({ stroke: halo, opacity }), 'aria-hidden': 'true' }, false) : [];
  return [...under, ...line({ 'fill-opacity': opacity }, true), ...underlines(shape)].join('');
}
