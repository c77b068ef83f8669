// The bundled font files, each opened when it is first needed.
import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun } from 'fontkit';
import type { TextShape } from '@/collab/scene/shapes';
import type { Typeface } from '@/collab/scene/text/fonts';
import { textWidth } from '@/collab/scene/text/measure';
import { placePieces, type Piece, type PlacedPiece } from '@/collab/scene/text/pieces';
import { cached } from '@/compute/cached';
import { packagePath } from '@/server/paths';

const opened = new Map<Typeface, Font>();
/** A piece is shaped to measure it, for its halo and for its text, and legends repeat their words. */
const shaped = new Map<string, GlyphRun>();
const MOST_RUNS_KEPT = 1000;

export const fontFile = (typeface: Typeface): string => packagePath('generated', 'fonts', `${typeface}.ttf`);

export function openTypeface(typeface: Typeface): Font {
  return cached(opened, typeface, () => create(readFileSync(fontFile(typeface))) as Font);
}

/** Its glyphs from left to right, joined and kerned. */
export function glyphsOf({ text, typeface, rightToLeft }: Piece): GlyphRun {
  const direction = rightToLeft ? 'rtl' : 'ltr';
  const key = `${typeface} ${direction} ${text}`;
  const run = shaped.get(key) ?? openTypeface(typeface).layout(text, [], null, null, direction);
  if (shaped.size >= MOST_RUNS_KEPT) shaped.clear();
  shaped.set(key, run);
  return run;
}

function shapedWidth(piece: Piece, size: number): number {
  const { glyphs, advanceWidth } = glyphsOf(piece);
  // Letters that no bundled font has get the room that the scene gave them.
  if (glyphs.some(({ id }) => id === 0)) return textWidth(piece.text, piece.run.font, size);
  return (advanceWidth / openTypeface(piece.typeface).unitsPerEm) * size;
}

export const setLine = (shape: TextShape): PlacedPiece[] => placePieces(shape, shapedWidth);
