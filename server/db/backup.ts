// A backup is a SQLite database, whichever kind it was taken from.
import { chmod, copyFile, mkdtemp, open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/compute/errors';
import { contentsOf, copyDatabase, type Contents } from './copy';
import { openDatabaseFile, type Database } from './database';
import { openSqlite } from './sqlite';

/** The folder is its owner's alone, and goes afterwards. */
async function inScratch<T>(parent: string, work: (file: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(path.join(parent, '.edgewise-')).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot write in ${parent} (${error.code}). Choose a folder that exists and is writable.`);
  });
  try {
    return await work(path.join(folder, 'copy.db'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function withFile<T>(file: string, work: (db: Database) => Promise<T>): Promise<T> {
  const db = await openDatabaseFile(file);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

/** The file appears only when it is whole and on disk. */
export function backUp(db: Database, file: string): Promise<Contents> {
  return inScratch(path.dirname(file), async (draft) => {
    // Unlike a transaction of ours, this leaves SQLite's write lock to the server.
    if (!db.isShared) await db.$executeRaw`VACUUM INTO ${draft}`;
    const contents = await withFile(draft, (copy) => (db.isShared ? copyDatabase(db, copy) : contentsOf(copy)));
    await chmod(draft, 0o600);
    const handle = await open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    await rename(draft, file);
    return contents;
  });
}

/** An empty file, or another program's database, would pass for an installation with nothing in it. */
async function isSoundBackup(file: string): Promise<boolean> {
  const client = openSqlite(file);
  try {
    const { rows } = await client.execute('PRAGMA integrity_check');
    return rows[0][0] === 'ok' && (await client.execute('SELECT name FROM "_Migration"')).rows.length > 0;
  } catch {
    return false;
  } finally {
    client.close();
  }
}

/** A backup of an earlier release is migrated on the way, as a copy in `scratch`. The file itself is only read. */
export function restore(file: string, target: Database, scratch: string): Promise<Contents> {
  return inScratch(scratch, async (copy) => {
    await copyFile(file, copy).catch((error: NodeJS.ErrnoException) => {
      throw new InputError(`Cannot read ${file} (${error.code}). Give a file that "edgewise backup" wrote.`);
    });
    await chmod(copy, 0o600);
    if (!(await isSoundBackup(copy))) throw new InputError(`${file} is no Edgewise backup, or it is damaged.`);
    return withFile(copy, (source) => copyDatabase(source, target)).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(error.message.replace(copy, file)) : error;
    });
  });
}
