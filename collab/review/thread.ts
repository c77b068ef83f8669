// What the browser and the server both know of comments.
import { z } from 'zod';
import { itemSchema } from '@/collab/document/item-schema';
import { pointSchema } from '@/collab/document/records/frame';
import type { Identity } from '@/collab/presence/presence';

export const LONGEST_COMMENT = 4000;
export const LONGEST_ANCHOR_NAME = 120;
const LONGEST_ID = 4000;

export const anchorSchema = z.object({
  /** Null for a spot on the empty canvas. */
  item: itemSchema.extend({ frameId: z.string().max(64), id: z.string().max(LONGEST_ID) }).nullable(),
  /** For a generated text, such as "headline": the text that has this role in a later generation takes over. */
  role: z.string().max(200).optional(),
  /** What the target was called. */
  name: z.string().max(LONGEST_ANCHOR_NAME),
  /** Where in the target's box, in its widths and heights. */
  share: pointSchema,
  /** Where the pin stays once the target is gone: in its frame, and once that is gone too, on the board. */
  inFrame: pointSchema.optional(),
  onBoard: pointSchema,
});
export type Anchor = z.infer<typeof anchorSchema>;

const wording = z.string().max(LONGEST_COMMENT, `A suggestion can have at most ${LONGEST_COMMENT} characters.`);

/** Plain text, with a line for each paragraph. */
export const suggestionSchema = z
  .object({ before: wording, after: wording })
  .refine(({ before, after }) => before !== after, 'The suggestion is the same as the text. Change some words.');
export type Suggestion = z.infer<typeof suggestionSchema>;

export const OUTCOMES = ['accepted', 'declined'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const VERDICTS = ['approved', 'changes'] as const;
export type Verdict = (typeof VERDICTS)[number];

export type Person = Pick<Identity, 'id' | 'name'>;

export interface Comment {
  id: string;
  number: number;
  author: Identity;
  body: string;
  mentions: Person[];
  createdAt: string;
  isEdited: boolean;
}

export interface Thread {
  id: string;
  anchor: Anchor;
  suggestion: Suggestion | null;
  outcome: Outcome | null;
  resolvedBy: string | null;
  /** At least one, the earliest first. */
  comments: Comment[];
  /** How many of them are by others, and new to whoever asked. */
  unread: number;
}

/** The text in pieces, with the people that "@Name" stands for. Where one name starts another, the longer wins. */
export function splitMentions(body: string, people: Person[]): { text: string; people: Person[] }[] {
  const names = [...new Set(people.map(({ name }) => name))].sort((a, b) => b.length - a.length);
  const escaped = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  if (escaped.length === 0) return [{ text: body, people: [] }];
  const mention = new RegExp(`(?<![\\p{L}\\p{N}])(@(?:${escaped.join('|')}))(?![\\p{L}\\p{N}])`, 'u');
  return body.split(mention).map((text, place) => ({
    text,
    people: place % 2 === 1 ? people.filter(({ name }) => `@${name}` === text) : [],
  }));
}
