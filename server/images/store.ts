// A board's images in the database. Its row is a board's only way to an image: knowing the hash gives no right.
import type { StoredImage } from '@/collab/images';
import { getBlob, putBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import type { PreparedImage } from './prepare';

export async function storeImage(
  db: Database,
  boardId: string,
  { bytes, ...image }: PreparedImage,
): Promise<StoredImage> {
  const id = await putBlob(db, bytes);
  // With nothing to update, Prisma would read and then write, and two at once would clash.
  await db.image.upsert({ where: { boardId_id: { boardId, id } }, create: { boardId, id, ...image }, update: image });
  return { id, width: image.width, height: image.height };
}

/** Undefined if the board has no such image. */
export async function findImage(db: Database, boardId: string, id: string): Promise<PreparedImage | undefined> {
  const row = await db.image.findUnique({ where: { boardId_id: { boardId, id } } });
  if (!row) return undefined;
  return {
    bytes: await getBlob(db, id),
    type: row.type as PreparedImage['type'],
    width: row.width,
    height: row.height,
  };
}
