// A line as every painter draws it: pieces from left to right, each of one face, one look and one direction.
import bidiFactory, { type Bidi } from 'bidi-js';
import type { TextRun, TextShape } from '@/collab/scene/shapes';
import type { Box } from '@/compute/geometry';
import { graphemesOf, stretchesOf, type Stretch } from './coverage';
import { hasRightToLeft, isRightToLeft, RIGHT_TO_LEFT_MARK } from './direction';
import { printable } from './measure';
import { ALIGN_SHARES } from './typeset';

export interface Piece extends Stretch {
  run: TextRun;
  /** Its text is in reading order, and starts at its right end. */
  rightToLeft: boolean;
}

export interface PlacedPiece extends Piece {
  /** Its left end. */
  x: number;
  width: number;
  size: number;
}

/** In ems. */
const UNDERLINE = { drop: 0.12, thickness: 0.06 };
const BIDI_CONTROLS = /\p{Bidi_Control}/gu;

let algorithm: Bidi | undefined;
const bidi = (): Bidi => (algorithm ??= bidiFactory());

/** Spaces, brackets and emoji among right-to-left words are turned around here, as no renderer would know to. */
function directed(stretch: Stretch, run: TextRun, isOdd: boolean): Piece {
  const text = stretch.text.replace(BIDI_CONTROLS, '');
  const rightToLeft = isOdd && hasRightToLeft(text) && /\p{Letter}/u.test(text);
  if (!isOdd || rightToLeft) return { ...stretch, text, run, rightToLeft };
  const mirrored = graphemesOf(text).map((grapheme) => bidi().getMirroredCharacter(grapheme) ?? grapheme);
  return { ...stretch, text: mirrored.reverse().join(''), run, rightToLeft };
}

function plainPieces(run: TextRun): Piece[] {
  return stretchesOf(printable(run.text), run.font).map((stretch) => directed(stretch, run, false));
}

/** The Unicode bidirectional algorithm gives each character a level. Odd levels run from the right. */
function reordered(runs: TextRun[], rightToLeft: boolean): Piece[] {
  const line = runs.map(({ text }) => printable(text)).join('');
  // The library reads code units, and would take the halves of an emoji for left-to-right letters.
  const neutral = line.replace(/[\u{1f000}-\u{1faff}]/gu, '\ufffc\ufffc');
  // The digits of "3M" belong to its letter, and must not be drawn to the Arabic word before them.
  const units = neutral.replace(/\d+[a-z]?/gi, (word) => (/\d$/.test(word) ? word : 'a'.repeat(word.length)));
  const embedding = bidi().getEmbeddingLevels(units, rightToLeft ? 'rtl' : 'ltr');
  const { levels } = embedding;
  const owners: Piece[] = [];
  for (const run of runs) {
    for (const { text, typeface } of stretchesOf(printable(run.text), run.font)) {
      const parts: { text: string; level: number }[] = [];
      let at = owners.length;
      for (const grapheme of graphemesOf(text)) {
        const last = parts.at(-1);
        if (last?.level === levels[at]) last.text += grapheme;
        else parts.push({ text: grapheme, level: levels[at] });
        at += grapheme.length;
      }
      for (const part of parts) {
        const piece = directed({ text: part.text, typeface }, run, part.level % 2 === 1);
        for (let unit = 0; unit < part.text.length; unit++) owners.push(piece);
      }
    }
  }
  const order = bidi().getReorderedIndices(units, embedding);
  return [...new Set(order.map((index) => owners[index]))];
}

/** In a left-to-right line each run keeps to itself, so that an Arabic name does not draw the next name or number in. */
function isolatedPieces(run: TextRun): Piece[] {
  if (!hasRightToLeft(run.text)) return plainPieces(run);
  // A run that begins or ends with a space is a part of the sentence, and no name with a direction of its own.
  return reordered([run], run.text === run.text.trim() && isRightToLeft(run.text));
}

export function piecesOf(runs: TextRun[]): Piece[] {
  const pieces = isRightToLeft(runs.map(({ text }) => text).join(''))
    ? reordered(runs, true)
    : runs.flatMap(isolatedPieces);
  return pieces.filter(({ text }) => text !== '');
}

/** `measure` is the painter's own, with kerning and ligatures, so that the pieces abut. */
export function placePieces(shape: TextShape, measure: (piece: Piece, size: number) => number): PlacedPiece[] {
  let total = 0;
  const pieces = piecesOf(shape.runs).map((piece) => {
    const size = shape.size * (piece.run.scale ?? 1);
    const placed = { ...piece, size, x: total, width: measure(piece, size) };
    total += placed.width;
    return placed;
  });
  for (const piece of pieces) piece.x += shape.x - total * ALIGN_SHARES[shape.anchor];
  return pieces;
}

/** For a renderer that finds the direction itself: the marks keep punctuation at the ends on its proper side. */
export function markedText({ text, rightToLeft }: Piece): string {
  return rightToLeft ? RIGHT_TO_LEFT_MARK + text + RIGHT_TO_LEFT_MARK : text;
}

export function underlineOf({ run, x, width, size }: PlacedPiece, baseline: number): Box | undefined {
  return run.underline
    ? { x, y: baseline + UNDERLINE.drop * size, width, height: UNDERLINE.thickness * size }
    : undefined;
}
