import { subtle } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Prisma } from '@/generated/prisma/client';
import { isForeignKeyViolation, type Database } from './database';

/** Part of the stored format: an interrupted write is resumed by position. */
const CHUNK_BYTES = 256 * 1024;
const UNUSED = {
  uploads: { none: {} },
  datasets: { none: {} },
  images: { none: {} },
  versions: { none: {} },
  stories: { none: {} },
  previews: { none: {} },
};

/** How many calls are writing each blob just now. Nothing refers to such a blob yet, but something is about to. */
const writers = new Map<string, number>();

async function hashOf(bytes: Uint8Array): Promise<string> {
  return Buffer.from(await subtle.digest('SHA-256', bytes)).toString('hex');
}

async function writeChunks(db: Database, hash: string, bytes: Uint8Array): Promise<void> {
  await db.blob.upsert({ where: { hash }, create: { hash, size: bytes.length }, update: { createdAt: new Date() } });
  const stored = await db.blobChunk.findMany({ where: { hash }, select: { position: true } });
  const present = new Set(stored.map((chunk) => chunk.position));
  for (let position = 0; position * CHUNK_BYTES < bytes.length; position++) {
    if (present.has(position)) continue;
    const data = new Uint8Array(bytes.subarray(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES));
    await db.blobChunk.upsert({
      where: { hash_position: { hash, position } },
      create: { hash, position, data },
      update: { position },
      select: { position: true },
    });
    // The driver is synchronous, so awaiting it alone would let no socket be heard.
    await nextTurn();
  }
}

/** Stores bytes under their SHA-256, which it returns. Each chunk is a commit of its own, so edits get in between. */
export async function putBlob(db: Database, bytes: Uint8Array): Promise<string> {
  const hash = await hashOf(bytes);
  writers.set(hash, (writers.get(hash) ?? 0) + 1);
  try {
    await writeChunks(db, hash, bytes);
    return hash;
  } finally {
    const others = (writers.get(hash) ?? 1) - 1;
    if (others > 0) writers.set(hash, others);
    else writers.delete(hash);
  }
}

/** Throws rather than return anything but the very bytes that were stored. */
export async function getBlob(db: Database, hash: string): Promise<Uint8Array> {
  const blob = await db.blob.findUnique({ where: { hash } });
  if (!blob) throw new Error(`The blob ${hash} is not in the database.`);
  const bytes = new Uint8Array(blob.size);
  for (let position = 0; position * CHUNK_BYTES < blob.size; position++) {
    const chunk = await db.blobChunk.findUnique({ where: { hash_position: { hash, position } } });
    if (chunk) bytes.set(chunk.data, position * CHUNK_BYTES);
    await nextTurn();
  }
  if ((await hashOf(bytes)) !== hash) throw new Error(`The blob ${hash} is incomplete or damaged.`);
  return bytes;
}

/** On PostgreSQL, something may come to refer to a blob in the middle of the statement. The blob then stays. */
async function deleteBlob(db: Database, where: Prisma.BlobWhereInput): Promise<void> {
  await db.blob.deleteMany({ where }).catch((error: unknown) => {
    if (!isForeignKeyViolation(error)) throw error;
  });
}

export async function deleteBlobIfUnused(db: Database, hash: string): Promise<void> {
  if (!writers.has(hash)) await deleteBlob(db, { hash, ...UNUSED });
}

/** Deletes the blobs that nothing refers to and that nobody has stored since `cutoff`, half-written ones included. */
export async function sweepBlobs(db: Database, cutoff: Date): Promise<void> {
  const where = { createdAt: { lt: cutoff }, ...UNUSED };
  for (const { hash } of await db.blob.findMany({ where, select: { hash: true } })) {
    await deleteBlob(db, { hash, ...where });
    await nextTurn();
  }
}
