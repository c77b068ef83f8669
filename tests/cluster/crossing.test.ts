import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { epochOf } from '@/collab/document/epoch';
import { frames } from '@/collab/document/records/frame';
import type { JobEvent } from '@/collab/presence/job-events';
import { announce, readPeers } from '@/collab/presence/presence';
import { RATES } from '@/server/limits';
import { connect, socketApi } from '@/tests/server/http/sockets';
import { largeTable, SAMPLE } from '@/tests/server/jobs/jobs-api';
import { notes } from '@/tests/server/rooms/harness';
import { startCrowd } from '@/tests/support/crowd';
import { greenImage } from '@/tests/support/images';
import { SPOT } from '@/tests/support/reviews';
import { PASSWORD, post, signUp, visitor } from '@/tests/support/server';
import { eventually, openSession } from '@/tests/support/session';
import { boardOn, useCluster } from './stage';

const cluster = useCluster({ settings: { EDGEWISE_METRICS_TOKEN: 'for-prometheus' } });

function socketOnSecond(headers: Record<string, string>) {
  const { api, close } = socketApi(cluster.servers[1], headers);
  onTestFinished(close);
  return api;
}

test('edits cross, large ones too, and a call to either server sees what was saved on the other', async () => {
  const { owner, there, boardId } = await boardOn(cluster);
  const crowd = await startCrowd(cluster.servers, boardId, owner);
  const [first, second] = crowd.sessions;
  notes(first.board).set('large', 'x'.repeat(2 ** 20));
  await eventually(() => notes(second.board).has('large')).toBe(true);
  await crowd.whenSaving();
  await crowd.converge(cluster.db);

  await owner.api.board.rename.mutate({ boardId, title: 'Renamed' });
  const copy = await there.board.duplicate.mutate({ boardId });
  expect((await owner.api.board.get.query({ boardId: copy.id })).title).toBe('Renamed (copy)');
  expect(cluster.servers.flatMap(({ data }) => readdirSync(data))).toEqual([]);
});

test('presence crosses to those who are there and those who come, and ends with its socket', async () => {
  const { owner, boardId } = await boardOn(cluster);
  const early = await openSession(cluster.servers[0], boardId, owner);
  announce(early.awareness, { pointer: { x: 1, y: 2 } });
  const late = await openSession(cluster.servers[1], boardId, owner);
  announce(late.awareness, { pointer: { x: 3, y: 4 } });
  await eventually(() => readPeers(late.awareness)).toMatchObject([{ pointer: { x: 1 }, user: { name: 'Owner' } }]);
  await eventually(() => readPeers(early.awareness)).toMatchObject([{ pointer: { x: 3 } }]);
  late.destroy();
  await eventually(() => readPeers(early.awareness)).toEqual([]);
});

test('comments and a live presentation cross', async () => {
  const { owner, there, boardId } = await boardOn(cluster);
  const news: { presenter: { name: string } | null }[] = [];
  socketOnSecond(owner.headers).board.news.subscribe({ boardId }, { onData: (event) => news.push(event) });
  await eventually(() => news.length).toBe(1);
  await owner.api.comment.create.mutate({ boardId, anchor: SPOT, body: 'Across' });
  await eventually(() => news.length).toBe(2);
  expect((await there.comment.list.query({ boardId })).threads).toMatchObject([{ comments: [{ body: 'Across' }] }]);

  const [presenter, listener] = await Promise.all(
    cluster.servers.map(async (server) => {
      const { socket } = await connect(server, `/live/${boardId}`, owner.headers);
      onTestFinished(() => socket.terminate());
      const heard: unknown[] = [];
      return { heard, socket: socket.on('message', (data) => heard.push(JSON.parse(data.toString()))) };
    }),
  );
  presenter.socket.send(JSON.stringify({ stepId: 'first' }));
  await eventually(() => listener.heard.at(-1)).toEqual({ cue: { stepId: 'first' } });
  await eventually(() => news.at(-1)?.presenter?.name).toBe('Owner');
  listener.socket.send(JSON.stringify({ stepId: 'second' }));
  await eventually(() => presenter.heard).toContainEqual({ cue: { stepId: 'second' }, replaced: true });
  listener.socket.close();
  await eventually(() => presenter.heard.at(-1)).toEqual({ cue: null });
});

