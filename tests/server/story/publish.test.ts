import { once } from 'node:events';
import sharp from 'sharp';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { addElement } from '@/collab/document/commands/elements';
import { changeOwnLook } from '@/collab/document/records/own-look';
import { texts } from '@/collab/document/records/text';
import { replaceRichText } from '@/collab/document/rich-text';
import { blankSketch } from '@/collab/elements/kinds/registry';
import { pagesOf } from '@/collab/elements/pages';
import { CLOSED } from '@/collab/story/script';
import { changeStep, listSteps, writeNote } from '@/collab/story/steps';
import { FRAME, runJob } from '@/tests/server/boards/posters';
import { SPOT } from '@/tests/support/reviews';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { eventually, openSession } from '@/tests/support/session';

const HEADLINE = '</script><b>R&D</b> "ties"';
const PAIRS = ['12', '23', '31', '34', '45', '56', '64', '67'];
const FILES = {
  'nodes.csv': `id,label,informant\n${[...'1234567'].map((n) => `SECRET-id-${n},${n === '7' ? 'SECRET-name' : `Person ${n}`},SECRET-value-${n}`).join('\n')}`,
  'edges.csv': `source,target,memo\n${PAIRS.map(([a, b]) => `SECRET-id-${a},SECRET-id-${b},SECRET-memo`).join('\n')}`,
};

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;
let session: Awaited<ReturnType<typeof openSession>>;
let boardId: string;

async function retitle(text: string) {
  const { content } = texts.inFrame(session.board, FRAME).find(({ role }) => role === 'headline')!;
  session.history.change(() => replaceRichText(content, [[{ text }]]));
  await session.whenSaved();
}

beforeAll(async () => {
  server = await startServer();
  owner = await signUp(server, 'SECRET-author');
  boardId = (await owner.api.board.create.mutate({ title: 'SECRET-title' })).id;
  const uploadIds = [];
  for (const [name, body] of Object.entries(FILES))
    uploadIds.push(
      (
        await (
          await fetch(`${server.url}/api/boards/${boardId}/uploads?name=${name}`, {
            method: 'POST',
            headers: owner.headers,
            body,
          })
        ).json()
      ).id,
    );
  await runJob(owner, boardId, uploadIds);
  const { jobId } = await owner.api.job.start.mutate({
    boardId,
    frameId: 'scratch',
    kind: 'chains',
    source: { type: 'sample', sampleId: 'films' },
  });
  await owner.api.comment.create.mutate({ boardId, anchor: SPOT, body: 'SECRET-comment' });
  await vi.waitUntil(async () => (await owner.api.job.status.query({ boardId, jobId })).type === 'finished', {
    timeout: 50_000,
  });
});
afterAll(() => server.stop());

beforeEach(async () => {
  session = await openSession(server, boardId, { ...owner, withWorkroom: true });
  await retitle('SECRET-deleted');
  session.history.change((board, workroom) => {
    const note = { ...blankSketch('note'), place: { frameId: null, x: -500, y: 0 }, size: { width: 200, height: 200 } };
    addElement(board, note, [[{ text: 'SECRET-sticky' }]]);
    changeOwnLook(board, FRAME, 'node', 'SECRET-id-7', { label: 'A source' });
    writeNote(workroom, `${FRAME}/overview`, 'SECRET-note');
    for (const { id, frameId } of listSteps(board, pagesOf(board)))
      changeStep(board, id, { skipped: frameId === 'scratch' });
  });
  await retitle(HEADLINE);
});

const textAt = async (url: string, init?: RequestInit) => (await fetch(url, init)).text();
const own = (path: string) => fetch(`${server.url}/api/boards/${boardId}/${path}`, { headers: owner.headers });

