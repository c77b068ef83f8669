import type { Font, Glyph, GlyphRun, Subset } from 'fontkit';
import { cached } from '@/compute/cached';

/** What pdfkit reads of a run. It scales the positions in place. */
interface EncodedRun {
  glyphs: { id: number; advanceWidth: number; codePoints: number[] }[];
  positions: { xAdvance: number; yAdvance: number; xOffset: number; yOffset: number }[];
  advanceWidth: number;
}

/** Such as the dots of an Arabic letter. Set as text, it would be copied as a stray character, so it is left out. */
export const isUnspelled = ({ codePoints }: Glyph): boolean => codePoints.length === 0;

/**
 * A font in one PDF. pdfkit would shape text word by word, guess its direction, and let each glyph stand for the first
 * letter that it met it as. But Arabic letters share a glyph and differ in their dots, so they would be copied wrongly.
 * Here pdfkit is handed runs that are shaped already, in which each pair of glyph and letters has a code of its own.
 */
export class PdfFont {
  /** For `pdf.font`. Whatever text it is given, it sets the run that was last prepared. */
  readonly source: Buffer;
  private readonly subset: Subset & { glyphs: number[] };
  private readonly codes = new Map<string, number>();
  private run?: GlyphRun;

  constructor(font: Font) {
    this.subset = font.createSubset() as PdfFont['subset'];
    // pdfkit takes an opened font too, though its types do not say so.
    this.source = Object.create(font, {
      layout: { value: () => this.encoded() },
      createSubset: { value: () => ({ includeGlyph: (code: number) => code, encode: () => this.subset.encode() }) },
    }) as Buffer;
  }

  prepare(run: GlyphRun): void {
    this.run = run;
  }

  private codeOf({ id, codePoints }: Glyph): number {
    const key = `${id} ${codePoints.join()}`;
    return cached(this.codes, key, () => this.subset.glyphs.push(id) - 1);
  }

  private encoded(): EncodedRun {
    const { glyphs = [], positions = [], advanceWidth = 0 } = this.run ?? {};
    const run: EncodedRun = { glyphs: [], positions: [], advanceWidth };
    let skipped = 0;
    for (const [index, glyph] of glyphs.entries()) {
      const { xAdvance, yAdvance, xOffset, yOffset } = positions[index];
      if (isUnspelled(glyph)) {
        skipped += xAdvance;
        continue;
      }
      run.glyphs.push({ id: this.codeOf(glyph), advanceWidth: glyph.advanceWidth, codePoints: glyph.codePoints });
      run.positions.push({ xAdvance: xAdvance + skipped, yAdvance, xOffset: xOffset + skipped, yOffset });
      skipped = 0;
    }
    return run;
  }
}
