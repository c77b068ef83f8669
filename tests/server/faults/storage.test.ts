import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { queryDatabase } from '@/tests/server/db/query';
import { edgewiseWith, scratchFolder } from '@/tests/support/cli';
import { startCrowd } from '@/tests/support/crowd';
import { canFillDisk, fillDisk } from '@/tests/support/full-disk';
import { furnish, signIn, survey } from '@/tests/support/installation';
import { startServer } from '@/tests/support/server';
import { eventually, openSession, stockClient } from '@/tests/support/session';
import { startStage, withDatabaseOf } from './stage';

async function startAlone(data?: string) {
  const server = await startServer({ data });
  onTestFinished(async () => void (await server.stop()));
  return server;
}

test('SIGTERM writes all that anyone has been shown, also from a client that asks for no confirmation', async () => {
  const { server, owner, boardId, crowd, lost, converge } = await startStage();
  const [script, witness] = [await stockClient(server, boardId, owner), crowd.sessions[0]];
  const stopped = new Promise((resolve) => witness.board.getMap('last').observe(() => resolve(server.stop('SIGTERM'))));
  script.board.getMap('last').set('word', 'the-last-word');
  expect(await stopped).toBe(0);
  expect(readFileSync(`${server.data}/edgewise.db`).includes('the-last-word')).toBe(true);
  expect(await lost()).toEqual([]);
  await server.restart();
  await converge();
});

test.skipIf(!canFillDisk)(
  'while the disk is full everyone is told "not saved", and afterwards nothing is missing',
  async () => {
    const { server, crowd, lost, converge } = await startStage();
    const cure = fillDisk(server.pid());
    await eventually(() => crowd.saveStates()).toEqual(['unsaved']);
    await crowd.whenHeard();
    expect(await lost()).toEqual([]);
    expect(await (await fetch(`${server.url}/metrics`)).text()).toContain('edgewise_documents_unsaved 1');
    cure();
    await converge();
  },
);

test('a board that fails to load is not overwritten by those who come back with edits', async () => {
  const { server, crowd, converge } = await startStage();
  await server.stop('SIGKILL');
  const where = `WHERE name = 'board'`;
  const [{ hex }] = await queryDatabase(server, `SELECT hex(snapshot) AS hex FROM Document ${where}`);
  await queryDatabase(server, `UPDATE Document SET snapshot = x'090909' ${where}`);
  const stored = () =>
    queryDatabase(server, 'SELECT hex(snapshot), (SELECT count(*) FROM DocumentUpdate) FROM Document');
  const before = await stored();
  await server.restart();
  await eventually(() => server.log().split('A request failed').length).toBeGreaterThan(10);
  expect(crowd.saveStates()).not.toContain('saved');
  expect(await stored()).toEqual(before);

  await queryDatabase(server, `UPDATE Document SET snapshot = x'${hex}' ${where}`);
  await converge();
});

test(
  'a backup of a running server gives back everything, and neither command overwrites anything',
  { timeout: 180_000 },
  async () => {
    const scratch = scratchFolder();
    onTestFinished(scratch.remove);
    const server = await startAlone();
    const keys = await furnish(server, ['poster']);
    const crowd = await startCrowd([server], keys.boardId, { headers: { cookie: keys.cookie } });
    await crowd.whenSaving();
    const confirmed = crowd.confirmedSoFar();
    const [file, data] = [scratch.path('backup.db'), scratch.path('data')];
    const run = (...args: string[]) => edgewiseWith({}, ...args);
    expect((await run('backup', file, '--data', server.data)).json()).toEqual({ file, accounts: 2, boards: 1 });
    await withDatabaseOf(server, (db) => crowd.converge(db));
    if (process.platform !== 'win32') expect(statSync(file).mode & 0o077).toBe(0);

    const cut = scratch.write('cut.db', readFileSync(file).subarray(0, 100_000));
    expect(await run('restore', cut, '--data', data)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('damaged'),
    });
    expect((await run('restore', file, '--data', data)).json()).toEqual({ accounts: 2, boards: 1 });
    for (const [args, message] of [
      [['restore', file, '--data', data], 'has accounts or boards'],
      [['restore', file, '--data', server.data], 'Another Edgewise server'],
      [['backup', file, '--data', data], 'exists, and was left as it is'],
    ] as const) {
      expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
    expect(await withDatabaseOf({ data }, (db) => crowd.lostFrom(db, confirmed))).toEqual([]);
    expect(await survey(await startAlone(data), keys)).toEqual(await survey(server, keys));
  },
);

test('a board that is deleted for good leaves no row and no byte, and its copy is whole', async () => {
  const server = await startAlone();
  const keys = await furnish(server, ['poster']);
  const owner = await signIn(server, keys);
  const { id: copyId } = await owner.api.board.duplicate.mutate({ boardId: keys.boardId });
  const crowd = await startCrowd([server], keys.boardId, owner);
  await crowd.whenSaving();
  const onDisk = (text: string) =>
    readdirSync(server.data).some(
      (name) => name.startsWith('edgewise.db') && readFileSync(`${server.data}/${name}`).includes(text),
    );
  const TRACES = ['winter timetable', 'Tiree', 'Ferries', crowd.sessions[0].id];
  expect(TRACES.filter(onDisk)).toEqual(TRACES);

  await expect(owner.api.board.delete.mutate({ boardId: keys.boardId })).rejects.toThrow(/trash first/);
  for (const boardId of [keys.boardId, copyId]) {
    const [dataset] = await owner.api.dataset.list.query({ boardId });
    const address = `${server.url}/api/boards/${boardId}/datasets/${dataset.id}.csv`;
    expect((await fetch(address, { headers: owner.headers })).status).toBe(200);
    expect((await openSession(server, boardId, owner)).board.getMap('frames').size).toBe(1);
    await owner.api.board.trash.mutate({ boardId });
    await owner.api.board.delete.mutate({ boardId });
  }
  expect(TRACES.filter(onDisk)).toEqual([]);
  expect(await server.stop('SIGTERM')).toBe(0);
  const filled = [];
  for (const { name } of await queryDatabase(server, `SELECT name FROM sqlite_master WHERE type = 'table'`)) {
    if ((await queryDatabase(server, `SELECT 1 FROM "${name}"`)).length > 0) filled.push(name);
  }
  expect(filled.sort()).toEqual(['Session', 'SetupCode', 'User', '_Migration', 'sqlite_sequence']);
});
