import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '@/compute/errors';
import { hashToken } from '@/server/auth/tokens';
import { packagePath } from '@/server/paths';
import { openSqlite, type SqliteClient } from './sqlite';

export interface Migration {
  name: string;
  sql: string;
}

type Transaction = Awaited<ReturnType<SqliteClient['transaction']>>;

/** What SQLite cannot do in SQL, by the migration that it finishes. */
const FINISHES: Record<string, ((transaction: Transaction) => Promise<void>) | undefined> = {
  async '0004_several_servers'(transaction) {
    for (const { tokenHash: token } of (await transaction.execute('SELECT tokenHash FROM PublicationAddress')).rows) {
      const sql = 'UPDATE PublicationAddress SET tokenHash = ? WHERE tokenHash = ?';
      await transaction.execute({ sql, args: [hashToken(String(token)), token] });
    }
  },
};

export function bundledMigrations(provider: 'sqlite' | 'postgresql' = 'sqlite'): Migration[] {
  const folder = packagePath(`prisma/migrations/${provider}`);
  const names = readdirSync(folder).filter((name) => /^\d{4}_/.test(name));
  return names.sort().map((name) => ({ name, sql: readFileSync(path.join(folder, name, 'migration.sql'), 'utf8') }));
}

/** Throws if the database has had a migration that this release does not know. */
export function pendingMigrations(migrations: Migration[], applied: string[], database: string): Migration[] {
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown) {
    throw new InputError(
      `${database} was written by a newer release of Edgewise (migration ${unknown}), and was left as it is. Upgrade Edgewise.`,
    );
  }
  return migrations.filter(({ name }) => !applied.includes(name));
}

async function appliedNames(client: SqliteClient): Promise<string[]> {
  const table = await client.execute(`SELECT 1 FROM sqlite_master WHERE name = '_Migration'`);
  if (table.rows.length === 0) return [];
  const { rows } = await client.execute('SELECT name FROM "_Migration"');
  return rows.map((row) => String(row.name));
}

async function apply(client: SqliteClient, pending: Migration[]): Promise<void> {
  // SQLite alters a table by copying it and dropping the old one, which would cascade. A transaction ignores this pragma.
  await client.execute('PRAGMA foreign_keys = OFF');
  await client.execute('PRAGMA secure_delete = ON');
  const transaction = await client.transaction('write');
  try {
    await transaction.execute('CREATE TABLE IF NOT EXISTS "_Migration" (name TEXT NOT NULL PRIMARY KEY)');
    for (const { name, sql } of pending) {
      await transaction.executeMultiple(sql);
      await FINISHES[name]?.(transaction);
      await transaction.execute({ sql: 'INSERT INTO "_Migration" (name) VALUES (?)', args: [name] });
    }
    const { rows } = await transaction.execute('PRAGMA foreign_key_check');
    if (rows.length > 0) throw new Error(`A migration would leave dangling rows in ${String(rows[0].table)}.`);
    await transaction.commit();
  } finally {
    transaction.close();
  }
}

/** Applies all the migrations that a SQLite database lacks, or none of them. Without `mayApply` it must lack none. */
export async function migrate(file: string, migrations: Migration[], { mayApply = true } = {}): Promise<void> {
  const client = openSqlite(file);
  try {
    const pending = pendingMigrations(migrations, await appliedNames(client), file);
    if (pending.length === 0) return;
    if (!mayApply) throw new InputError(`A server of an older release is using ${file}. Restart it on this one first.`);
    await apply(client, pending);
  } finally {
    client.close();
  }
}
