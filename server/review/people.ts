import { identityFor, type Identity } from '@/collab/presence/presence';
import type { Database } from '@/server/db/database';

/** Who can be mentioned or asked for a review: the members who may comment, and whoever has commented by a link. */
export async function peopleOn(db: Database, boardId: string): Promise<Identity[]> {
  const members = await db.member.findMany({ where: { boardId, role: { not: 'viewer' } }, include: { user: true } });
  const authors = await db.comment.findMany({
    where: { thread: { boardId }, authorId: { notIn: members.map(({ userId }) => userId) } },
    select: { authorId: true, authorName: true },
    distinct: ['authorId'],
    orderBy: { number: 'desc' },
  });
  return [
    ...members.map(({ user }) => identityFor(user.id, user.name)),
    ...authors.map(({ authorId, authorName }) => identityFor(authorId, authorName)),
  ].sort((a, b) => a.name.localeCompare(b.name));
}
