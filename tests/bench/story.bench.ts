// A published poster, opened by a stranger with an empty cache.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium } from '@/scripts/chromium.js';
import { packagePath } from '@/server/paths';
import { signUp, startServer } from '@/tests/support/server';
import { medianMs, report } from './figures';

/** In milliseconds and bytes a second. */
const LINES = {
  loopback: undefined,
  '1.6 Mbit/s with 150 ms of latency': { latency: 150, downloadThroughput: 200_000 },
};

const server = await startServer();
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const { api } = await signUp(server, 'Bench');
  const { id: boardId } = await api.board.create.mutate({});
  const source = { type: 'sample', sampleId: 'les-miserables' } as const;
  const { jobId } = await api.job.start.mutate({ boardId, frameId: 'poster', kind: 'poster', source });
  while ((await api.job.status.query({ boardId, jobId })).type === 'progress');
  report('Publishing Les Misérables', await medianMs(3, () => api.publication.publish.mutate({ boardId })), 'ms');
  const { url } = (await api.publication.get.query({ boardId }))!;

  for (const [name, line] of Object.entries(LINES)) {
    const times = [];
    for (let run = 0; run < 5; run++) {
      const page = await browser.newPage();
      const tools = await page.context().newCDPSession(page);
      await tools.send('Network.enable');
      if (line) await tools.send('Network.emulateNetworkConditions', { offline: false, uploadThroughput: -1, ...line });
      await page.goto(url);
      // The second frame starts once the first, with the picture and its fonts, is painted.
      times.push(
        await page.evaluate<number>(
          'document.fonts.ready.then(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now())))))',
        ),
      );
      await page.close();
    }
    report(`Its first picture, on ${name}`, times.sort((a, b) => a - b)[2], 'ms', 1000);
  }
  report('Its script, compressed', gzipSync(readFileSync(packagePath('dist/player.js'))).length / 1000, 'kB', 200);
  report('The whole page, compressed', Number((await fetch(url)).headers.get('Content-Length')) / 1000, 'kB');
} finally {
  await browser.close();
  await server.stop();
}
