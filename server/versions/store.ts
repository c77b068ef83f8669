import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import type { Identity } from '@/collab/presence/presence';
import type { Version } from '@/generated/prisma/client';
import { deleteBlobIfUnused, putBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import { thinnedOut } from './thinning';

/** "replaced" is the board just before a restore, and "late" a board whose edits arrived after one. */
export type Cause = 'automatic' | 'replaced' | 'late' | 'file';

export interface VersionEntry {
  id: string;
  cause: Cause;
  name: string | null;
  authors: Identity[];
  createdAt: string;
}

export const joinAuthors = (...lists: Identity[][]): Identity[] => [
  ...new Map(lists.flat().map((each) => [each.id, each])).values(),
];

function entryOf({ id, cause, name, authors, createdAt }: Version): VersionEntry {
  return {
    id,
    cause: cause as Cause,
    name,
    authors: JSON.parse(authors) as Identity[],
    createdAt: createdAt.toISOString(),
  };
}

const rowsOf = (db: Database, boardId: string): Promise<Version[]> =>
  db.version.findMany({ where: { boardId }, orderBy: { number: 'desc' } });

/** The latest first. */
export async function listVersions(db: Database, boardId: string): Promise<VersionEntry[]> {
  return (await rowsOf(db, boardId)).map(entryOf);
}

export async function findVersion(db: Database, boardId: string, id: string): Promise<Version> {
  const version = await db.version.findFirst({ where: { boardId, id } });
  if (version) return version;
  throw new TRPCError({
    code: 'NOT_FOUND',
    message: 'This board has no such version. Old automatic versions are thinned out.',
  });
}

/** Returns its id. A version without a name that equals the latest is not stored again. */
export async function storeVersion(
  db: Database,
  boardId: string,
  file: Uint8Array,
  { cause, name = null, authors }: Pick<VersionEntry, 'cause' | 'authors'> & { name?: string | null },
): Promise<string> {
  const hash = await putBlob(db, file);
  const latest = await db.version.findFirst({ where: { boardId }, orderBy: { number: 'desc' } });
  if (latest?.hash === hash && name === null) return latest.id;
  const id = newId();
  try {
    await db.version.create({ data: { id, boardId, hash, cause, name, authors: JSON.stringify(authors) } });
    return id;
  } catch (error) {
    // The board may have been deleted for good meanwhile, and then nothing of it must stay.
    await deleteBlobIfUnused(db, hash);
    throw error;
  }
}

/** The authors of a version that goes pass to the next that stays, which holds their work. */
export async function thinVersions(db: Database, boardId: string, now = Date.now()): Promise<void> {
  const rows = await rowsOf(db, boardId);
  const gone = thinnedOut(rows, now);
  let heir = rows[0];
  for (const row of rows) {
    if (!gone.has(row)) {
      heir = row;
      continue;
    }
    heir.authors = JSON.stringify(joinAuthors(entryOf(row).authors, entryOf(heir).authors));
    await db.version.updateMany({ where: { id: heir.id }, data: { authors: heir.authors } });
    // Someone may have named it meanwhile.
    await db.version.deleteMany({ where: { id: row.id, name: null } });
    await deleteBlobIfUnused(db, row.hash);
  }
}
