// A board of 20 frames of every kind, opened in headless Chromium with an empty cache.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { boxOf } from '@/collab/document/records/frame';
import { centreOf } from '@/compute/geometry';
import { packagePath } from '@/server/paths';
import { onScreen } from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import { edgeList } from '@/tests/support/edge-list';
import {
  heapMegabytes,
  makeFrame,
  median,
  newBoard,
  newPage,
  owner,
  server,
  spentOn,
  stopAll,
  timeOfFinish,
  uploaded,
} from './browser';
import { report } from './figures';
import { pan, play, zoom } from './gestures';

const FRAMES = Number(process.env.EDGEWISE_BENCH_FRAMES ?? 20);
const RUNS = 5;
/** Long enough for the code that is fetched ahead to have come. */
const BACKGROUND_MS = 2000;

async function fullBoard() {
  const boardId = await newBoard();
  const sample = (sampleId: 'les-miserables' | 'us-flights' | 'films') => ({ type: 'sample', sampleId }) as const;
  const frames = [
    { kind: 'comic', source: await uploaded(boardId, readFileSync(packagePath('samples/great-powers.csv'), 'utf8')) },
    { kind: 'chains', source: sample('films') },
    { kind: 'exploration', source: sample('us-flights') },
    { kind: 'graph', source: await uploaded(boardId, edgeList(500)) },
    ...Array.from({ length: 3 }, () => [sample('us-flights'), sample('les-miserables')])
      .flat()
      .map((source) => ({ kind: 'poster', source }) as const),
  ] as const;
  for (let index = 0; index < FRAMES; index++)
    await makeFrame({ boardId, frameId: `frame-${index}`, ...frames[index % frames.length] });
  return boardId;
}

/** Kilobytes of the scripts that were asked for before a moment: as they were sent, and as a client of gzip alone gets them. */
async function scriptsUntil(page: Page, moment: number) {
  const scripts = await page.evaluate(
    (end) =>
      (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name, startTime }) => new URL(name).pathname.endsWith('.js') && startTime < end)
        .map(({ name, encodedBodySize }) => ({ name, encodedBodySize })),
    moment,
  );
  const total = { sent: 0, gzipped: 0 };
  for (const { name, encodedBodySize } of scripts) {
    total.sent += encodedBodySize / 1000;
    total.gzipped += gzipSync(await (await fetch(name)).arrayBuffer()).length / 1000;
  }
  return total;
}

async function open(page: Page, boardId: string) {
  await page.goto(`/b/${boardId}`, { waitUntil: 'commit' });
  return timeOfFinish(page, FRAMES);
}

try {
  const boardId = await fullBoard();
  const { frame } = drawn(await storedBoard(server, owner, boardId));
  const middle = centreOf(boxOf(frame));
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const page = await newPage();
    const { result: cold, all: cpu } = await spentOn(page, () => open(page, boardId));
    // A click on the last frame, which is answered by its inspector.
    const at = await onScreen(page, middle);
    await page.mouse.click(at.x, at.y);
    await page.waitForFunction(() => document.querySelector('[aria-label=Inspector]'));
    const answered = await page.evaluate(() => performance.now());
    await page.waitForTimeout(BACKGROUND_MS);
    const [first, all] = [await scriptsUntil(page, cold), await scriptsUntil(page, Infinity)];
    runs.push({ cold, cpu, answered, first, all, warm: await open(page, boardId) });
    await page.context().close();
  }
  report(`${FRAMES} frames, all painted: the server's first visitor`, runs[0].cold, 'ms');
  report(`  with an empty cache, median of ${RUNS}`, median(runs.map(({ cold }) => cold)), 'ms', 1500);
  report('    CPU of the main thread', median(runs.map(({ cpu }) => cpu)), 'ms');
  report('  the same, until a click has opened the inspector', median(runs.map(({ answered }) => answered)), 'ms');
  report('  on a second visit', median(runs.map(({ warm }) => warm)), 'ms');
  report('  script until they are painted, as sent', median(runs.map(({ first }) => first.sent)), 'kB', 450);
  report('    for a browser that accepts only gzip', median(runs.map(({ first }) => first.gzipped)), 'kB');
  report('    with all that an editor fetches afterwards, as sent', runs[0].all.sent, 'kB');

  const page = await newPage();
  await open(page, boardId);
  await page.waitForTimeout(BACKGROUND_MS);
  report('  script heap', await heapMegabytes(page), 'MB');
  for (const [name, events] of Object.entries({ pan, zoom })) {
    const { rate, script } = await play(page, events({ x: 600, y: 450 }));
    report(`  ${name} over them: frame rate`, rate, 'a second');
    report('    script a frame', script, 'ms', 8);
  }
} finally {
  await stopAll();
}
