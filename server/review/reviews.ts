// Asking people to review a board, and their answers. Each request and each answer saves a named version.
import { TRPCError } from '@trpc/server';
import { readBoardFile } from '@/collab/document/board-file';
import { identityFor, type Identity } from '@/collab/presence/presence';
import { digestOf } from '@/collab/review/digest';
import type { Verdict } from '@/collab/review/thread';
import { InputError } from '@/compute/errors';
import type { Review } from '@/generated/prisma/client';
import type { Access } from '@/server/auth/access';
import { getBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import type { Services } from '@/server/services';
import { findVersion } from '@/server/versions/store';
import { peopleOn } from './people';

export interface ReviewEntry {
  reviewer: Identity;
  asker: Identity;
  message: string;
  askedAt: string;
  verdict: Verdict | null;
  note: string;
  answeredAt: string | null;
  /** Of the board that they last answered on. An approval is outdated while the board has another. */
  digest: string | null;
  /** The version that they last answered on, or else the one that they were asked about. */
  versionId: string;
}

export function entryOf(review: Review): ReviewEntry {
  return {
    reviewer: identityFor(review.reviewerId, review.reviewerName),
    asker: identityFor(review.askerId, review.askerName),
    message: review.message,
    askedAt: review.askedAt.toISOString(),
    verdict: review.verdict as Verdict | null,
    note: review.note,
    answeredAt: review.answeredAt?.toISOString() ?? null,
    digest: review.seenDigest,
    versionId: review.seenVersion ?? review.askedVersion,
  };
}

export async function listReviews(db: Database, boardId: string): Promise<ReviewEntry[]> {
  return (await db.review.findMany({ where: { boardId }, orderBy: { reviewerName: 'asc' } })).map(entryOf);
}

/** Someone who is asked again loses their verdict, but not the version that they saw. */
export async function askForReview(
  { db, chronicle }: Services,
  { boardId, identity }: Access,
  ids: string[],
  message: string,
): Promise<void> {
  const reviewers = (await peopleOn(db, boardId)).filter(({ id }) => ids.includes(id));
  if (reviewers.length < new Set(ids).size)
    throw new InputError('One of these people may not comment on this board. Share it with them as a commenter first.');
  const askedVersion = await chronicle.save(boardId, { name: 'Sent for review', by: identity });
  const request = {
    askerId: identity.id,
    askerName: identity.name,
    message,
    askedAt: new Date(),
    askedVersion,
    verdict: null,
    note: '',
  };
  await db.$transaction(
    reviewers.map(({ id: reviewerId, name: reviewerName }) =>
      db.review.upsert({
        where: { boardId_reviewerId: { boardId, reviewerId } },
        create: { boardId, reviewerId, reviewerName, ...request },
        update: request,
      }),
    ),
  );
}

async function reviewBy(db: Database, { boardId, identity }: Access): Promise<Review> {
  const review = await db.review.findFirst({ where: { boardId, reviewerId: identity.id } });
  if (review) return review;
  throw new TRPCError({
    code: 'NOT_FOUND',
    message: 'Nobody has asked you to review this board, or the request was withdrawn.',
  });
}

/** `seen` is the digest of the board that the reviewer was looking at. Nobody approves what they have not been shown. */
export async function answerReview(
  { db, rooms, chronicle }: Services,
  access: Access,
  { verdict, note, seen }: { verdict: Verdict; note: string; seen?: string },
): Promise<void> {
  const { boardId, reviewerId } = await reviewBy(db, access);
  const seenDigest = await rooms.read(boardId, digestOf);
  if (seen !== undefined && seen !== seenDigest)
    throw new TRPCError({
      code: 'CONFLICT',
      message: 'The board changed just as you answered. Look at it again, and answer once more.',
    });
  const name = `${verdict === 'approved' ? 'Approved' : 'Changes asked for'} by ${access.identity.name}`;
  const seenVersion = await chronicle.save(boardId, { name, by: access.identity });
  await db.review.updateMany({
    where: { boardId, reviewerId },
    data: { verdict, note, answeredAt: new Date(), seenVersion, seenDigest },
  });
}

/** The board as a reviewer last saw it, without the workroom. They could read all of it then. */
export async function baselineOf(db: Database, access: Access): Promise<Uint8Array> {
  const { hash } = await findVersion(db, access.boardId, entryOf(await reviewBy(db, access)).versionId);
  return readBoardFile(await getBlob(db, hash)).states.board;
}
