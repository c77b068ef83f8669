// What the benches in Chromium share: a real server with the built pages, and someone signed in to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import type { Inputs } from '@/app/client/api';
import config from '@/playwright.config.js';
import { edgeList } from '@/tests/support/edge-list';
import { signUp, startServer } from '@/tests/support/server';

export const server = await startServer({ web: true });
export const owner = await signUp(server, 'Bench');
const browser = await chromium.launch(config.use?.launchOptions);

export async function stopAll() {
  await browser.close();
  await server.stop();
}

/** A signed-in window with an empty cache. */
export async function newPage() {
  const context = await browser.newContext({ baseURL: server.url, viewport: config.use?.viewport });
  const [name, value] = owner.cookie.split('=');
  await context.addCookies([{ name, value, url: server.url }]);
  return context.newPage();
}

export const newBoard = async () => (await owner.api.board.create.mutate({})).id;

export async function uploaded(boardId: string, body: string) {
  const address = `${server.url}/api/boards/${boardId}/uploads?name=bench.csv`;
  const upload = await fetch(address, { method: 'POST', headers: owner.headers, body });
  return { type: 'uploads' as const, uploadIds: [(await upload.json()).id] };
}

export async function makeFrame(request: Inputs['job']['start']) {
  const { jobId } = await owner.api.job.start.mutate(request);
  for (;;) {
    const status = await owner.api.job.status.query({ boardId: request.boardId, jobId });
    if (status.type === 'finished') return;
    if (status.type !== 'progress') throw new Error(`The job ended badly: ${JSON.stringify(status)}`);
    await sleep(50);
  }
}

/** A board with one graph frame of so many nodes. */
export async function boardWithGraph(nodes: number) {
  const boardId = await newBoard();
  await makeFrame({ boardId, frameId: 'graph', kind: 'graph', source: await uploaded(boardId, edgeList(nodes)) });
  return boardId;
}

export const nextFrame = (page: Page) =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');

/** Milliseconds of CPU that the page's main thread spends during `work`: on script, and on that, layout and rasterising. */
export async function spentOn<Result>(page: Page, work: () => Promise<Result>) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return ['ScriptDuration', 'TaskDuration'].map(
      (wanted) => 1000 * metrics.find(({ name }) => name === wanted)!.value,
    );
  };
  const before = await read();
  const result = await work();
  const [script, all] = (await read()).map((time, index) => time - before[index]);
  await session.detach();
  return { result, script, all };
}

/** What is left of the page's script heap after a collection. Pixels are no part of it. */
export async function heapMegabytes(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

/** When, by the page's own clock, it first shows this many frames, fully painted and with nothing under way. */
export function timeOfFinish(page: Page, frames: number) {
  return page.evaluate(async (count) => {
    // A frame that is handed to the worker is known to be so only when the canvas has been painted once.
    for (let inARow = 0; ;) {
      const isDone =
        document.querySelectorAll('[aria-label=Outline] article').length === count &&
        document.querySelector('[aria-label=Canvas][aria-busy=false] canvas') &&
        document.fonts.status === 'loaded';
      inARow = isDone ? inARow + 1 : 0;
      if (inARow === 3) return performance.now();
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    }
  }, frames);
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
