import type { IncomingMessage } from 'node:http';
import { TRPCError } from '@trpc/server';
import { identityFor, type Identity } from '@/collab/presence/presence';
import { isAtLeast, ROLES, SHARE_TOKEN_HEADER, type Role } from '@/collab/roles';
import { firstCharacters } from '@/compute/shortened';
import type { ShareLink } from '@/generated/prisma/client';
import type { Database } from '@/server/db/database';
import { LONGEST_NAME } from '@/server/limits';
import { GUEST_COOKIE, GUEST_NAME_COOKIE, readCookie, SESSION_COOKIE } from './cookies';
import { userOfSession, type User } from './sessions';
import { hashToken, newToken } from './tokens';

/** What a request shows of who sent it. */
export interface Caller {
  user: User | null;
  sessionId?: string;
  /** The session cookie's value, which is stored nowhere. */
  sessionToken?: string;
  /** A share link's token, not yet checked. */
  token?: string;
  /** The guest cookie's value, or a new one. */
  guestKey?: string;
  guestName?: string;
}

/** A caller's right to a board, at the moment that it was checked. */
export interface Access {
  boardId: string;
  role: Role;
  identity: Identity;
  /** The link that gives the role, if no membership does. */
  linkId?: string;
  /** When that link expires. */
  expiresAt?: Date;
  sessionId?: string;
}

/** Names the link or the account that gives the access. A guest can take a new identity at will, but not a new link. */
export const grantOf = ({ linkId, identity }: Pick<Access, 'linkId' | 'identity'>): string => linkId ?? identity.id;

export function notSignedIn(): TRPCError {
  return new TRPCError({ code: 'UNAUTHORIZED', message: 'You are not signed in. Sign in, and try again.' });
}

/** An outsider learns nothing, not even that the board exists. */
export function noSuchBoard(): TRPCError {
  const message = 'This board does not exist, is in the trash, or is not shared with you. Ask its owner for a link.';
  return new TRPCError({ code: 'NOT_FOUND', message });
}

/** The caller as they stand now: a socket outlives the session that it was opened in. */
export async function refreshCaller(db: Database, caller: Caller): Promise<Caller> {
  if (caller.sessionId === undefined) return caller;
  const user = await userOfSession(db, caller.sessionId);
  return { ...caller, user, sessionId: user ? caller.sessionId : undefined };
}

/** The cookie is the guest's own to write, so it is read as any other input. */
function guestNameOf(request: IncomingMessage): string | undefined {
  const name = Buffer.from(readCookie(request, GUEST_NAME_COOKIE) ?? '', 'base64url').toString();
  return firstCharacters(name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ').trim(), LONGEST_NAME) || undefined;
}

export function callerOf({ db }: { db: Database }, request: IncomingMessage, token?: string): Promise<Caller> {
  const session = readCookie(request, SESSION_COOKIE);
  return refreshCaller(db, {
    user: null,
    sessionId: session && hashToken(session),
    sessionToken: session,
    token: token || request.headers[SHARE_TOKEN_HEADER]?.toString() || undefined,
    guestKey: readCookie(request, GUEST_COOKIE) ?? newToken(),
    guestName: guestNameOf(request),
  });
}

function identityOf({ user, guestKey, guestName }: Caller): Identity {
  if (user) return identityFor(user.id, user.name);
  // Peers see the id, so it must not reveal the cookie.
  const digest = hashToken(guestKey ?? newToken());
  const id = `guest-${digest.slice(0, 16)}`;
  // A guest can give any name, so must not pass for the member who has it.
  const name = guestName ? `${guestName} (guest)` : `Guest ${digest.slice(0, 3).toUpperCase()}`;
  return identityFor(id, name);
}

export const unexpired = (): { OR: { expiresAt: null | { gt: Date } }[] } => ({
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

/** The link that a token opens, unless it was revoked or has expired, or its board is in the trash. */
export function liveLink(db: Database, token: string): Promise<ShareLink | null> {
  return db.shareLink.findFirst({ where: { tokenHash: hashToken(token), board: { trashedAt: null }, ...unexpired() } });
}

/**
 * Checks a caller against the database, session included, so calling it again tells whether access still holds. With
 * `evenInTrash`, an owner also reaches a trashed board.
 */
export async function authorize(
  db: Database,
  claimed: Caller,
  boardId: string,
  needed: Role,
  { evenInTrash = false } = {},
): Promise<Access> {
  const caller = await refreshCaller(db, claimed);
  const { user, token, sessionId } = caller;
  if (!user && !token) throw notSignedIn();

  const reachable = [{ board: { trashedAt: null } }, ...(evenInTrash ? [{ role: 'owner' }] : [])];
  const member = user && (await db.member.findFirst({ where: { boardId, userId: user.id, OR: reachable } }));
  const presented = token ? await liveLink(db, token) : null;
  const link = presented?.boardId === boardId ? presented : undefined;

  const role = ROLES.find((each) => each === member?.role || each === link?.role);
  if (!role) throw noSuchBoard();
  if (!isAtLeast(role, needed)) {
    const message = `This needs the ${needed} role on this board, and yours is ${role}. Ask the board's owner.`;
    throw new TRPCError({ code: 'FORBIDDEN', message });
  }
  const granting = role === member?.role ? undefined : link;
  return {
    boardId,
    role,
    identity: identityOf(caller),
    linkId: granting?.id,
    expiresAt: granting?.expiresAt ?? undefined,
    sessionId,
  };
}
