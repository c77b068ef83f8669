// The shortcuts that keep large boards quick must leave no trace once the camera rests.
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import type * as Y from 'yjs';
import { finishDrag } from '@/collab/document/commands/finish-drag';
import { framesInOrder } from '@/collab/document/records/frame';
import { readView } from '@/collab/document/records/view';
import { readFrame } from '@/collab/frames/registry';
import { packagePath } from '@/server/paths';
import { expect, SERVER_DOWN, test, type Account } from '@/tests/support/browser';
import {
  cameraOf,
  clickAt,
  colorAt,
  finished,
  inspectorOf,
  layerOf,
  makeSample,
  onScreen,
  pull,
  savedState,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import { edgeList } from '@/tests/support/edge-list';

/** Of 255, as a mean over the pages in view. Skia smooths a path a little differently once it is culled. */
const TOLERANCE = 0.5;

const COMPARER = `
  import { paintShapes } from '@/app/canvas/paint';
  window.differenceFrom = (layer, json) => {
    const { camera, pages } = JSON.parse(json);
    const { width, height } = layer;
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    for (const { position, shapes } of pages) {
      const [x, y] = ['x', 'y'].map((axis) => Math.round(camera[axis]) + position[axis] * camera.zoom);
      context.setTransform(camera.zoom, 0, 0, camera.zoom, x, y);
      paintShapes(context, shapes);
    }
    const [plain, shown] = [context, layer.getContext('2d')].map((each) => each.getImageData(0, 0, width, height).data);
    let [sum, count] = [0, 0];
    for (let at = 0; at < plain.length; at++) {
      if (plain[at | 3] < 255) continue;
      sum += Math.abs(plain[at] - shown[at]);
      count++;
    }
    return sum / count;
  };`;

/** How far the canvas is from the board's shapes, painted whole and in the plain way, `shift` pixels further right. */
async function differenceFrom(page: Page, board: Y.Doc, shift = 0) {
  const { outputFiles } = await build({
    stdin: { contents: COMPARER, resolveDir: packagePath(), loader: 'ts' },
    alias: { '@': packagePath() },
    bundle: true,
    write: false,
  });
  await page.evaluate(outputFiles[0].text);
  const pages = framesInOrder(board).map(({ id, position }) => ({
    position,
    shapes: readFrame(board, id)!.draw().shapes,
  }));
  const camera = await cameraOf(page);
  return layerOf(page, 'frames').evaluate(
    (layer, json): number => Reflect.get(window, 'differenceFrom')(layer, json),
    JSON.stringify({ camera: { ...camera, x: camera.x + shift }, pages }),
  );
}

const expectPlainPicture = (page: Page, board: Y.Doc) =>
  expect.poll(() => differenceFrom(page, board)).toBeLessThan(TOLERANCE);

async function magnify(page: Page, notches: number) {
  await page.keyboard.down('Control');
  for (let notch = 0; notch < notches; notch++) await page.mouse.wheel(0, -25);
  await page.keyboard.up('Control');
}

async function addLargeGraph(server: { url: string }, { api, headers }: Account, boardId: string) {
  const address = `${server.url}/api/boards/${boardId}/uploads?name=large.csv`;
  const upload = await fetch(address, { method: 'POST', headers, body: edgeList(2000) });
  const source = { type: 'uploads' as const, uploadIds: [(await upload.json()).id] };
  await api.job.start.mutate({ boardId, frameId: 'graph', kind: 'graph', source });
}

test('a worker paints a large graph as the plain painter would, through zoom, pan and drag', async ({
  server,
  owner,
}) => {
  const { page, account, boardId } = owner;
  const stored = () => storedBoard(server, account, boardId);
  await addLargeGraph(server, account, boardId);
  await finished(page);
  expect(page.workers()).toHaveLength(1);
  const board = await stored();
  await expectPlainPicture(page, board);
  expect(await differenceFrom(page, board, 1)).toBeGreaterThan(2 * TOLERANCE);

  const hub = drawn(board).node('n0');
  const at = await onScreen(page, hub);
  await page.mouse.move(at.x, at.y);
  await magnify(page, 6);
  await expectPlainPicture(page, board);
  await page.mouse.wheel(-333.3, 77.7);
  await expectPlainPicture(page, board);

  const to = { x: hub.x - 90, y: hub.y + 40 };
  await pull(page, hub, to);
  await expect.poll(() => colorAt(page, to, 'previews')).toBe(hub.color);
  await expect.poll(() => colorAt(page, hub)).not.toBe(hub.color);
  await page.mouse.up();
  await expect.poll(async () => drawn(await stored()).node('n0').x).toBeLessThan(hub.x - 80);
  await expectPlainPicture(page, await stored());
  expect(await colorAt(page, to)).toBe(hub.color);
  expect(await colorAt(page, to, 'previews')).toBeNull();
});

test('a large graph is still painted when its worker cannot be fetched', async ({ server, owner }) => {
  const { page, account, boardId } = owner;
  await page.evaluate(() => {
    window.Worker = new Proxy(Worker, { construct: (Real) => new Real('/_next/static/absent.js') });
  });
  const warning = page.waitForEvent('console', (message) => message.text().includes('the worker failed'));
  await addLargeGraph(server, account, boardId);
  await warning;
  await finished(page);
  await expectPlainPicture(page, await storedBoard(server, account, boardId));
});

test('many posters are kept as sheets, which follow a zoom and an edit', async ({ server, owner }) => {
  const { page, account, boardId } = owner;
  const stored = () => storedBoard(server, account, boardId);
  for (const [index, frameId] of ['one', 'two', 'three'].entries()) {
    const source = { type: 'sample', sampleId: 'us-flights' } as const;
    await account.api.job.start.mutate({ boardId, frameId, kind: 'poster', source });
    await finished(page, index + 1);
  }
  await page.reload();
  await finished(page, 3);
  await expectPlainPicture(page, await stored());
  await page.mouse.move(600, 450);
  await magnify(page, 1);
  await expectPlainPicture(page, await stored());

  // A colleague moves every node of one poster.
  const moved = await storedBoard(server, account, boardId, async (board) => {
    const before = await differenceFrom(page, board);
    const items = readView(board, 'two')!.ids.map((id) => ({ type: 'node', frameId: 'two', id }) as const);
    const old = await stored();
    finishDrag(board, { items, dx: 40, dy: 0 });
    await expect.poll(() => differenceFrom(page, old)).toBeGreaterThan(before + TOLERANCE);
  });
  await expectPlainPicture(page, moved);
});

test('an editor’s panels are fetched ahead, and open while the server is away', async ({
  server,
  owner,
  expectErrors,
}) => {
  const { page, account, boardId } = owner;
  expectErrors(SERVER_DOWN);
  await makeSample(page);
  const valjean = drawn(await storedBoard(server, account, boardId)).node('Valjean');
  await page.goto('about:blank');
  const underWay = new Set();
  page.on('request', (request) => underWay.add(request));
  page.on('requestfinished', (request) => underWay.delete(request));
  const inspectorCode = page.waitForResponse(
    async (response) => response.url().endsWith('.js') && (await response.text()).includes('Name of the frame'),
  );
  await page.goto(`/b/${boardId}`);
  await inspectorCode;
  await expect.poll(() => underWay.size).toBe(0);
  await server.stop('SIGKILL');
  try {
    await expect(savedState(page)).toHaveText('Offline');
    await clickAt(page, valjean);
    await expect(inspectorOf(page).getByRole('heading').first()).toHaveText('Valjean');
  } finally {
    await server.restart();
  }
});

test('scripts are sent as Brotli to those who accept it, and else as gzip', async ({ server }) => {
  const [, script] = /src="(\/_next\/static\/chunks\/shell-[^"]+\.js)"/.exec(await (await fetch(server.url)).text())!;
  const answers = await Promise.all(
    ['gzip, deflate, br, zstd', 'gzip'].map((accepted) =>
      fetch(server.url + script, { headers: { 'accept-encoding': accepted } }),
    ),
  );
  expect(answers.map(({ headers }) => headers.get('content-encoding'))).toEqual(['br', 'gzip']);
  for (const { headers } of answers) {
    expect(headers.get('content-type')).toContain('javascript');
    expect(headers.get('vary')).toContain('Accept-Encoding');
    expect(headers.get('cache-control')).toContain('immutable');
  }
  expect(await answers[0].text()).toBe(await answers[1].text());
});
