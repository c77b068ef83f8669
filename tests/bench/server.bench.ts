// The built server with its pages, from the start of its process, on an empty data folder.
import { setTimeout as delay } from 'node:timers/promises';
import { treeOf } from '@/tests/support/processes';
import { startServer } from '@/tests/support/server';
import { report } from './figures';

const RUNS = 5;
/** Long enough for the warm worker to have loaded. */
const SETTLE_MS = 2000;

async function get(url: string) {
  const response = await fetch(url);
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
}

async function measure() {
  const start = performance.now();
  const server = await startServer({ web: true });
  try {
    await get(`${server.url}/healthz`);
    const ready = (performance.now() - start) / 1000;
    await get(server.url);
    const firstPage = (performance.now() - start) / 1000;
    await delay(SETTLE_MS);
    return { ready, firstPage, ...treeOf(server.pid()) };
  } finally {
    await server.stop();
  }
}

const runs: Awaited<ReturnType<typeof measure>>[] = [];
for (let run = 0; run < RUNS; run++) runs.push(await measure());
const median = (key: keyof (typeof runs)[0]) => runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(RUNS / 2)];

report(`Until /healthz answers (median of ${RUNS})`, median('ready'), 's', 3);
report('Until the first page is served', median('firstPage'), 's');
report(`Resident memory after that page, in ${median('processes')} processes`, median('megabytes'), 'MB', 400);
