import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { DEEPEST_NESTING, RATES } from '@/server/limits';
import { newBoard } from '@/tests/server/jobs/jobs-api';
import { furnish, signIn, type Keys } from '@/tests/support/installation';
import { PASSWORD, post, signUp, startServer, visitor, type TestServer } from '@/tests/support/server';
import { stockClient } from '@/tests/support/session';

let server: TestServer;
let keys: Keys;

beforeAll(async () => {
  server = await startServer({ env: { EDGEWISE_LOG_LEVEL: 'debug', EDGEWISE_TRUSTED_PROXIES: 'loopback' } });
  keys = await furnish(server, ['poster']);
});
afterAll(() => server.stop());

const from = (address: string) => ({ 'x-forwarded-for': address });

test('wrong passwords lock out their sender alone, who cannot pose as another address', async () => {
  const { email } = await signUp(server, 'Guessed');
  const attempt = async (password: string, address: string) =>
    (await post(server, 'auth.signIn', { email, password }, from(address))).status;
  const guesses = Array.from({ length: RATES.signIn.most + 3 }, (_, at) => attempt('wrong', `2001:db8::${at + 1}`));
  expect((await Promise.all(guesses)).sort()).toEqual([...Array(RATES.signIn.most).fill(401), 429, 429, 429]);
  expect(await attempt(PASSWORD, '192.0.2.7, 2001:db8::99')).toBe(429);
  for (let time = 0; time <= RATES.signIn.most; time++) expect(await attempt(PASSWORD, '192.0.2.7')).toBe(200);
});

test('setup codes and invitations cannot be guessed at will', async () => {
  const account = { name: 'N', email: 'n@example.org', password: PASSWORD, invitation: 'guessed' };
  const attempt = async () => (await post(server, 'auth.signUp', account, from('192.0.2.8'))).status;
  const statuses = await Promise.all(Array.from({ length: RATES.signUp.most + 1 }, attempt));
  expect(statuses.sort()).toEqual([...Array(RATES.signUp.most).fill(404), 429]);
});

test('a link starts only so many jobs, and its board goes on', async () => {
  const owner = await signUp(server, 'Owner');
  const board = await newBoard(server, owner);
  const { headers } = await board.link('editor');
  const request = { boardId: board.boardId, frameId: 'missing', revision: { type: 'recheck' } };
  const attempt = async (by: Record<string, string>) => (await post(server, 'job.revise', request, by)).status;
  const statuses = await Promise.all(Array.from({ length: RATES.jobs.most + 1 }, () => attempt(headers)));
  expect(statuses.sort()).toEqual([...Array(RATES.jobs.most).fill(400), 429]);
  expect(await attempt(owner.headers)).toBe(400);
});

test('input that is nested too deep is refused with its cause', async () => {
  const deep = JSON.parse('['.repeat(DEEPEST_NESTING) + ']'.repeat(DEEPEST_NESTING));
  const response = await post(server, 'board.create', { deep }, { cookie: keys.cookie });
  expect([response.status, (await response.json()).error.message]).toEqual([400, expect.stringContaining('nested')]);
});

test('only a published page may be framed, and no answer lets its address out as a referrer', async () => {
  const board = `/api/boards/${keys.boardId}`;
  for (const path of [`/p/${keys.published}`, `${board}/present`, `${board}/images/${keys.imageId}`, '/trpc/auth.me']) {
    const { status, headers } = await fetch(server.url + path, { headers: { cookie: keys.cookie } });
    expect([status, headers.get('referrer-policy')]).toEqual([200, 'no-referrer']);
    expect(headers.get('content-security-policy')).toContain(`default-src 'none'`);
    expect(headers.has('x-frame-options'), path).toBe(!path.startsWith('/p/'));
  }
});

test('an editor can look a published address up again, and revoking ends the addresses of all editors', async () => {
  const { boardId } = keys;
  const [first, second] = [visitor(server, { cookie: keys.cookie }), await signIn(server, keys)];
  const addressFor = async ({ api }: typeof first) => (await api.publication.get.query({ boardId }))!.url;
  expect(await addressFor(first)).toBe(`${server.url}/p/${keys.published}`);
  const urls = [await addressFor(first), await addressFor(second)];
  const statuses = () => Promise.all(urls.map(async (url) => (await fetch(url)).status));
  expect(await statuses()).toEqual([200, 200]);
  await second.api.publication.revoke.mutate({ boardId });
  keys.published = (await first.api.publication.publish.mutate({ boardId })).token;
  expect(await statuses()).toEqual([404, 404]);
});

test('addresses in files, images and documents are never fetched', async () => {
  const asked: unknown[] = [];
  const mock = createServer((request, response) => response.end(void asked.push(request.url)));
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void mock.close());
  const lure = `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;
  const owner = await signUp(server, 'Owner');
  const board = await newBoard(server, owner);
  const send = (path: string, body: string) =>
    fetch(`${server.url}/api/boards/${board.boardId}/${path}`, { method: 'POST', headers: owner.headers, body });

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99"><image href="${lure}/i.png"/></svg>`;
  expect((await send('images', svg)).status).toBe(400);
  await send('style', svg);
  const graph = '<graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph>';
  const xml = `<!DOCTYPE graphml SYSTEM "${lure}/g.dtd"><graphml>${graph}</graphml>`;
  await board.run({ kind: 'graph', source: await board.upload({ 'g.graphml': xml }) });
  const table = `source,target\n${lure}/a,${lure}/b\n${lure}/b,${lure}/c`;
  const { frameId, outcome } = await board.run({ kind: 'graph', source: await board.upload({ 't.csv': table }) });
  expect(outcome.type).toBe('finished');
  for (const format of ['png', 'pdf']) {
    const address = `${server.url}/api/boards/${board.boardId}/frames/${frameId}.${format}`;
    expect((await fetch(address, { headers: owner.headers })).status).toBe(200);
  }
  await fetch(`${lure}/own`);
  expect(asked).toEqual(['/own']);
});

test('metrics count what happens, and are not for everyone', async () => {
  const text = await (await fetch(`${server.url}/metrics`)).text();
  expect(text).toMatch(/^edgewise_job_seconds_count\{outcome="finished"\} [1-9]/m);
  expect(text).toMatch(/^edgewise_edit_save_seconds_count [1-9]/m);
  expect(text).toMatch(/^process_resident_memory_bytes [1-9]/m);
  expect((await fetch(`${server.url}/metrics`, { headers: from('192.0.2.1') })).status).toBe(401);
  expect(await (await fetch(`${server.url}/readyz`)).json()).toEqual({ status: 'ok', database: true });
});

test('no token and no password is in the database or the log, whose lines are all JSON', async () => {
  (await stockClient(server, keys.boardId, { headers: {}, token: keys.link })).provider.ws!.send('garbage');
  await fetch(`${server.url}/api/boards/${keys.boardId}/nothing?token=${keys.link}`);
  await server.stop('SIGTERM');
  const stored = readFileSync(`${server.data}/edgewise.db`);
  const [code] = /\w{4}-\w{4}-\w{4}/.exec(server.output())!;
  expect(stored.includes(keys.email)).toBe(true);
  for (const secret of [keys.link, keys.invitation, keys.published, keys.cookie.split('=')[1], PASSWORD, code]) {
    expect([stored.includes(secret), server.log().includes(secret)]).toEqual([false, false]);
  }
  const lines = server.log().trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).msg)).toContain('Stopped');
});
