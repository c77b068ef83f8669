import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Prisma } from '@/generated/prisma/client';
import { queryDatabase } from '@/tests/server/db/query';
import { edgewiseWith, scratchFolder } from '@/tests/support/cli';
import { startCrowd } from '@/tests/support/crowd';
import { query, startPostgres } from '@/tests/support/daemons';
import { furnish, signIn, survey } from '@/tests/support/installation';
import { SPOT } from '@/tests/support/reviews';
import { withDatabaseOf } from '@/tests/server/faults/stage';
import { startServer } from '@/tests/support/server';

let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres.remove());

async function start(options?: Parameters<typeof startServer>[0]) {
  const server = await startServer(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

async function rowCounts(ask: (sql: string) => Promise<Record<string, unknown>[]>) {
  const counts: Record<string, number> = {};
  for (const table of Object.values(Prisma.ModelName))
    counts[table] = Number((await ask(`SELECT count(*) AS n FROM "${table}"`))[0].n);
  return counts;
}

test('an installation moves to PostgreSQL, is backed up there while people edit, and is restored to either kind', async () => {
  const old = await start();
  const keys = await furnish(old);
  const { boardId } = keys;
  const owner = await signIn(old, keys);
  // More chunks than are copied at once.
  const large = Buffer.from(Uint32Array.from({ length: 2 ** 21 }, (_, at) => at).buffer);
  await fetch(`${old.url}/api/boards/${boardId}/uploads?name=large.bin`, {
    method: 'POST',
    headers: owner.headers,
    body: large,
  });
  const expected = await survey(old, keys);
  const env = { DATABASE_URL: await postgres.create() };
  const move = () => edgewiseWith(env, 'move', '--data', old.data);
  expect(await move()).toMatchObject({ status: 2, stderr: expect.stringContaining('Another Edgewise server') });
  await old.stop('SIGTERM');
  expect((await move()).json()).toEqual({ accounts: 2, boards: 1 });
  expect(await move()).toMatchObject({ status: 2, stderr: expect.stringContaining('has accounts or boards') });
  const counts = await rowCounts((sql) => queryDatabase(old, sql));
  expect(Object.keys(counts).filter((table) => counts[table] === 0)).toEqual([]);
  expect(await rowCounts((sql) => query(env.DATABASE_URL, sql))).toEqual(counts);

  const moved = await start({ env });
  expect(await survey(moved, keys)).toEqual(expected);
  const { api } = await signIn(moved, keys);
  await api.comment.create.mutate({ boardId, anchor: SPOT, body: 'After the move' });
  await api.version.create.mutate({ boardId, name: 'After the move' });
  const crowd = await startCrowd([moved], boardId, owner);
  await crowd.whenSaving();
  const confirmed = crowd.confirmedSoFar();
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const [file, data] = [scratch.path('backup.db'), scratch.path('data')];
  expect((await edgewiseWith(env, 'backup', file)).json()).toMatchObject({ boards: 1 });
  crowd.stop();

  const other = { DATABASE_URL: await postgres.create() };
  expect(await edgewiseWith(other, 'restore', file)).toMatchObject({ status: 0 });
  expect(await edgewiseWith({}, 'restore', file, '--data', data)).toMatchObject({ status: 0 });
  expect(await withDatabaseOf({ data }, (db) => crowd.lostFrom(db, confirmed))).toEqual([]);
  for (const where of [{ env: other }, { data }])
    expect(await survey(await start(where), keys)).toEqual(await survey(moved, keys));

  await api.board.trash.mutate({ boardId });
  await api.board.delete.mutate({ boardId });
  const left = await rowCounts((sql) => query(env.DATABASE_URL, sql));
  expect(Object.keys(left).filter((table) => left[table] > 0)).toEqual(['User', 'Session']);
});

test('a database of a newer release is refused untouched, and a wrong address is named without its password', async () => {
  const env = { DATABASE_URL: await postgres.create() };
  await query(env.DATABASE_URL, `CREATE TABLE "_Migration" AS SELECT '9999_future' AS name`);
  await expect(startServer({ env })).rejects.toThrow(/exited with 2: .*newer release/);
  const tables = await query(env.DATABASE_URL, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  expect(tables).toEqual([{ tablename: '_Migration' }]);

  const wrong = { DATABASE_URL: `${env.DATABASE_URL.replace('@', ':the-secret@')}_missing` };
  const { status, stderr } = await edgewiseWith(wrong, 'invite');
  expect([status, stderr.includes('does not exist'), stderr.includes('the-secret')]).toEqual([2, true, false]);
});
