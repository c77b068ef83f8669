import { accessSync, constants, mkdirSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '@/compute/errors';
import { Prisma, PrismaClient } from '@/generated/prisma/client';
import { SingleConnectionAdapter } from './adapter';
import { shareDriver, type SqlTransaction } from './driver';
import { lockDataFolder } from './lock';
import { bundledMigrations, migrate } from './migrations';
import { isSqliteError, openSqlite } from './sqlite';

/**
 * Safe to use concurrently. On SQLite, statements and transactions take turns on one connection. So inside `$transaction`,
 * use only the client that it hands you; the outer one would wait for that very transaction.
 */
export type Database = PrismaClient & {
  /** It is PostgreSQL: other servers may write to it, and transactions run side by side. */
  isShared: boolean;
  /** For what runs many times a second, in SQL that both databases take. */
  sqlTransaction: SqlTransaction;
};

export const DATABASE_FILE = 'edgewise.db';

/** Prisma's defaults of a few seconds would fail a write that only had to queue behind others on a busy machine. */
export const PATIENCE = { maxWait: 60_000, timeout: 60_000 };

function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    throw new InputError(`Cannot use ${folder} as the data folder (${cause}). Choose a writable folder with --data.`);
  }
}

/**
 * Locks the folder and brings its database up to date. `$disconnect()` closes it for good and unlocks the folder. With
 * `besideServer`, a folder that a server has locked is opened as that server keeps it.
 */
export async function openDatabase(dataFolder: string, { besideServer = false } = {}): Promise<Database> {
  prepareFolder(dataFolder);
  const release = await lockDataFolder(dataFolder).catch((error: unknown) => {
    if (!besideServer || !(error instanceof InputError)) throw error;
  });
  const unlock = (): void => release?.();
  const file = path.resolve(dataFolder, DATABASE_FILE);
  return openDatabaseFile(file, { mayMigrate: Boolean(release), afterClose: unlock });
}

/** For a file that no server uses, or whose folder the caller has seen to. */
export async function openDatabaseFile(
  file: string,
  { mayMigrate = true, afterClose = (): void => {} } = {},
): Promise<Database> {
  try {
    await migrate(file, bundledMigrations(), { mayApply: mayMigrate });
    const { adapter, sqlTransaction } = shareDriver(new SingleConnectionAdapter(openSqlite(file), afterClose));
    const db = new PrismaClient({ adapter, transactionOptions: PATIENCE });
    await db.$connect();
    return Object.assign(db, { isShared: false, sqlTransaction });
  } catch (error) {
    afterClose();
    if (!isSqliteError(error, 'SQLITE_NOTADB') && !isSqliteError(error, 'SQLITE_CORRUPT')) throw error;
    throw new InputError(`${file} is damaged or is no database, and was left as it is. Put a backup in its place.`);
  }
}

/** A transaction that no other with the same key overlaps, on any server. For work that reads, decides and then writes. */
export function inTurn<T>(
  db: Database,
  key: string,
  work: (transaction: Prisma.TransactionClient) => Promise<T>,
): Promise<T> {
  return db.$transaction(async (transaction) => {
    if (db.isShared) await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
    return work(transaction);
  });
}

const hasCode = (error: unknown, code: string): boolean =>
  error instanceof Prisma.PrismaClientKnownRequestError && error.code === code;

export const isUniqueViolation = (error: unknown): boolean => hasCode(error, 'P2002');
export const isForeignKeyViolation = (error: unknown): boolean => hasCode(error, 'P2003');
