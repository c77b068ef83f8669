import { InputError } from '@/compute/errors';
import { deleteBlobIfUnused } from '@/server/db/blobs';
import type { Services } from '@/server/services';

/** Deletes a board that is in the trash, with all its rows and each file that no other board has. */
export async function eraseBoard({ db, jobs, chronicle, revocations }: Services, boardId: string): Promise<void> {
  const where = { id: boardId, trashedAt: { not: null } };
  const [byHash, byId] = [{ select: { hash: true } }, { select: { id: true } }] as const;
  const board = await db.board.findFirst({
    where,
    include: { uploads: byHash, versions: byHash, datasets: byId, images: byId, publication: true },
  });
  if (!board || (await db.board.deleteMany({ where })).count === 0) {
    throw new InputError('Only a board in the trash can be deleted for good. Move it to the trash first.');
  }
  chronicle.takeAuthors(boardId);
  revocations.announce({ boardId });
  await jobs.cancel(boardId);

  const { uploads, versions, datasets, images, publication } = board;
  const hashes = new Set([
    ...[...uploads, ...versions].map(({ hash }) => hash),
    ...[...datasets, ...images].map(({ id }) => id),
    ...(publication ? [publication.storyHash, publication.previewHash] : []),
  ]);
  for (const hash of hashes) await deleteBlobIfUnused(db, hash);
  // SQLite has overwritten the rows, but its write-ahead log still holds older copies of their pages.
  if (!db.isShared) await db.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`;
}