test("a job's progress crosses, and its result is one undo step of a session on the other server", async () => {
  const { owner, there, boardId, run } = await boardOn(cluster);
  const session = await openSession(cluster.servers[1], boardId, owner);
  const events: JobEvent[] = [];
  socketOnSecond(owner.headers).job.events.subscribe({ boardId }, { onData: (event) => events.push(event) });
  await eventually(() => events.length).toBe(1);

  const { jobId, frameId } = await run({ source: SAMPLE, sessionId: session.id });
  await eventually(() => events.at(-1)?.type).toBe('finished');
  expect(new Set(events.map(({ type }) => type))).toEqual(
    new Set(['running', 'started', 'progress', 'preview', 'finished']),
  );
  expect(await there.job.status.query({ boardId, jobId })).toMatchObject({ type: 'finished' });
  expect(await there.poster.searchNodes.query({ boardId, frameId, query: 'Valj' })).toMatchObject([
    { label: 'Valjean' },
  ]);
  await eventually(() => frames.all(session.board).length).toBe(1);
  session.history.undo();
  expect(frames.all(session.board)).toEqual([]);
});

test('a job is cancelled from the other server, by request or by a newer one, and its worker stops', async () => {
  const { there, boardId, upload, start, outcome } = await boardOn(cluster);
  const total = (message: string) => cluster.workers.reduce((sum, worker) => sum + worker.count(message), 0);
  const source = await upload({ 'large.csv': largeTable() });
  for (const byRequest of [true, false]) {
    const [taken, stopped] = [total('Took a task'), total('Stopped a task')];
    const { jobId, frameId } = await start({ source });
    await eventually(() => total('Took a task')).toBe(taken + 1);
    if (byRequest) await there.job.cancel.mutate({ boardId, jobId });
    const newer = byRequest || (await there.job.start.mutate({ boardId, frameId, kind: 'graph', source: SAMPLE }));
    expect(await outcome(jobId)).toEqual({ type: 'cancelled', jobId });
    await eventually(() => total('Stopped a task')).toBe(stopped + 1);
    if (newer !== true) expect(await outcome(newer.jobId)).toMatchObject({ type: 'finished' });
  }
});

test('a restore crosses, and keeps as a version what was edited on the other server', async () => {
  const { owner, boardId } = await boardOn(cluster);
  const { id } = await owner.api.version.create.mutate({ boardId, name: 'Before' });
  const session = await openSession(cluster.servers[1], boardId, owner);
  session.board.getMap('meta').set('title', 'Edited there');
  await session.whenSaved();
  const epoch = epochOf(session.board);
  await owner.api.version.restore.mutate({ boardId, versionId: id });
  await eventually(() => epochOf(session.board)).not.toBe(epoch);
  expect((await owner.api.version.list.query({ boardId })).versions.map(({ cause }) => cause)).toContain('replaced');
});

test('revoking a link, and signing out, close sockets on the other server', async () => {
  const { owner, boardId, link } = await boardOn(cluster);
  const editor = await link('editor');
  const [byLink, byAccount] = await Promise.all(
    [editor, owner].map((who) => openSession(cluster.servers[1], boardId, who)),
  );
  await owner.api.share.revoke.mutate({ id: editor.id });
  // Well before the periodic check would find it.
  await expect.poll(() => byLink.state.connection, { timeout: 15_000 }).toBe('denied');
  expect(byAccount.state.connection).toBe('online');
  await owner.api.auth.signOut.mutate();
  await expect.poll(() => byAccount.state.connection, { timeout: 15_000 }).toBe('denied');
});

