import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import { identityFor } from '@/collab/presence/presence';
import {
  splitMentions,
  type Anchor,
  type Outcome,
  type Person,
  type Suggestion,
  type Thread,
} from '@/collab/review/thread';
import { InputError } from '@/compute/errors';
import type { Comment, Prisma } from '@/generated/prisma/client';
import type { Access } from '@/server/auth/access';
import type { Database } from '@/server/db/database';
import { MOST_COMMENTS_IN_THREAD, MOST_THREADS_ON_BOARD } from '@/server/limits';
import { peopleOn } from './people';

type Writer = Pick<Access, 'boardId' | 'identity'>;

/** The latest first, with the board that each is on. */
export async function threadsWhere(
  db: Database,
  where: Prisma.ThreadWhereInput,
  readerId: string,
): Promise<(Thread & { boardId: string })[]> {
  const rows = await db.thread.findMany({
    where,
    include: { comments: { orderBy: { number: 'asc' } }, reads: { where: { personId: readerId } } },
  });
  const latest = ({ comments }: (typeof rows)[number]): number => comments.at(-1)?.number ?? 0;
  return rows
    .sort((a, b) => latest(b) - latest(a))
    .map(({ id, boardId, anchor, suggestion, outcome, resolvedBy, comments, reads }) => ({
      id,
      boardId,
      anchor: JSON.parse(anchor) as Anchor,
      suggestion: JSON.parse(suggestion ?? 'null') as Suggestion | null,
      outcome: outcome as Outcome | null,
      resolvedBy,
      comments: comments.map((comment) => ({
        id: comment.id,
        number: comment.number,
        author: identityFor(comment.authorId, comment.authorName),
        body: comment.body,
        mentions: JSON.parse(comment.mentions) as Person[],
        createdAt: comment.createdAt.toISOString(),
        isEdited: comment.editedAt !== null,
      })),
      unread: comments.filter(({ number, authorId }) => number > (reads[0]?.upTo ?? 0) && authorId !== readerId).length,
    }));
}

async function worded(db: Database, boardId: string, body: string): Promise<Pick<Comment, 'body' | 'mentions'>> {
  const people = body.includes('@') ? await peopleOn(db, boardId) : [];
  const named = new Set(splitMentions(body, people).flatMap((piece) => piece.people));
  return { body, mentions: JSON.stringify([...named].map(({ id, name }) => ({ id, name }))) };
}

async function newComment(
  db: Database,
  { boardId, identity }: Writer,
  body: string,
): Promise<Prisma.CommentCreateWithoutThreadInput> {
  return { id: newId(), authorId: identity.id, authorName: identity.name, ...(await worded(db, boardId, body)) };
}

export async function findThread(db: Database, boardId: string, id: string): Promise<Prisma.ThreadGetPayload<object>> {
  const thread = await db.thread.findFirst({ where: { id, boardId } });
  if (thread) return thread;
  throw new TRPCError({ code: 'NOT_FOUND', message: 'This board has no such thread. Its author may have deleted it.' });
}

export async function startThread(
  db: Database,
  writer: Writer,
  start: { anchor: Anchor; body: string; suggestion?: Suggestion },
): Promise<string> {
  const { boardId } = writer;
  if (start.body === '' && !start.suggestion) throw new InputError('The comment is empty. Write something.');
  if ((await db.thread.count({ where: { boardId } })) >= MOST_THREADS_ON_BOARD)
    throw new InputError(
      `A board can have ${MOST_THREADS_ON_BOARD} threads. Reply to one, or go on in a copy of the board.`,
    );
  const [anchor, suggestion] = [JSON.stringify(start.anchor), start.suggestion && JSON.stringify(start.suggestion)];
  const comments = { create: await newComment(db, writer, start.body) };
  return (await db.thread.create({ data: { id: newId(), boardId, anchor, suggestion, comments } })).id;
}

/** A reply opens a resolved thread again, or nobody would see it. */
export async function reply(db: Database, writer: Writer, threadId: string, body: string): Promise<string> {
  await findThread(db, writer.boardId, threadId);
  if ((await db.comment.count({ where: { threadId } })) >= MOST_COMMENTS_IN_THREAD)
    throw new InputError(`A thread can have ${MOST_COMMENTS_IN_THREAD} comments. Start another.`);
  const comment = await newComment(db, writer, body);
  await db.thread.update({ where: { id: threadId }, data: { resolvedBy: null, comments: { create: comment } } });
  return comment.id;
}

async function ownComment(db: Database, { boardId, identity }: Writer, id: string): Promise<Comment> {
  const comment = await db.comment.findFirst({ where: { id, thread: { boardId } } });
  if (!comment)
    throw new TRPCError({ code: 'NOT_FOUND', message: 'This board has no such comment. It may have been deleted.' });
  if (comment.authorId === identity.id) return comment;
  throw new TRPCError({
    code: 'FORBIDDEN',
    message: 'Only its author can change or delete a comment. Reply to it, or resolve the thread.',
  });
}

export async function editComment(db: Database, writer: Writer, id: string, body: string): Promise<void> {
  await ownComment(db, writer, id);
  await db.comment.updateMany({
    where: { id },
    data: { ...(await worded(db, writer.boardId, body)), editedAt: new Date() },
  });
}

/** Other people's replies stay. A suggestion goes with the comment that made it, and a thread with its last comment. */
export async function deleteComment(db: Database, writer: Writer, id: string): Promise<void> {
  const { threadId, number } = await ownComment(db, writer, id);
  await db.$transaction([
    db.comment.deleteMany({ where: { id } }),
    db.thread.updateMany({
      where: { id: threadId, comments: { none: { number: { lt: number } } } },
      data: { suggestion: null, outcome: null },
    }),
    db.thread.deleteMany({ where: { id: threadId, comments: { none: {} } } }),
  ]);
}

/** Of two editors who answer at once, one is told that the other was first. */
export async function settleSuggestion(
  db: Database,
  { boardId, identity }: Writer,
  id: string,
  outcome: Outcome,
): Promise<void> {
  const { suggestion } = await findThread(db, boardId, id);
  if (suggestion === null) throw new InputError('This thread suggests no wording. It may have been withdrawn.');
  const { count } = await db.thread.updateMany({
    where: { id, outcome: null },
    data: { outcome, resolvedBy: identity.name },
  });
  if (count === 0) throw new InputError('Someone has accepted or declined this suggestion already.');
}

export async function markRead(
  db: Database,
  { boardId, identity }: Writer,
  threadId: string,
  upTo: number,
): Promise<void> {
  await findThread(db, boardId, threadId);
  const key = { threadId, personId: identity.id };
  await db.threadRead.upsert({ where: { threadId_personId: key }, create: { ...key, upTo }, update: { upTo } });
}
