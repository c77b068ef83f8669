import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { frames } from '@/collab/document/records/frame';
import { titleOf } from '@/collab/document/records/meta';
import { pinNode, readPins } from '@/collab/document/records/pin';
import { posters } from '@/collab/document/records/poster';
import { readFrame } from '@/collab/frames/registry';
import { boxesOverlap } from '@/compute/geometry';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { eventually, openSession, stockClient } from '@/tests/support/session';
import { largeTable, newBoard, SAMPLE } from './jobs-api';

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;
let board: Awaited<ReturnType<typeof newBoard>>;
let boardId: string;

beforeAll(async () => {
  server = await startServer();
  owner = await signUp(server, 'Owner');
});
beforeEach(async () => {
  board = await newBoard(server, owner);
  ({ boardId } = board);
});
afterAll(() => server.stop());

test('every editor follows a job, and every reader gets its result as one update', async () => {
  const followers = [await board.follow(owner), await board.follow(await board.link('editor'))];
  const viewer = await stockClient(server, boardId, await board.link('viewer'));
  let updates = 0;
  viewer.board.on('update', () => updates++);
  const { jobId, frameId } = await board.start({ source: SAMPLE });

  for (const { events } of followers) {
    await eventually(() => events.at(-1)).toEqual({ type: 'finished', jobId, warnings: [] });
    expect(events.slice(0, 2)).toMatchObject([
      { type: 'running', jobs: [] },
      {
        type: 'started',
        job: { id: jobId, frameId, isNew: true, name: 'Les Misérables', requester: { name: 'Owner' } },
      },
    ]);
    expect(new Set(events.slice(2, -1).map(({ type }) => type))).toEqual(new Set(['progress', 'preview']));
    const previews = events.filter((event) => event.type === 'preview');
    expect(previews.length).toBeGreaterThan(10);
    expect(previews.at(-1)!.preview.x).toHaveLength(77);
  }
  expect(followers[0].events).toEqual(followers[1].events);
  await eventually(() => readFrame(viewer.board, frameId)?.draw().nodes.ids).toHaveLength(77);
  expect([updates, titleOf(viewer.board)]).toEqual([1, 'Les Misérables']);
});

test("a result is one undo step for its requester alone, and undoing it leaves a colleague's edits", async () => {
  const [requester, otherTab] = [await openSession(server, boardId, owner), await openSession(server, boardId, owner)];
  const colleague = await openSession(server, boardId, await board.link('editor'));
  const { frameId } = await board.run({ source: SAMPLE, settings: { topic: 'key-players' } });
  await eventually(() => frames.get(colleague.board, frameId) && frames.get(requester.board, frameId)).toBeDefined();
  const { generation } = frames.get(requester.board, frameId)!;
  const adopted: string[] = [];
  requester.onJobResult((jobId) => adopted.push(jobId));

  // The colleague writes without a pause, so that some of it is in the same broadcast as the result.
  let pins = 0;
  const writing = setInterval(() => pinNode(colleague.board, 'elsewhere', `${pins++}`, { x: 1, y: 1 }), 1);
  const { jobId } = await board.run({ frameId, settings: { topic: 'hidden-ties' }, sessionId: requester.id });
  clearInterval(writing);
  await eventually(() => adopted).toEqual([jobId]);
  await eventually(() => posters.get(colleague.board, frameId)?.topic).toBe('hidden-ties');
  expect([requester, otherTab, colleague].map(({ history }) => history.canUndo)).toEqual([true, false, false]);

  requester.history.undo();
  expect(requester.history.canUndo).toBe(false);
  for (const session of [requester, colleague]) {
    await eventually(() => frames.get(session.board, frameId)?.generation).toBe(generation);
    await eventually(() => readPins(session.board, 'elsewhere').size).toBe(pins);
    expect(posters.get(session.board, frameId)?.topic).toBe('key-players');
    expect(readFrame(session.board, frameId)?.draw().nodes.ids).toHaveLength(77);
  }
});

test("naming another person's session puts nothing on their undo stack", async () => {
  const session = await openSession(server, boardId, owner);
  const { frameId } = await board.run({ source: SAMPLE, sessionId: session.id }, (await board.link('editor')).api);
  await eventually(() => frames.get(session.board, frameId)).toBeDefined();
  expect(session.history.canUndo).toBe(false);
});

