import { isAtLeast, type Role } from '@/collab/roles';
import type { Prisma } from '@/generated/prisma/client';
import { inTurn, type Database } from '@/server/db/database';
import { noSuchBoard, type Access } from './access';

/**
 * For a change to who may open a board. Such changes take turns, and each checks again that its maker has the role, or
 * someone who is being removed could let themselves back in at that moment.
 */
export function changeAccess<T>(
  db: Database,
  { boardId, linkId, identity }: Access,
  needed: Role,
  work: (transaction: Prisma.TransactionClient) => Promise<T>,
): Promise<T> {
  return inTurn(db, `access ${boardId}`, async (transaction) => {
    const grant = await (linkId === undefined
      ? transaction.member.findFirst({ where: { boardId, userId: identity.id } })
      : transaction.shareLink.findFirst({ where: { id: linkId } }));
    if (!grant || !isAtLeast(grant.role as Role, needed)) throw noSuchBoard();
    return work(transaction);
  });
}
