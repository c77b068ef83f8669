import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { startFrameJob } from '@/server/jobs/frame-job';
import { Jobs } from '@/server/jobs/jobs';
import { Pool } from '@/server/jobs/pool';
import { MOST_JOBS_ON_BOARD } from '@/server/limits';
import { startRooms } from '@/tests/server/rooms/harness';
import { eventually } from '@/tests/support/session';
import { SAMPLE } from './jobs-api';

async function startJobs() {
  const server = await startRooms();
  const { db, rooms, boardId } = server;
  const pool = new Pool({ size: 1 });
  const jobs = new Jobs({ db, rooms, log: pino({ level: 'silent' }), queueFor: () => pool });
  onTestFinished(() => jobs.close());
  const access = { boardId, role: 'editor', identity: { id: 'a', name: 'A', color: '#000000' } } as const;
  return {
    ...server,
    pool,
    jobs,
    start: (frameId: string) => startFrameJob({ db, rooms, jobs }, access, { frameId, kind: 'poster', source: SAMPLE }),
    status: (jobId: string) => jobs.status(boardId, jobId),
  };
}

test('a worker that crashes fails its job visibly', async () => {
  const { pool, start, status } = await startJobs();
  const jobId = await start('frame');
  process.kill(pool.pids[0], 'SIGKILL');
  await eventually(() => status(jobId)).toMatchObject({
    type: 'failed',
    message: expect.stringMatching(/process .* ended/),
  });
});

test('a board takes only so many jobs, and a server that stops fails them all', async () => {
  const { pool, jobs, start, status } = await startJobs();
  // Stopped, so that no job can end meanwhile.
  process.kill(pool.pids[0], 'SIGSTOP');
  const jobIds = await Promise.all(Array.from({ length: MOST_JOBS_ON_BOARD }, (_, frame) => start(`${frame}`)));
  await expect(start('one-more')).rejects.toThrow(/Wait for one to end/);
  await jobs.close();
  const failed = { type: 'failed', message: expect.stringMatching(/server was stopped/) };
  expect(await Promise.all(jobIds.map(status))).toMatchObject(Array(MOST_JOBS_ON_BOARD).fill(failed));
  expect(pool.pids).toEqual([]);
});

test('a job whose result cannot be written yet has not finished, and is past cancelling', async () => {
  const { jobs, boardId, db, logged, breakLog, stored, start, status } = await startJobs();
  const cure = await breakLog();
  const jobId = await start('frame');
  await eventually(() => logged.join()).toContain('could not be saved');
  await jobs.cancel(boardId, jobId);
  expect((await status(jobId))?.type).toBe('progress');
  await cure();
  await eventually(async () => (await status(jobId))?.type).toBe('finished');
  expect([(await stored()).getMap('frames').size, await db.dataset.count()]).toEqual([1, 1]);
});
