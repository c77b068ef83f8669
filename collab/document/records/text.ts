import * as Y from 'yjs';
import { z } from 'zod';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { createRichText, normalise, readRichText, type Paragraph } from '@/collab/document/rich-text';
import { spanSchema } from '@/compute/facts/annotation';
import { basisSchema } from '@/compute/facts/story';

/** How the facts behind a person's words have changed since they wrote them. Each side is a generated sentence. */
const doubtSchema = z.object({
  was: z.string(),
  /** Null when the data no longer has such a fact. */
  now: z.string().nullable(),
});
export type Doubt = z.infer<typeof doubtSchema>;

const textSchema = z.object({
  frameId: z.string(),
  /** What the frame uses it for, such as "headline". A card's text has the role "card", and the card's id. */
  role: z.string(),
  generation: z.string(),
  content: z.custom<Y.XmlFragment>((value) => value instanceof Y.XmlFragment),
  /** The wording that the job gave it. */
  generated: z.array(z.array(spanSchema)),
  /** For a headline or a standfirst: what it rests on, and that in a sentence with its figures. */
  basis: basisSchema.extend({ claim: z.string() }).optional(),
  /** Flags a rewritten text until a person has looked at it. */
  doubts: z.array(doubtSchema).optional(),
});

export type TextBlock = Stored<z.infer<typeof textSchema>>;
export const texts = new RecordKind('texts', textSchema);

export function createText(
  board: Y.Doc,
  id: string,
  owner: Pick<TextBlock, 'frameId' | 'role' | 'generation' | 'basis'>,
  paragraphs: Paragraph[],
): void {
  texts.create(board, id, { ...owner, content: createRichText(paragraphs), generated: paragraphs.map(normalise) });
}

/** Whether a person has changed it. This is read off the text itself, so undoing the change undoes the mark. */
export function isRewritten(text: TextBlock): boolean {
  return JSON.stringify(readRichText(text.content)) !== JSON.stringify(text.generated.map(normalise));
}
