import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { bundledMigrations, migrate } from '@/server/db/migrations';
import { openSqlite } from '@/server/db/sqlite';
import { packagePath } from '@/server/paths';
import { scratchFolder } from '@/tests/support/cli';

let scratch: ReturnType<typeof scratchFolder>;
beforeEach(() => void (scratch = scratchFolder()));
afterEach(() => scratch.remove());

const schema = readFileSync(packagePath('prisma/schema.prisma'), 'utf8');
const check = (...args: string[]) =>
  spawnSync(process.execPath, [packagePath('scripts/migration.js'), '--check', ...args], { encoding: 'utf8' });
const migrateWith = (...scripts: string[]) =>
  migrate(scratch.path('test.db'), [
    ...bundledMigrations(),
    ...scripts.map((sql, index) => ({ name: `900${index}_test`, sql })),
  ]);

async function rowsOf(sql: string) {
  const client = openSqlite(scratch.path('test.db'));
  const { rows } = await client.execute(sql);
  client.close();
  return rows.map((row) => ({ ...row }));
}

async function addBoardWithLink() {
  await migrateWith();
  await rowsOf(`INSERT INTO Board (id, title) VALUES ('b', 'Kept')`);
  await rowsOf(`INSERT INTO ShareLink (id, boardId, tokenHash, role) VALUES ('l', 'b', 'h', 'viewer')`);
}

test('the migrations make the tables of the schema', () => {
  expect(check()).toMatchObject({ status: 0, stdout: '' });
});

test("PostgreSQL's migrations were made from the same schema", () => {
  const migrated = readFileSync(packagePath('prisma/migrations/postgresql/migrated.prisma'), 'utf8');
  expect(migrated.replace('provider = "postgresql"', 'provider = "sqlite"')).toBe(schema);
  expect(bundledMigrations('postgresql').at(-1)?.name).toBe(bundledMigrations().at(-1)?.name);
});

test('a change to the schema gives SQL that rebuilds a table without losing the rows that refer to it', async () => {
  const changed = schema.replace('model Board {', 'model Board {\n  stars Int @default(3)');
  const { status, stdout: sql } = check('--schema', scratch.write('schema.prisma', changed));
  expect(status).toBe(1);
  expect(sql).toContain('DROP TABLE "Board"');

  await addBoardWithLink();
  await migrateWith(sql);
  await migrateWith(sql);
  expect(await rowsOf('SELECT title, stars FROM Board')).toEqual([{ title: 'Kept', stars: 3 }]);
  expect(await rowsOf('SELECT id FROM ShareLink')).toEqual([{ id: 'l' }]);
});

test.each([
  ['fails', 'UPDATE Missing SET x = 1;', /no such table/],
  ['leaves dangling rows', 'DELETE FROM Board;', /dangling rows in ShareLink/],
])('when a migration %s, none is applied', async (_, sql, message) => {
  await addBoardWithLink();
  await expect(migrateWith(`UPDATE Board SET title = 'Changed';`, sql)).rejects.toThrow(message);
  expect(await rowsOf('SELECT title FROM Board')).toEqual([{ title: 'Kept' }]);
  expect(await rowsOf('SELECT name FROM _Migration')).toHaveLength(bundledMigrations().length);
});
