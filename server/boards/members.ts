import { TRPCError } from '@trpc/server';
import { colorFor } from '@/collab/presence/presence';
import { isAtLeast, ROLES, type Role } from '@/collab/roles';
import { InputError } from '@/compute/errors';
import type { Prisma } from '@/generated/prisma/client';
import type { Access } from '@/server/auth/access';
import { changeAccess } from '@/server/auth/change-access';
import type { Database } from '@/server/db/database';
import type { Services } from '@/server/services';
import { revokeMadeBy } from './links';

export interface MemberEntry {
  id: string;
  name: string;
  email: string;
  color: string;
  role: Role;
}

export async function listMembers(db: Database, boardId: string): Promise<MemberEntry[]> {
  const members = await db.member.findMany({
    where: { boardId },
    include: { user: true },
    orderBy: { user: { name: 'asc' } },
  });
  return members.map(({ user: { id, name, email }, role }) => ({
    id,
    name,
    email,
    color: colorFor(id),
    role: role as Role,
  }));
}

/** Someone who is a member already keeps the better role. */
export async function admit(db: Prisma.TransactionClient, boardId: string, userId: string, role: Role): Promise<void> {
  const where = { boardId, userId };
  await db.member.upsert({ where: { boardId_userId: where }, create: { ...where, role }, update: { userId } });
  const lesser = ROLES.filter((other) => !isAtLeast(other, role));
  await db.member.updateMany({ where: { ...where, role: { in: lesser } }, data: { role } });
}

/** Null removes the member. That takes an owner, unless they remove themselves. */
export async function changeRole(
  { db, revocations }: Services,
  by: Access,
  userId: string,
  role: Role | null,
): Promise<void> {
  const { boardId } = by;
  await changeAccess(db, by, role === null && userId === by.identity.id ? 'viewer' : 'owner', async (transaction) => {
    const where = { boardId, userId };
    const { count } = await (role
      ? transaction.member.updateMany({ where, data: { role } })
      : transaction.member.deleteMany({ where }));
    if (count === 0) throw new TRPCError({ code: 'NOT_FOUND', message: 'This person is no member of the board.' });
    if ((await transaction.member.count({ where: { boardId, role: 'owner' } })) === 0) {
      throw new InputError('A board needs an owner. Make someone else its owner first.');
    }
    if (!role || !isAtLeast(role, 'editor')) await revokeMadeBy(transaction, boardId, userId);
  });
  revocations.announce({ boardId });
}
