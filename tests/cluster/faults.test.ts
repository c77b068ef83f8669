import { setTimeout as delay } from 'node:timers/promises';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { readPeers } from '@/collab/presence/presence';
import { createRandom } from '@/compute/random';
import { compactDocument } from '@/server/rooms/stored-document';
import { SAMPLE } from '@/tests/server/jobs/jobs-api';
import { startCrowd } from '@/tests/support/crowd';
import { startRelay } from '@/tests/support/relay';
import { PASSWORD, post, startServer, visitor } from '@/tests/support/server';
import { eventually, openSession } from '@/tests/support/session';
import { boardOn, useCluster } from './stage';

const KILLS = Number(process.env.EDGEWISE_KILLS ?? 6);
const cluster = useCluster({ workers: 1 });
afterEach(async () => void (await Promise.all([cluster.postgres.start(), cluster.redis.start()])));

async function busyBoard() {
  const board = await boardOn(cluster);
  const crowd = await startCrowd(cluster.servers, board.boardId, board.owner);
  await crowd.whenSaving();
  const compact = () => compactDocument(cluster.db, { boardId: board.boardId, name: 'board' });
  return { ...board, crowd, compact };
}

async function readiness() {
  const response = await fetch(`${cluster.servers[1].url}/readyz`);
  return `${response.status} ${(await response.json()).status}`;
}

test(
  `${KILLS} kills of either server lose no edit that was shown as saved`,
  { timeout: 60_000 + KILLS * 20_000 },
  async () => {
    const { crowd } = await busyBoard();
    const random = createRandom(1);
    for (let kill = 0; kill < KILLS; kill++) {
      const server = cluster.servers[kill % 2];
      await delay(random() * 300);
      await server.stop('SIGKILL');
      expect(await crowd.lostFrom(cluster.db)).toEqual([]);
      await server.restart();
      await crowd.whenSaving();
    }
    await crowd.converge(cluster.db);
  },
);

test('compactions that race with each other and with writes on two servers lose nothing', async () => {
  const { crowd, compact, boardId } = await busyBoard();
  const compactOften = async () => {
    for (let round = 0; round < 30; round++) await compact().then(() => delay(round));
  };
  await Promise.all([compactOften(), compactOften()]);
  await crowd.converge(cluster.db);
  expect(
    (await cluster.db.document.findFirstOrThrow({ where: { boardId, name: 'board' } })).snapshotRevision,
  ).toBeGreaterThan(5);
});

test('a server that was frozen and missed rows that are since compacted catches up from the snapshot', async () => {
  const { owner, boardId } = await boardOn(cluster);
  const witness = await openSession(cluster.servers[1], boardId, owner);
  await cluster.redis.crash();
  process.kill(cluster.servers[1].pid(), 'SIGSTOP');
  try {
    for (const title of ['One', 'Two']) await owner.api.board.rename.mutate({ boardId, title });
    await compactDocument(cluster.db, { boardId, name: 'board' });
  } finally {
    process.kill(cluster.servers[1].pid(), 'SIGCONT');
  }
  await eventually(() => witness.board.getMap('meta').get('title')).toBe('Two');
  expect(witness.state.reconnections).toBe(0);
});

test('while PostgreSQL is away everyone is told "not saved", and afterwards all converges', async () => {
  const { crowd, run } = await busyBoard();
  await cluster.postgres.crash();
  await eventually(() => crowd.saveStates()).toEqual(['unsaved']);
  expect(await readiness()).toBe('503 down');
  const confirmed = crowd.confirmedSoFar();
  await cluster.postgres.start();
  await crowd.whenSaving();
  expect(await crowd.lostFrom(cluster.db, confirmed)).toEqual([]);
  await crowd.converge(cluster.db);
  expect((await run({ kind: 'graph', source: SAMPLE })).outcome.type).toBe('finished');
});

test('a database that does not answer is shown as "not saved" too', async () => {
  const { crowd } = await busyBoard();
  await cluster.db.$transaction(async (transaction) => {
    await transaction.$executeRaw`LOCK TABLE "DocumentUpdate"`;
    await eventually(() => crowd.saveStates()).toEqual(['unsaved']);
  });
  await crowd.converge(cluster.db);
});

test('connections that go dead without closing are replaced, to PostgreSQL and to Redis', async () => {
  const { owner, boardId, run } = await boardOn(cluster);
  const { frameId } = await run({ kind: 'graph', source: SAMPLE });
  const [database, redis] = [await startRelay(cluster.env.DATABASE_URL), await startRelay(cluster.env.REDIS_URL)];
  const server = await startServer({ env: { DATABASE_URL: database.url, REDIS_URL: redis.url } });
  onTestFinished(async () => void (await server.stop()));
  const crowd = await startCrowd([server], boardId, owner);
  await crowd.whenSaving();
  database.silence();
  redis.silence();
  await eventually(() => crowd.saveStates()).toEqual(['unsaved']);
  await expect.poll(() => crowd.saveStates(), { timeout: 90_000, interval: 10 }).toContain('saved');
  await crowd.converge(cluster.db);

  const page = await visitor(server, owner.headers).api.table.page.query({ boardId, frameId, side: 'nodes' });
  expect(page.count).toBe(77);
  const witness = await openSession(cluster.servers[0], boardId, owner);
  await eventually(() => readPeers(crowd.sessions[0].awareness).map(({ clientId }) => clientId)).toContain(
    witness.awareness.clientID,
  );
});

test('while Redis is away edits are saved and cross, and jobs fail visibly; when it is back, empty, all works', async () => {
  const { owner, boardId, crowd, run, link } = await busyBoard();
  const editor = await link('editor');
  const revoked = await openSession(cluster.servers[1], boardId, editor);
  await cluster.redis.crash();
  await crowd.whenSaving();
  await crowd.whenHeard();
  expect(await readiness()).toBe('200 degraded');
  expect((await post(cluster.servers[1], 'auth.signIn', { email: owner.email, password: PASSWORD })).status).toBe(200);
  const { outcome } = await run({ kind: 'graph', source: SAMPLE });
  expect(outcome).toMatchObject({ type: 'failed', message: expect.stringContaining('Redis') });
  await owner.api.share.revoke.mutate({ id: editor.id });

  await cluster.redis.start();
  await eventually(() => revoked.state.connection).toBe('denied');
  await eventually(readiness).toBe('200 ok');
  expect((await run({ kind: 'graph', source: SAMPLE })).outcome.type).toBe('finished');
  await crowd.converge(cluster.db);
});