async function listen(url: string, headers = {}) {
  const socket = new WebSocket(url.replace('http', 'ws'), { headers });
  const heard: string[] = [];
  socket.on('message', (data) => heard.push(String(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return { socket, heard, closed, cue: () => JSON.parse(heard.at(-1) ?? '{}').cue };
}

test('the bytes that are sent hold what is drawn, and nothing else', async () => {
  const { url } = await owner.api.publication.publish.mutate({ boardId });
  const [audience, presenter] = [
    await listen(`${url}/live`),
    await listen(`${server.url}/live/${boardId}`, owner.headers),
  ];
  presenter.socket.send(JSON.stringify({ stepId: `${FRAME}/overview`, note: 'SECRET-extra' }));
  await eventually(audience.cue).toEqual({ stepId: `${FRAME}/overview` });
  const [page, preview] = [await fetch(url), Buffer.from(await (await fetch(`${url}/preview.png`)).arrayBuffer())];
  const [html, file] = [await page.text(), await (await own('story.html')).text()];
  const film = pagesOf(session.board)[1].scene!.chains![0].name;
  for (const sent of [html, file, JSON.stringify([...page.headers]), audience.heard.join(), preview.toString('latin1')])
    expect(sent.match(new RegExp(`SECRET-\\w+|${boardId}|${film}`, 'g'))).toBeNull();

  expect(html).toContain('<h1 dir="auto">&#60;/script&#62;&#60;b&#62;R&#38;D&#60;/b&#62; &#34;ties&#34;</h1>');
  expect([html.match(/<\/script>/g)!.length, html.includes('<b>R')]).toEqual([2, false]);
  for (const name of ['Person 3', 'A source']) expect(html).toContain(`"name":"${name}"`);
  expect(file.match(/(src|href)="(?!data:)|"venue":.../g)).toEqual(['"venue":{}}']);
  expect(await sharp(preview).metadata()).toMatchObject({ width: 1200, height: 630 });
  expect([page.headers.get('X-Frame-Options'), (await own('present')).headers.get('X-Frame-Options')]).toEqual([
    null,
    'DENY',
  ]);
  presenter.socket.close();
  await eventually(audience.cue).toBeNull();
});

test('notes and the right to present are for editors alone', async () => {
  const { url } = await owner.api.publication.publish.mutate({ boardId });
  const { token } = await owner.api.share.create.mutate({ boardId, role: 'commenter' });
  expect(await (await own('present')).text()).toContain('SECRET-note');
  expect(await textAt(`${server.url}/api/boards/${boardId}/present?token=${token}`)).not.toContain('SECRET');
  const watcher = await listen(`${url}/live`);
  for (const address of [`${url}/live`, `${server.url}/live/${boardId}?token=${token}`]) {
    const { socket, closed } = await listen(address);
    socket.send(JSON.stringify({ stepId: 'forged' }));
    // Long enough for a cue that was taken to be passed on.
    setTimeout(() => socket.close(), 150);
    await closed;
  }
  const presenter = await listen(`${server.url}/live/${boardId}`, owner.headers);
  for (const message of ['{junk', '{"stepId":"real"}']) presenter.socket.send(message);
  await eventually(watcher.cue).toEqual({ stepId: 'real' });
  expect(watcher.heard.join()).not.toContain('forged');
  presenter.socket.close();
});

test('it stays frozen until it is published again, at the same address', async () => {
  const { url } = await owner.api.publication.publish.mutate({ boardId });
  const audience = await listen(`${url}/live`);
  await retitle('A later headline');
  expect(await textAt(url)).not.toContain('A later headline');
  expect(await owner.api.publication.publish.mutate({ boardId })).toMatchObject({ url });
  expect(await textAt(url)).toContain('A later headline');
  expect(await audience.closed).toBe(CLOSED.republished);
});

test('a password guards the page, its preview and its socket, and guessing is slowed', async () => {
  const { url } = await owner.api.publication.publish.mutate({ boardId });
  const earlier = await listen(`${url}/live`);
  await owner.api.publication.protect.mutate({ boardId, password: 'candlesticks' });
  const give = (password: string) => fetch(url, { method: 'POST', body: new URLSearchParams({ password }) });
  expect(await earlier.closed).toBe(CLOSED.refused);
  expect(await textAt(url)).not.toContain('Person');
  expect((await fetch(`${url}/preview.png`)).status).toBe(404);
  await expect(listen(`${url}/live`)).rejects.toThrow('404');

  const opened = await give('candlesticks');
  const headers = { cookie: opened.headers.getSetCookie()[0].split(';')[0] };
  expect(await opened.text()).toContain('Person');
  expect(await textAt(url, { headers })).toContain('Person');
  await owner.api.publication.protect.mutate({ boardId, password: 'another one' });
  expect(await textAt(url, { headers })).not.toContain('Person');
  const statuses = await Promise.all(Array.from({ length: 12 }, async () => (await give('a guess')).status));
  expect(statuses.sort()).toEqual([...Array(10).fill(403), 429, 429]);
});

test('it ends when it expires, is revoked or its board is trashed', async () => {
  const { url } = await owner.api.publication.publish.mutate({ boardId, password: null });
  const status = async () => (await fetch(url)).status;
  await owner.api.publication.protect.mutate({ boardId, expiresAt: new Date(Date.now() + 1500).toISOString() });
  await eventually(status).toBe(404);
  await owner.api.publication.protect.mutate({ boardId, expiresAt: null });
  await owner.api.board.trash.mutate({ boardId });
  expect(await status()).toBe(404);
  await owner.api.board.restore.mutate({ boardId });
  expect(await status()).toBe(200);
  await owner.api.publication.revoke.mutate({ boardId });
  expect((await owner.api.publication.publish.mutate({ boardId })).url).not.toBe(url);
  expect(await status()).toBe(404);
});

test('the presentation is one PDF, with a page for each step', async () => {
  const steps = listSteps(session.board, pagesOf(session.board)).filter(({ skipped }) => !skipped);
  const pdf = Buffer.from(await (await own('story.pdf')).arrayBuffer()).toString('latin1');
  expect(steps.length).toBeGreaterThan(1);
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(steps.length);
});
