import { newId } from '@/collab/document/ids';
import type { Role } from '@/collab/roles';
import type { Prisma, ShareLink } from '@/generated/prisma/client';
import { unexpired, type Access } from '@/server/auth/access';
import { changeAccess } from '@/server/auth/change-access';
import { hashToken, newToken } from '@/server/auth/tokens';
import { inTurn, type Database } from '@/server/db/database';
import type { Services } from '@/server/services';

export const LINK_ROLES = ['editor', 'commenter', 'viewer'] as const satisfies Role[];
export type LinkRole = (typeof LINK_ROLES)[number];

export interface LinkEntry {
  id: string;
  role: LinkRole;
  createdAt: string;
  expiresAt: string | null;
}

/** This is the only time that the token is known. A link that is made through another expires no later than that. */
export async function createLink(
  db: Database,
  maker: Access,
  role: LinkRole,
  until?: Date,
): Promise<{ id: string; token: string }> {
  const [id, token] = [newId(), newToken()];
  const [expiresAt] = [until, maker.expiresAt].filter((date) => date !== undefined).sort((a, b) => +a - +b);
  const makerId = maker.linkId ?? maker.identity.id;
  const { boardId } = maker;
  const data = { id, boardId, role, tokenHash: hashToken(token), expiresAt, makerId };
  await changeAccess(db, maker, 'editor', ({ shareLink }) => shareLink.create({ data }));
  return { id, token };
}

/** Those that still work, from the oldest to the newest. */
export async function listLinks(db: Database, boardId: string): Promise<LinkEntry[]> {
  const links = await db.shareLink.findMany({ where: { boardId, ...unexpired() }, orderBy: { createdAt: 'asc' } });
  return links.map(({ id, role, createdAt, expiresAt }) => ({
    id,
    role: role as LinkRole,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
  }));
}

/** Whoever loses the right to share must not get back in by a link that they made before. */
export async function revokeMadeBy(db: Prisma.TransactionClient, boardId: string, makerId: string): Promise<void> {
  const where = { boardId, makerId };
  for (const { id } of await db.shareLink.findMany({ where })) await revokeMadeBy(db, boardId, id);
  await db.shareLink.deleteMany({ where });
  await db.invitation.deleteMany({ where });
}

export async function revokeLink({ db, revocations }: Services, { id, boardId }: ShareLink): Promise<void> {
  await inTurn(db, `access ${boardId}`, async (transaction) => {
    await transaction.shareLink.deleteMany({ where: { id } });
    await revokeMadeBy(transaction, boardId, id);
  });
  revocations.announce({ boardId });
}
