import { afterEach, expect, onTestFinished, test } from 'vitest';
import { frames } from '@/collab/document/records/frame';
import type { JobEvent } from '@/collab/presence/job-events';
import { socketApi } from '@/tests/server/http/sockets';
import { SAMPLE } from '@/tests/server/jobs/jobs-api';
import { startCrowd } from '@/tests/support/crowd';
import { eventually } from '@/tests/support/session';
import { childrenOf, isRunning } from '@/tests/support/processes';
import { boardOn, useCluster } from './stage';

const cluster = useCluster();
afterEach(async () => void (await Promise.all(cluster.workers.map((worker) => worker.revive()))));

function signalAll(pids: number[], signal: NodeJS.Signals) {
  for (const pid of pids) if (isRunning(pid)) process.kill(pid, signal);
}

/** Starts a job while ten people edit. It stays with the worker that took it until `release`. */
async function heldJob() {
  const board = await boardOn(cluster);
  const crowd = await startCrowd(cluster.servers, board.boardId, board.owner);
  const children = cluster.workers.flatMap((worker) => childrenOf(worker.pid()));
  const release = () => signalAll(children, 'SIGCONT');
  onTestFinished(release);
  signalAll(children, 'SIGSTOP');
  const before = cluster.workers.map((worker) => worker.count('Took a task'));
  const taken = () => cluster.workers.map((worker, at) => worker.count('Took a task') - before[at]);
  const { jobId } = await board.start({ kind: 'graph', source: SAMPLE, sessionId: crowd.sessions[1].id });
  await eventually(taken).toContain(1);
  const results: string[] = [];
  crowd.sessions[1].onJobResult((id) => results.push(id));

  async function expectResults(count: number) {
    await crowd.converge(cluster.db);
    const rows = { document: { boardId: board.boardId }, note: { contains: jobId } };
    const counts = [await cluster.db.documentUpdate.count({ where: rows }), results.length];
    expect([...counts, frames.all(crowd.sessions[0].board).length]).toEqual([count, count, count]);
  }
  return { ...board, jobId, taken, release, expectResults, holder: cluster.workers[taken().indexOf(1)] };
}

test.each(['SIGKILL', 'SIGTERM'] as const)(
  'after %s to its worker, a job runs again and lands once',
  async (signal) => {
    const { jobId, holder, taken, release, outcome, expectResults } = await heldJob();
    expect(await holder.stop(signal)).toBe(signal === 'SIGTERM' ? 0 : null);
    release();
    expect(await outcome(jobId)).toMatchObject({ type: 'finished' });
    expect(taken()).toEqual([1, 1]);
    await expectResults(1);
  },
);

test('a worker that hangs loses its job to another, and adds nothing when it wakes', async () => {
  const { jobId, holder, taken, release, outcome, expectResults } = await heldJob();
  holder.signal('SIGSTOP');
  onTestFinished(() => void holder.signal('SIGCONT'));
  release();
  expect(await outcome(jobId)).toMatchObject({ type: 'finished' });
  expect(taken()).toEqual([1, 1]);
  holder.signal('SIGCONT');
  await eventually(async () => (await fetch(`${holder.url()}/metrics`)).text()).toContain('edgewise_tasks_under_way 0');
  await expectResults(1);
});

test('a job whose computation crashes fails visibly', async () => {
  const { jobId, holder, outcome, expectResults } = await heldJob();
  signalAll(childrenOf(holder.pid()), 'SIGKILL');
  expect(await outcome(jobId)).toMatchObject({ type: 'failed', message: expect.stringMatching(/process .* ended/) });
  await expectResults(0);
});

test('a job outlives a Redis that comes back empty', async () => {
  const { jobId, release, outcome, expectResults } = await heldJob();
  await cluster.redis.crash();
  await cluster.redis.start();
  release();
  expect(await outcome(jobId)).toMatchObject({ type: 'finished' });
  await expectResults(1);
});

test('with no worker left, a job fails and says so', async () => {
  const { jobId, outcome, expectResults } = await heldJob();
  await Promise.all(cluster.workers.map((worker) => worker.stop()));
  expect(await outcome(jobId)).toMatchObject({ type: 'failed', message: expect.stringContaining('edgewise worker') });
  await expectResults(0);
});

test('the job of a server that hangs fails on the other, and does not land when its server wakes', async () => {
  const { owner, boardId, jobId, release, outcome, expectResults } = await heldJob();
  const [first, second] = cluster.servers;
  const { api, close } = socketApi(second, owner.headers);
  onTestFinished(close);
  const events: JobEvent[] = [];
  api.job.events.subscribe({ boardId }, { onData: (event) => events.push(event) });
  await eventually(() => events[0]).toMatchObject({ type: 'running', jobs: [{ id: jobId }] });
  process.kill(first.pid(), 'SIGSTOP');
  try {
    release();
    await eventually(() => events.at(-1)).toMatchObject({
      type: 'failed',
      message: expect.stringContaining('stopped'),
    });
  } finally {
    process.kill(first.pid(), 'SIGCONT');
  }
  expect(await outcome(jobId)).toMatchObject({ type: 'failed' });
  await expectResults(0);
});
