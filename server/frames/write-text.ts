import type * as Y from 'yjs';
import { shownTexts } from '@/collab/document/generations';
import { newId } from '@/collab/document/ids';
import type { Frame } from '@/collab/document/records/frame';
import { createText, texts, type TextBlock } from '@/collab/document/records/text';
import { reword } from '@/collab/document/rewording';
import { plainText, type Paragraph } from '@/collab/document/rich-text';

interface Writing extends Pick<TextBlock, 'frameId' | 'role' | 'generation'> {
  /** The id of the text that has this role so far. */
  known?: string;
  /** A person's words in its place are flagged if the generated ones now say something else. */
  isClaim?: boolean;
}

/** Empty where nobody is credited. */
export const sourceWords = (credit: string): string => credit && `Source: ${credit}`;

/** Writes a generated text in place. One that a person rewrote keeps their words. */
export function writeText(board: Y.Doc, { known, isClaim = false, ...owner }: Writing, paragraph: Paragraph): void {
  const text = known === undefined ? undefined : texts.get(board, known);
  if (!text) return createText(board, newId(), owner, [paragraph]);
  const [was, now] = [text.generated.map(plainText).join(' '), plainText(paragraph)];
  reword(board, text.id, { paragraphs: [paragraph], from: [0], changes: [{ was, now }], unsettles: isClaim });
  texts.update(board, text.id, { generation: owner.generation });
}

/** The headline and the source line of a page. `before` is the frame as it was. */
export function writeHeadings(
  board: Y.Doc,
  { before, ...owner }: Pick<Writing, 'frameId' | 'generation'> & { before?: Frame },
  { headline, credit, isClaim }: { headline: string; credit: string; isClaim?: boolean },
): void {
  const known = before && shownTexts(board, before);
  writeText(board, { ...owner, role: 'headline', known: known?.get('headline')?.id, isClaim }, [{ text: headline }]);
  writeText(board, { ...owner, role: 'source', known: known?.get('source')?.id }, [{ text: sourceWords(credit) }]);
}
