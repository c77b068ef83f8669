import { createHash, randomBytes } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { addElement } from '@/collab/document/commands/elements';
import { blankSketch } from '@/collab/elements/kinds/registry';
import { boxed } from '@/collab/elements/reshape';
import { addNode } from '@/collab/workroom/commands';
import { packBundle, unpackBundle } from '@/server/boards/bundle';
import { queryDatabase } from '@/tests/server/db/query';
import { newBoard, SAMPLE, TRIANGLES } from '@/tests/server/jobs/jobs-api';
import { greenImage } from '@/tests/support/images';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { openSession } from '@/tests/support/session';

type Entries = Record<string, Uint8Array>;
interface Installation {
  server: TestServer;
  owner: Awaited<ReturnType<typeof signUp>>;
}

let here: Installation;
let there: Installation;
let made: { boardId: string; frameId: string; datasetId: string; imageId: string; unusedImageId: string };
let file: Uint8Array;

const hashOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const call = ({ server, owner }: Installation, path: string, body?: Uint8Array) =>
  fetch(`${server.url}/api/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: owner.headers,
    body: body && Buffer.from(body),
  });
const bytesOf = async (response: Promise<Response>) => new Uint8Array(await (await response).arrayBuffer());
const idOf = async (response: Promise<Response>): Promise<string> => (await (await response).json()).id;

async function install() {
  const server = await startServer();
  return { server, owner: await signUp(server, 'Owner') };
}

beforeAll(async () => {
  [here, there] = await Promise.all([install(), install()]);
});

// Once for all tests, but within the first, since jobs and sessions are waited for by polling.
beforeEach(async () => {
  if (file) return;
  const board = await newBoard(here.server, here.owner);
  const { boardId } = board;
  await here.owner.api.board.rename.mutate({ boardId, title: 'Sieć 网络' });
  const { frameId } = await board.run({ source: await board.upload({ 'triangles.csv': TRIANGLES }) });
  await board.run({ kind: 'graph', source: SAMPLE });
  const [{ id: datasetId }] = await here.owner.api.dataset.list.query({ boardId });
  const imageId = await idOf(call(here, `boards/${boardId}/images`, await greenImage('png')));
  const unusedImageId = await idOf(call(here, `boards/${boardId}/images`, await greenImage('jpeg')));
  const session = await openSession(here.server, boardId, { ...here.owner, withWorkroom: true });
  session.history.change((doc, workroom) => {
    addElement(doc, { ...blankSketch('image'), ...boxed({ x: 90, y: 90 }, { width: 120, height: 80 }), imageId });
    addNode(workroom, 'unshown', 'Added by hand');
  });
  await session.whenSaved();
  made = { boardId, frameId, datasetId, imageId, unusedImageId };
  file = await bytesOf(call(here, `boards/${boardId}/board.edgewise`));
});
afterAll(() => Promise.all([here.server.stop(), there.server.stop()]));

/** The file after a change by someone who knows the format, and so mends the hash of its contents. */
function forged(change: (contents: { datasets: { id: string }[]; images: string[] }, entries: Entries) => unknown) {
  const entries: Entries = unzipSync(file);
  const [contents, manifest] = ['contents.json', 'edgewise.json'].map((name) => JSON.parse(strFromU8(entries[name])));
  change(contents, entries);
  entries['contents.json'] = strToU8(JSON.stringify(contents));
  entries['edgewise.json'] = strToU8(JSON.stringify({ ...manifest, contents: hashOf(entries['contents.json']) }));
  return zipSync(entries, { level: 1 });
}

function added(entries: Entries, bytes: Uint8Array) {
  entries[`blobs/${hashOf(bytes)}`] = bytes;
  return hashOf(bytes);
}

/** The archive's directory says that its last entry unpacks to this many bytes. */
function claiming(archive: Uint8Array, size: number) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return bytes;
}

test.each<[string, () => Uint8Array | Promise<Uint8Array>, RegExp]>([
  ['is cut short', () => file.subarray(0, file.length / 2), /no Edgewise board file/],
  [
    'is a bomb',
    () => claiming(zipSync({ ...unzipSync(file), bomb: randomBytes(2 ** 19) }), 400 * 2 ** 20),
    /unpacks to far more/,
  ],
  ['understates a size', () => claiming(file, 10), /damaged/],
  [
    'has a changed dataset',
    () => forged((_, entries) => entries[`blobs/${made.datasetId}`][40]++),
    /dataset “triangles” is missing or was changed/i,
  ],
  [
    'has the wrong document',
    () => forged((_, entries) => (entries['workroom.yjs'] = entries['board.yjs'])),
    /workroom.yjs/,
  ],
  [
    'has junk for a dataset',
    () => forged(({ datasets }, entries) => (datasets[0].id = added(entries, strToU8('EWDS\x01junk')))),
    /the dataset/,
  ],
  [
    'names a file that it lacks',
    () => forged((_, entries) => Reflect.deleteProperty(entries, `blobs/${hashOf(strToU8(TRIANGLES))}`)),
    /the file “triangles.csv”/,
  ],
  [
    'has a page for an image',
    () => forged(({ images }, entries) => images.push(added(entries, strToU8('<svg onload="x()"/>')))),
    /an image/,
  ],
  [
    'has half an image',
    async () => {
      const half = (await greenImage()).subarray(0, 90);
      return forged(({ images }, entries) => images.push(added(entries, half)));
    },
    /an image/,
  ],
])('a file that %s is refused, and leaves nothing', async (_, make, message) => {
  const counts = () =>
    queryDatabase(there.server, 'SELECT (SELECT count(*) FROM Board) AS boards, count(*) AS blobs FROM Blob');
  const before = await counts();
  const response = await call(there, 'board-files', await make());
  expect([response.status, (await response.json()).error.message]).toEqual([400, expect.stringMatching(message)]);
  expect(await counts()).toEqual(before);
});

test('another installation opens the board whole, and can go on with it', async () => {
  const boardId = await idOf(call(there, 'board-files', file));
  expect(await there.owner.api.board.get.query({ boardId })).toMatchObject({ title: 'Sieć 网络', role: 'owner' });
  const datasets = await there.owner.api.dataset.list.query({ boardId });
  expect(datasets).toHaveLength(2);
  expect(datasets).toEqual(await here.owner.api.dataset.list.query({ boardId: made.boardId }));

  const picture = async (at: Installation, id: string) =>
    (await call(at, `boards/${id}/frames/${made.frameId}.svg`)).text();
  const svg = await picture(there, boardId);
  expect(svg).toContain('xlink:href="data:image/png');
  expect(svg === (await picture(here, made.boardId))).toBe(true);
  expect((await call(there, `boards/${boardId}/images/${made.unusedImageId}`)).status).toBe(404);
  expect(await queryDatabase(there.server, 'SELECT name, hash FROM Upload WHERE boardId = ?', boardId)).toEqual([
    { name: 'triangles.csv', hash: hashOf(strToU8(TRIANGLES)) },
  ]);
  expect(hashOf(await bytesOf(call(there, `boards/${boardId}/board.edgewise`)))).toBe(hashOf(file));

  const { jobId } = await there.owner.api.job.start.mutate({
    boardId,
    frameId: made.frameId,
    kind: 'poster',
    settings: { topic: 'key-players' },
  });
  await expect
    .poll(() => there.owner.api.job.status.query({ boardId, jobId }), { timeout: 30_000 })
    .toMatchObject({ type: 'finished' });
});

test('added to a history, it brings its data, and the version stays small and opens by itself', async () => {
  const { boardId } = await newBoard(there.server, there.owner);
  const versionId = await idOf(call(there, `boards/${boardId}/versions`, file));
  expect(await there.owner.api.dataset.list.query({ boardId })).toHaveLength(2);
  const version = await bytesOf(call(there, `boards/${boardId}/versions/${versionId}.edgewise`));
  expect(Object.keys(unzipSync(version))).toEqual(['edgewise.json', 'board.yjs', 'workroom.yjs']);

  const bare = await idOf(call(there, 'board-files', version));
  expect(await there.owner.api.dataset.list.query({ boardId: bare })).toEqual([]);
  expect((await call(there, `boards/${bare}/frames/${made.frameId}.svg`)).status).toBe(200);
});

test('opening a file needs an account, and a page of this server', async () => {
  const send = async (headers: Record<string, string>) =>
    (await fetch(`${there.server.url}/api/board-files`, { method: 'POST', headers, body: Buffer.from(file) })).status;
  expect([await send({}), await send({ ...there.owner.headers, origin: 'https://example.org' })]).toEqual([401, 403]);
});

test('extras come back as they were given, and a changed one is noticed', async () => {
  const { boardFile } = await unpackBundle(file);
  const extras = { comments: [{ text: '<b>R&D</b> 网络' }] };
  const packed = await packBundle({ boardFile, datasets: [], images: [], extras }, () => Promise.reject());
  expect((await unpackBundle(packed)).extras).toEqual(extras);
  const changed = zipSync({ ...unzipSync(packed), 'comments.json': strToU8('[]') });
  await expect(unpackBundle(changed)).rejects.toThrow('comments.json is missing or was changed');
});