test('a result is stored though its requester has left, and regenerates after kill -9', async () => {
  const session = await openSession(server, boardId, owner);
  const { jobId, frameId } = await board.start({ source: SAMPLE, sessionId: session.id });
  session.destroy();
  expect((await board.outcome(jobId)).type).toBe('finished');
  await server.restart('SIGKILL');

  expect(await board.status(jobId)).toMatchObject({ type: 'finished' });
  await expect(board.status('unknown')).rejects.toThrow(/no such job/);
  expect((await board.run({ frameId, settings: { alternative: 1 } })).outcome.type).toBe('finished');
  expect(posters.get((await openSession(server, boardId, owner)).board, frameId)?.alternative).toBe(1);
});

test('a latecomer sees the job under way, and cancelling it leaves everything as it was', async () => {
  const source = await board.upload({ 'large.csv': largeTable() });
  const before = await board.rows();
  const { jobId } = await board.start({ source });
  await eventually(() => board.status(jobId)).toMatchObject({ stage: expect.not.stringMatching(/^Starting/) });
  const editor = await board.link('editor');
  const { events } = await board.follow(editor);
  expect(events[0]).toMatchObject({ type: 'running', jobs: [{ id: jobId, name: 'Large' }] });

  await editor.api.job.cancel.mutate({ boardId, jobId });
  await eventually(() => events.at(-1)).toEqual({ type: 'cancelled', jobId });
  expect(await board.rows()).toEqual(before);
  expect((await board.run({ source: SAMPLE })).outcome.type).toBe('finished');
});

test('a newer job on the same frame cancels the older, unless it is refused', async () => {
  const older = await board.start({ source: await board.upload({ 'large.csv': largeTable() }) });
  const { frameId } = older;
  await expect(board.start({ frameId, source: SAMPLE, settings: { topic: 'gossip' } })).rejects.toThrow(/not valid/);
  expect((await board.status(older.jobId)).type).toBe('progress');

  expect((await board.run({ frameId, source: SAMPLE })).outcome.type).toBe('finished');
  expect((await board.status(older.jobId)).type).toBe('cancelled');
  expect(frames.all((await openSession(server, boardId, owner)).board)).toMatchObject([{ name: 'Les Misérables' }]);
});

test('frames that are made together settle side by side, and share their dataset', async () => {
  const { events } = await board.follow(owner);
  const started = await Promise.all([board.start({ source: SAMPLE }), board.start({ source: SAMPLE })]);
  for (const { jobId } of started) expect((await board.outcome(jobId)).type).toBe('finished');
  const [first, second] = events.filter((event) => event.type === 'started').map(({ job }) => job.box);
  expect(boxesOverlap(first, second)).toBe(false);
  expect(await owner.api.dataset.list.query({ boardId })).toHaveLength(1);
});

test('a viewer can neither start, follow, poll nor cancel a job, nor list datasets', async () => {
  const viewer = await board.link('viewer');
  const { jobId } = await board.run({ source: SAMPLE });
  const calls = [
    () => board.start({ source: SAMPLE }, viewer.api),
    () => viewer.api.job.status.query({ boardId, jobId }),
    () => viewer.api.job.cancel.mutate({ boardId, jobId }),
    () => viewer.api.dataset.list.query({ boardId }),
  ];
  for (const call of calls) await expect(call()).rejects.toThrow(/needs the editor role/);
  expect(await board.follow(viewer)).toMatchObject({ events: [], errors: [{ data: { code: 'FORBIDDEN' } }] });
});

test('a job cannot be seen or cancelled through another board', async () => {
  const other = await newBoard(server, owner);
  const { events } = await other.follow(owner);
  const { jobId } = await board.start({ source: SAMPLE });
  await owner.api.job.cancel.mutate({ boardId: other.boardId, jobId });
  await expect(other.status(jobId)).rejects.toThrow(/no such job/);
  expect((await board.outcome(jobId)).type).toBe('finished');
  await expect(other.status(jobId)).rejects.toThrow(/no such job/);
  expect(events).toHaveLength(1);
});

test('revoking a link ends its subscription, and no other', async () => {
  const link = await board.link('editor');
  const [revoked, kept] = [await board.follow(link), await board.follow(owner)];
  await owner.api.share.revoke.mutate({ id: link.id });
  await eventually(() => revoked.errors).toMatchObject([{ data: { code: 'NOT_FOUND' } }]);
  await board.start({ source: SAMPLE });
  await eventually(() => kept.events.at(-1)?.type).toBe('finished');
  expect(revoked.events).toHaveLength(1);
});
