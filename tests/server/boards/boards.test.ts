import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { LONGEST_TITLE, UNTITLED } from '@/collab/document/records/meta';
import { queryDatabase } from '@/tests/server/db/query';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { addPoster, FRAME, runJob } from './posters';

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;

beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());
beforeEach(async () => void (owner = await signUp(server, 'Owner')));

const create = async (title?: string) => (await owner.api.board.create.mutate({ title })).id;
const titles = async (trashed?: boolean) => (await owner.api.board.list.query({ trashed })).map(({ title }) => title);
const download = (boardId: string, file: string, headers: Record<string, string> = owner.headers) =>
  fetch(`${server.url}/api/boards/${boardId}/frames/${file}`, { headers });
const ISO_DATE = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);

test("the list has the caller's boards, the latest edit first", async () => {
  await (await signUp(server, 'Outsider')).api.board.create.mutate({ title: 'Not mine' });
  const boardId = await create('First');
  await create(' ');
  expect(await titles()).toEqual([UNTITLED, 'First']);

  const title = `'); DROP TABLE "Board"; <b>网络 🕸`;
  await owner.api.board.rename.mutate({ boardId, title });
  expect(await owner.api.board.list.query()).toEqual([
    { id: boardId, title, role: 'owner', editedAt: ISO_DATE, trashedAt: null },
    expect.objectContaining({ title: UNTITLED }),
  ]);
});

test('a title that is too long is refused, not cut', async () => {
  await expect(create('x'.repeat(LONGEST_TITLE + 1))).rejects.toThrow('The title can have at most 200 characters.');
  expect(await titles()).toEqual([]);
});

test('a board goes to the trash and comes back', async () => {
  const boardId = await create('Draft');
  await owner.api.board.trash.mutate({ boardId });
  expect(await titles()).toEqual([]);
  expect(await owner.api.board.list.query({ trashed: true })).toMatchObject([{ id: boardId, trashedAt: ISO_DATE }]);
  await owner.api.board.restore.mutate({ boardId });
  expect([await titles(), await titles(true)]).toEqual([['Draft'], []]);
});

test('a copy has the poster, its dataset and its file, no links, and a life of its own', async () => {
  const original = await create('Story');
  await addPoster(server, owner, original);
  await owner.api.share.create.mutate({ boardId: original, role: 'editor' });
  const { id: copy } = await owner.api.board.duplicate.mutate({ boardId: original });

  const pictureOf = async (boardId: string) => (await download(boardId, `${FRAME}.svg`)).text();
  expect((await pictureOf(copy)) === (await pictureOf(original))).toBe(true);
  const datasets = await owner.api.dataset.list.query({ boardId: original });
  expect(await owner.api.dataset.list.query({ boardId: copy })).toEqual(datasets);
  expect(await queryDatabase(server, 'SELECT name, datasetId FROM Upload WHERE boardId = ?', copy)).toEqual([
    { name: 'triangles.csv', datasetId: datasets[0].id },
  ]);
  expect(await owner.api.share.list.query({ boardId: copy })).toEqual([]);

  await owner.api.board.trash.mutate({ boardId: original });
  await runJob(owner, copy);
  expect([await titles(), await titles(true)]).toEqual([['Story (copy)'], ['Story']]);
});

test('the copy of a long title is marked too, and no character is cut in half', async () => {
  await owner.api.board.duplicate.mutate({ boardId: await create('🕸'.repeat(LONGEST_TITLE / 2)) });
  expect((await titles())[0]).toBe(`${'🕸'.repeat(96)} (copy)`);
});

describe('exports', () => {
  let boardId: string;
  beforeEach(async () => {
    boardId = await create();
    await addPoster(server, owner, boardId);
  });

  test('an SVG is a sandboxed attachment, which a token in the address opens too', async () => {
    const { token } = await owner.api.share.create.mutate({ boardId, role: 'viewer' });
    const response = await download(boardId, `${FRAME}.svg?token=${token}`, {});
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'image/svg+xml',
      'content-disposition': expect.stringMatching(/^attachment; filename=".+\.svg"/),
      'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
    });
    expect(/<svg[^]*Flo/.test(await response.text())).toBe(true);
  });

  test('a PNG grows with its scale', async () => {
    async function widthAt(scale: number) {
      const png = Buffer.from(await (await download(boardId, `${FRAME}.png?scale=${scale}`)).arrayBuffer());
      expect(png.toString('latin1', 1, 4)).toBe('PNG');
      return png.readUInt32BE(16);
    }
    expect((await widthAt(0.5)) / (await widthAt(0.25))).toBeCloseTo(2, 1);
  });

  test('a bad scale and a missing frame are named', async () => {
    const cases = [
      [`${FRAME}.png?scale=big`, 400, /scale/],
      [`${FRAME}.png?scale=0`, 400, /scale/],
      [`${FRAME}.png?scale=1000`, 400, /scale/],
      [`${FRAME}.pdf?paper=a9`, 400, /paper must be one of: a5/],
      [`${FRAME}.jpg?paper=a2&dpi=900`, 400, /dpi/],
      ['gone.svg', 404, /no such frame/],
    ] as const;
    for (const [file, status, message] of cases) {
      const response = await download(boardId, file);
      expect([response.status, await response.json()]).toEqual([
        status,
        { error: { message: expect.stringMatching(message) } },
      ]);
    }
  });
});
