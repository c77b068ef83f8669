import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { InputError } from '@/compute/errors';
import type { PrismaClient } from '@/generated/prisma/client';
import { PrismaClient as PostgresClient } from '@/generated/prisma-postgresql/client';
import type { Log } from '@/server/log';
import { PATIENCE, type Database } from './database';
import { shareDriver } from './driver';
import { bundledMigrations, pendingMigrations } from './migrations';

/** How long either end waits for the other in the middle of a query or a transaction. */
const SILENCE_MS = 20_000;

const CONNECTION = {
  application_name: 'edgewise',
  // By default pg waits for ever, both to connect and on a line that has gone dead.
  connectionTimeoutMillis: 10_000,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
  // A server that freezes in a transaction must not hold its locks against the others.
  idle_in_transaction_session_timeout: SILENCE_MS,
} satisfies pg.PoolConfig;

/**
 * Ends its connection when a query goes unanswered, so that the pool makes another. TCP takes many minutes to give up on
 * a line that died in a failover; neither Prisma's time limit nor pg's `query_timeout` closes it.
 */
class ImpatientClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    let deadline: NodeJS.Timeout | undefined;
    const query = this.query.bind(this) as (...args: unknown[]) => never;
    this.query = (...args: unknown[]) => {
      clearTimeout(deadline);
      deadline = setTimeout(
        () => this.connection.stream.destroy(new Error('The database does not answer.')),
        SILENCE_MS,
      );
      return query(...args);
    };
    this.on('drain', () => clearTimeout(deadline)).on('end', () => clearTimeout(deadline));
  }
}

/** Without the password. */
function nameOf(url: string): string {
  const { host, pathname } = new URL(url);
  return `The PostgreSQL database at ${host}${pathname}`;
}

/** Servers that start together take turns, and the later ones find nothing left to do. */
async function migrate(client: pg.Client, name: string): Promise<void> {
  await client.query('BEGIN');
  await client.query(`SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))`);
  await client.query('CREATE TABLE IF NOT EXISTS "_Migration" (name TEXT NOT NULL PRIMARY KEY)');
  const { rows } = await client.query<{ name: string }>('SELECT name FROM "_Migration"');
  const applied = rows.map((row) => row.name);
  for (const migration of pendingMigrations(bundledMigrations('postgresql'), applied, name)) {
    await client.query(migration.sql);
    await client.query('INSERT INTO "_Migration" (name) VALUES ($1)', [migration.name]);
  }
  await client.query('COMMIT');
}

/** Brings the database up to date. It connects again by itself whenever the database has been away. */
export async function openPostgres(url: string, log: Log): Promise<Database> {
  const config = { ...CONNECTION, connectionString: url };
  const onError = (error: Error): void => log.warn({ reason: error.message }, 'A connection to PostgreSQL was lost');
  const client = new pg.Client(config).on('error', onError);
  try {
    await client.connect();
    await migrate(client, nameOf(url));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new InputError(`${nameOf(url)} cannot be used: ${message || code}. Check DATABASE_URL.`);
  } finally {
    await client.end();
  }

  const { adapter, sqlTransaction } = shareDriver(
    new PrismaPg({ ...config, Client: ImpatientClient }, { onPoolError: onError, onConnectionError: onError }),
  );
  const db = new PostgresClient({ adapter, transactionOptions: PATIENCE });
  await db.$connect();
  // Both clients come from one model. SQLite's types are the narrower, so code that fits them runs on either.
  return Object.assign(db as unknown as PrismaClient, { isShared: true, sqlTransaction });
}
