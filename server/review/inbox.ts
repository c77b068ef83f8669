// What waits for one person on all their boards.
import type { Identity } from '@/collab/presence/presence';
import type { Thread } from '@/collab/review/thread';
import type { Database } from '@/server/db/database';
import { ANSWER_SHOWN_MS, MOST_INBOX_ENTRIES } from '@/server/limits';
import { entryOf, type ReviewEntry } from './reviews';
import { threadsWhere } from './threads';

export interface InboxEntry {
  type: 'mention' | 'comment' | 'suggestion' | 'request' | 'approved' | 'changes';
  boardId: string;
  boardTitle: string;
  threadId?: string;
  by: Identity;
  text: string;
  time: string;
}

type Unplaced = Omit<InboxEntry, 'boardId' | 'boardTitle'>;

function ofThread({ id, comments, suggestion, unread }: Thread, userId: string): Unplaced {
  const fresh = comments.filter(({ author }) => author.id !== userId).slice(-unread);
  const mention = fresh.findLast(({ mentions }) => mentions.some((person) => person.id === userId));
  const comment = mention ?? fresh[fresh.length - 1];
  const suggests = suggestion && comment === comments[0];
  const type = mention ? 'mention' : suggests ? 'suggestion' : 'comment';
  return {
    type,
    threadId: id,
    by: comment.author,
    text: comment.body || (suggestion?.after ?? ''),
    time: comment.createdAt,
  };
}

function ofReview({ verdict, asker, reviewer, message, note, askedAt, answeredAt }: ReviewEntry): Unplaced {
  if (verdict === null) return { type: 'request', by: asker, text: message, time: askedAt };
  return { type: verdict, by: reviewer, text: note, time: answeredAt ?? askedAt };
}

/** Requests first, then the latest. A resolved thread stays only for someone whom it mentions. */
export async function inboxOf(db: Database, userId: string): Promise<InboxEntry[]> {
  const board = { trashedAt: null, members: { some: { userId, role: { not: 'viewer' } } } };
  const answered = {
    askerId: userId,
    reviewerId: { not: userId },
    verdict: { not: null },
    answeredAt: { gt: new Date(Date.now() - ANSWER_SHOWN_MS) },
  };
  const titles = new Map((await db.board.findMany({ where: board })).map(({ id, title }) => [id, title]));
  const reviews = await db.review.findMany({ where: { board, OR: [{ reviewerId: userId, verdict: null }, answered] } });
  const concerning = [{ resolvedBy: null }, { comments: { some: { mentions: { contains: userId } } } }];
  const threads = (await threadsWhere(db, { board, OR: concerning }, userId)).filter(({ unread }) => unread > 0);
  const on = (boardId: string, entry: Unplaced): InboxEntry => ({
    ...entry,
    boardId,
    boardTitle: titles.get(boardId) ?? '',
  });
  return [
    ...reviews.map((review) => on(review.boardId, ofReview(entryOf(review)))),
    ...threads.map((thread) => on(thread.boardId, ofThread(thread, userId))),
  ]
    .sort((a, b) => Number(b.type === 'request') - Number(a.type === 'request') || b.time.localeCompare(a.time))
    .slice(0, MOST_INBOX_ENTRIES);
}
