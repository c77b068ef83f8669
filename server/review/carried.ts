// A board's comments as they travel in its file.
import { z } from 'zod';
import { newId, recordIdSchema } from '@/collab/document/ids';
import { anchorSchema, LONGEST_COMMENT, OUTCOMES, suggestionSchema } from '@/collab/review/thread';
import { InputError } from '@/compute/errors';
import type { Database } from '@/server/db/database';
import { LONGEST_NAME, MOST_COMMENTS_IN_THREAD, MOST_THREADS_ON_BOARD } from '@/server/limits';
import { threadsWhere } from './threads';

/** With room for "(guest)". */
const name = z.string().max(4 * LONGEST_NAME);
const person = z.object({ id: recordIdSchema, name });

const commentSchema = z.object({
  author: person,
  body: z.string().max(LONGEST_COMMENT),
  mentions: z.array(person).max(LONGEST_COMMENT),
  createdAt: z.iso.datetime(),
  isEdited: z.boolean(),
});

const threadsSchema = z
  .array(
    z.object({
      anchor: anchorSchema,
      suggestion: suggestionSchema.nullable(),
      outcome: z.enum(OUTCOMES).nullable(),
      resolvedBy: name.nullable(),
      comments: z.array(commentSchema).min(1).max(MOST_COMMENTS_IN_THREAD),
    }),
  )
  .max(MOST_THREADS_ON_BOARD);
type CarriedThreads = z.infer<typeof threadsSchema>;

/** The earliest first, without the ids of their rows. */
export async function carriedThreads(db: Database, boardId: string): Promise<CarriedThreads> {
  return threadsSchema.parse((await threadsWhere(db, { boardId }, '')).reverse());
}

/** A file without comments has none. */
export function parseThreads(json: unknown = []): CarriedThreads {
  const parsed = threadsSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new InputError('The comments in this board file are damaged. Export the board again.');
}

export async function storeThreads(db: Database, boardId: string, threads: CarriedThreads): Promise<void> {
  for (const { anchor, suggestion, comments, ...standing } of threads) {
    const data = comments.map(({ author, body, mentions, createdAt, isEdited }) => ({
      id: newId(),
      authorId: author.id,
      authorName: author.name,
      body,
      mentions: JSON.stringify(mentions),
      createdAt,
      editedAt: isEdited ? createdAt : null,
    }));
    const json = { anchor: JSON.stringify(anchor), suggestion: suggestion && JSON.stringify(suggestion) };
    await db.thread.create({
      data: { ...standing, ...json, id: newId(), boardId, comments: { createMany: { data } } },
    });
  }
}
