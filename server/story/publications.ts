// A publication is a story frozen as HTML. Serving it never touches the board.
import { createHmac } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { TRPCError } from '@trpc/server';
import { digestOf } from '@/collab/review/digest';
import { CLOSED } from '@/collab/story/script';
import { storyOf } from '@/collab/story/story';
import type { Publication } from '@/generated/prisma/client';
import { unexpired, type Access, type Caller } from '@/server/auth/access';
import { hashToken, newToken } from '@/server/auth/tokens';
import { deleteBlobIfUnused, getBlob, putBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import { exportInWorker, markupInWorker } from '@/server/export/in-worker';
import type { Services } from '@/server/services';
import type { Markup } from './markup';
import { previewOf } from './stills';

/** What is left out stays as it is, and null takes it away. */
export interface Protection {
  password?: string | null;
  expiresAt?: Date | null;
}

async function columnsOf({
  password,
  expiresAt,
}: Protection): Promise<Partial<Pick<Publication, 'passwordHash' | 'expiresAt'>>> {
  return { expiresAt, passwordHash: password && (await hash(password.normalize('NFKC'))) };
}

async function dropBlobs(db: Database, old: Publication | null): Promise<void> {
  for (const blob of old ? [old.storyHash, old.previewHash] : []) await deleteBlobIfUnused(db, blob);
}

/** Publishing again keeps the address. */
export async function publish(
  services: Services,
  { boardId, identity }: Access,
  protection: Protection,
): Promise<Publication> {
  const { db, rooms, stages } = services;
  const [story, digest] = await rooms.read(boardId, (board) => [storyOf(board), digestOf(board)] as const);
  const markup = await markupInWorker(services, boardId, story);
  const { bytes: preview } = await exportInWorker(services, boardId, {
    pages: [previewOf(story)],
    format: 'png',
    size: { scale: 1 },
  });
  const columns = await columnsOf(protection);
  const old = await db.publication.findUnique({ where: { boardId } });
  const blobs = {
    storyHash: await putBlob(db, Buffer.from(JSON.stringify(markup))),
    previewHash: await putBlob(db, preview),
  };
  const data = { ...columns, ...blobs, digest, publishedBy: identity.name, publishedAt: new Date() };
  const publication = await db.publication.upsert({
    where: { boardId },
    create: { boardId, salt: newToken(), ...data },
    update: data,
  });
  await dropBlobs(db, old);
  stages.dismissPublic(boardId, CLOSED.republished);
  return publication;
}

export async function protect({ db, revocations }: Services, boardId: string, protection: Protection): Promise<void> {
  const { count } = await db.publication.updateMany({
    where: { boardId },
    data: { boardId, ...(await columnsOf(protection)) },
  });
  if (count === 0)
    throw new TRPCError({ code: 'NOT_FOUND', message: 'This board is not published. Publish it first.' });
  revocations.announce({ boardId });
}

/** The address is gone for good: publishing again gives another. */
export async function unpublish({ db, revocations }: Services, boardId: string): Promise<void> {
  const old = await db.publication.findUnique({ where: { boardId } });
  await db.publication.deleteMany({ where: { boardId } });
  revocations.announce({ boardId });
  await dropBlobs(db, old);
}

/**
 * A token for the publication's address. It is derived from the editor's own secret, so they can look it up again though
 * only its hash is stored. Another session gets another, and all of them work until the publication is revoked.
 */
export async function tokenFor(db: Database, { boardId, salt }: Publication, caller: Caller): Promise<string> {
  const secret = (caller.user ? caller.sessionToken : caller.token) ?? newToken();
  const token = createHmac('sha256', secret).update(salt).digest().subarray(0, 24).toString('base64url');
  const tokenHash = hashToken(token);
  if ((await db.publicationAddress.count({ where: { tokenHash } })) === 0) {
    await db.publicationAddress.upsert({ where: { tokenHash }, create: { tokenHash, boardId }, update: { boardId } });
  }
  return token;
}

/** A publication, and the token that it was reached by. */
export type Reached = Publication & { token: string };

/** Null if it was revoked or has expired, or its board is in the trash. */
export async function livePublication(db: Database, token: string): Promise<Reached | null> {
  const address = await db.publicationAddress.findFirst({
    where: { tokenHash: hashToken(token), publication: { board: { trashedAt: null }, ...unexpired() } },
    include: { publication: true },
  });
  return address && { ...address.publication, token };
}

/** What a browser shows once it has given the password. It stops working when the password changes. */
export const keyOf = ({ token, passwordHash }: Reached): string => hashToken(`${token} ${passwordHash}`);

export const opens = (publication: Reached, key?: string | null): boolean =>
  publication.passwordHash === null || hashToken(key ?? '') === hashToken(keyOf(publication));

export async function isPassword({ passwordHash }: Publication, password: string): Promise<boolean> {
  return passwordHash === null || verify(passwordHash, password.normalize('NFKC'));
}

export async function markupIn(db: Database, { storyHash }: Publication): Promise<Markup> {
  return JSON.parse(Buffer.from(await getBlob(db, storyHash)).toString()) as Markup;
}
