import { PrismaLibSql } from '@prisma/adapter-libsql';
import { isSqliteError, type SqliteClient } from './sqlite';

type Transaction = Awaited<ReturnType<SqliteClient['transaction']>>;
type Statement = Parameters<Transaction['execute']>[0];

const PRAGMAS = [
  'busy_timeout = 5000',
  'journal_mode = WAL',
  'synchronous = FULL',
  'foreign_keys = ON',
  'secure_delete = ON',
];

/**
 * Prisma's adapter runs one statement or one transaction at a time, so a single connection is enough. Left alone, libSQL
 * would give its connection away to each transaction and open another: the old one stays open until it is garbage
 * collected (with the write lock, if its commit failed), and the new one has lost our pragmas.
 */
export class SingleConnectionAdapter extends PrismaLibSql {
  constructor(
    private readonly client: SqliteClient,
    private readonly afterClose: () => void,
  ) {
    super({ url: ':memory:' });
  }

  override async connect(): ReturnType<PrismaLibSql['connect']> {
    await this.configure();
    return Object.assign(await super.connect(), { dispose: () => this.close() });
  }

  /** Prisma's client uses no more of it than this. */
  override createClient(): SqliteClient {
    return {
      execute: (statement: Statement) => this.execute(statement),
      transaction: () => this.begin(),
    } as SqliteClient;
  }

  private async configure(): Promise<void> {
    for (const pragma of PRAGMAS) await this.client.execute(`PRAGMA ${pragma}`);
  }

  private async execute(statement: Statement): ReturnType<Transaction['execute']> {
    try {
      return await this.client.execute(statement);
    } catch (error) {
      // libSQL leaves a statement running if it found the database busy, and until it ends nothing on its connection is
      // committed, though later writes seem to succeed.
      if (isSqliteError(error, 'SQLITE_BUSY')) {
        await this.client.reconnect();
        await this.configure();
      }
      throw error;
    }
  }

  private async begin(): Promise<Transaction> {
    // libSQL rolls back whatever a script leaves open. That covers a failed COMMIT, and needs no ROLLBACK, which would
    // fail where SQLite has already rolled back, as on a full disk.
    const end = (script: '' | 'COMMIT'): Promise<void> => this.client.executeMultiple(script);
    let failure: unknown;
    await this.execute('BEGIN IMMEDIATE');
    return {
      execute: async (statement) => {
        // After SQLite's own rollback, a further statement would be committed on its own.
        if (failure) throw failure;
        try {
          return await this.execute(statement);
        } catch (error) {
          if (!isSqliteError(error, 'SQLITE_CONSTRAINT')) failure = error;
          throw error;
        }
      },
      commit: async () => {
        await end(failure ? '' : 'COMMIT');
        if (failure) throw failure;
      },
      rollback: () => end(''),
    } as Transaction;
  }

  private async close(): Promise<void> {
    try {
      // Whoever copies a stopped server's database file expects it to be whole, but libSQL leaves the log unmerged.
      await this.client.execute('PRAGMA wal_checkpoint(TRUNCATE)');
    } finally {
      this.client.close();
      this.afterClose();
    }
  }
}
