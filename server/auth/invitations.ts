// An invitation works once. It lets its holder sign up, and makes them a member of its board if it has one.
import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import type { Role } from '@/collab/roles';
import type { Invitation, Prisma } from '@/generated/prisma/client';
import { admit } from '@/server/boards/members';
import { INVITATION_DAYS } from '@/server/limits';
import { hashToken, newToken } from './tokens';

const DAY_MS = 86_400_000;

export const pending = (): Prisma.InvitationWhereInput => ({ expiresAt: { gt: new Date() } });

/** This is the only time that the token is known. */
export async function createInvitation(
  db: Prisma.TransactionClient,
  to?: { boardId: string; role: Role; makerId: string },
): Promise<{ id: string; token: string; expiresAt: string }> {
  const [id, token, expiresAt] = [newId(), newToken(), new Date(Date.now() + INVITATION_DAYS * DAY_MS)];
  await db.invitation.create({ data: { id, tokenHash: hashToken(token), expiresAt, ...to } });
  return { id, token, expiresAt: expiresAt.toISOString() };
}

function noSuchInvitation(): TRPCError {
  const message =
    'This invitation does not work: it is incomplete, was used or withdrawn, or has expired. Ask for another.';
  return new TRPCError({ code: 'NOT_FOUND', message });
}

export async function findInvitation(db: Prisma.TransactionClient, token: string): Promise<Invitation> {
  const boardIsLive = { OR: [{ boardId: null }, { board: { trashedAt: null } }] };
  const invitation = await db.invitation.findFirst({
    where: { tokenHash: hashToken(token), ...pending(), ...boardIsLive },
  });
  if (invitation) return invitation;
  throw noSuchInvitation();
}

/** Call it inside a transaction. Returns the board that it leads to. */
export async function redeem(db: Prisma.TransactionClient, token: string, userId: string): Promise<string | null> {
  const { id, boardId, role } = await findInvitation(db, token);
  // Another transaction may have used it since it was read.
  if ((await db.invitation.deleteMany({ where: { id } })).count === 0) throw noSuchInvitation();
  if (boardId !== null) await admit(db, boardId, userId, role as Role);
  return boardId;
}