test('the servers count wrong passwords together, and believe no forwarding header', async () => {
  const { email } = await signUp(cluster.servers[0], 'Guessed');
  const attempt = async (at: number, password: string) =>
    (await post(cluster.servers[at % 2], 'auth.signIn', { email, password }, { 'x-forwarded-for': `192.0.2.${at}` }))
      .status;
  for (let at = 0; at < RATES.signIn.most; at++) expect(await attempt(at, 'wrong')).toBe(401);
  expect([await attempt(0, PASSWORD), await attempt(1, PASSWORD)]).toEqual([429, 429]);
});

test('two owners who leave at once on two servers leave one behind, and an invitation works once', async () => {
  for (let round = 0; round < 5; round++) {
    const { owner, boardId } = await boardOn(cluster);
    const others = await Promise.all(cluster.servers.map((server) => signUp(server, 'Other')));
    const { token } = await owner.api.invitation.create.mutate({ boardId, role: 'editor' });
    const accepted = await Promise.allSettled(others.map(({ api }) => api.invitation.accept.mutate({ token })));
    expect(accepted.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

    const member = others[accepted.findIndex(({ status }) => status === 'fulfilled')];
    await owner.api.member.setRole.mutate({ boardId, userId: member.id, role: 'owner' });
    const leaving = [owner, visitor(cluster.servers[1], member.headers)];
    await Promise.allSettled(leaving.map(({ api }) => api.member.leave.mutate({ boardId })));
    expect(await cluster.db.member.count({ where: { boardId } })).toBe(1);
  }
});

test('an editor who is being removed cannot let themselves back in at that moment', async () => {
  for (let round = 0; round < 5; round++) {
    const { owner, boardId } = await boardOn(cluster);
    const { id: userId, email, api } = await signUp(cluster.servers[1], 'Editor');
    await owner.api.member.add.mutate({ boardId, email, role: 'editor' });
    const grant = { boardId, role: 'editor' } as const;
    const insist = async (attempt: () => Promise<unknown>) => {
      for (let tries = 0; tries < 50; tries++) await attempt();
    };
    await Promise.allSettled([
      insist(() => api.share.create.mutate(grant)),
      insist(() => api.invitation.create.mutate(grant)),
      insist(() => api.member.add.mutate({ ...grant, email })),
      api.board.get.query({ boardId }).then(() => owner.api.member.remove.mutate({ boardId, userId })),
    ]);
    const { shareLink, invitation, member } = cluster.db;
    const where = { boardId };
    expect([
      await shareLink.count({ where }),
      await invitation.count({ where }),
      await member.count({ where }),
    ]).toEqual([0, 0, 1]);
  }
});

test('what SQLite takes, PostgreSQL takes too: one image twice at once, and a NUL in a title', async () => {
  const { owner, boardId } = await boardOn(cluster);
  const upload = { method: 'POST', headers: owner.headers, body: new Uint8Array(await greenImage()) };
  const send = async ({ url }: { url: string }) => (await fetch(`${url}/api/boards/${boardId}/images`, upload)).status;
  expect(await Promise.all([...cluster.servers, ...cluster.servers].map(send))).toEqual([200, 200, 200, 200]);

  const session = await openSession(cluster.servers[0], boardId, owner);
  session.board.getMap('meta').set('title', 'Who\0knows');
  await session.whenSaved();
  const copy = await owner.api.board.duplicate.mutate({ boardId });
  expect((await owner.api.board.get.query({ boardId: copy.id })).title).toBe('Who knows (copy)');
});

test('servers and workers say that they are ready, and give their metrics to the holder of the token', async () => {
  for (const url of [cluster.servers[0].url, cluster.workers[0].url()]) {
    expect(await (await fetch(`${url}/readyz`)).json()).toEqual({
      status: 'ok',
      database: true,
      redis: true,
      workers: true,
    });
    expect((await fetch(`${url}/metrics`)).status).toBe(401);
    const answer = await fetch(`${url}/metrics`, { headers: { authorization: 'Bearer for-prometheus' } });
    expect(await answer.text()).toMatch(/^edgewise_(jobs|tasks)_under_way 0/m);
  }
});
