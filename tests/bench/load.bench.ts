// 200 editors on 20 boards for ten minutes, an edit a second each. EDGEWISE_BENCH_SECONDS shortens it, and
// EDGEWISE_BENCH_CLUSTER=1 spreads each board's editors over two servers on PostgreSQL and Redis.
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { pino } from 'pino';
import * as Y from 'yjs';
import { openDatabaseFile } from '@/server/db/database';
import { openPostgres } from '@/server/db/postgres';
import { loadDocument } from '@/server/rooms/stored-document';
import { startCluster } from '@/tests/support/cluster';
import { signUp, startServer } from '@/tests/support/server';
import { joinAsEditor, Times } from './editors';
import { report } from './figures';

const [BOARDS, EDITORS, PER_SECOND, SAMPLES] = [20, 10, 1, 60];
const SECONDS = Number(process.env.EDGEWISE_BENCH_SECONDS ?? 600);

const cluster = process.env.EDGEWISE_BENCH_CLUSTER ? await startCluster({ workers: 0 }) : undefined;
const servers = cluster?.servers ?? [await startServer()];

/** Summed over the servers. */
async function metric(name: string) {
  const texts = await Promise.all(servers.map(async ({ url }) => (await fetch(`${url}/metrics`)).text()));
  return texts.reduce((sum, text) => sum + Number(new RegExp(`^${name} (.*)`, 'm').exec(text)![1]), 0);
}

const median = (values: number[]) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

try {
  const owner = await signUp(servers[0], 'Owner');
  const saved = new Times();
  const boards = [];
  for (let count = 0; count < BOARDS; count++) {
    const { id } = await owner.api.board.create.mutate({});
    const join = (at: number) =>
      joinAsEditor(`${servers[at % servers.length].url}/sync/${id}`, owner.headers, { saved });
    boards.push({ id, editors: await Promise.all(Array.from({ length: EDITORS }, (_, at) => join(at))) });
  }
  const editors = boards.flatMap((board) => board.editors);
  const cpuBefore = await metric('process_cpu_seconds_total');
  const editing = Promise.all(editors.map((editor, seed) => editor.edit(PER_SECOND, SECONDS, seed + 1)));
  const megabytes = [];
  while (megabytes.length < SAMPLES) {
    await delay((1000 * SECONDS) / SAMPLES);
    megabytes.push((await metric('process_resident_memory_bytes')) / 1e6);
  }
  await editing;
  const cpu = (await metric('process_cpu_seconds_total')) - cpuBefore;
  await delay(3000);

  const db = await (cluster
    ? openPostgres(cluster.env.DATABASE_URL, pino({ level: 'silent' }))
    : openDatabaseFile(`${servers[0].data}/edgewise.db`));
  const contentOf = (doc: Y.Doc) => [Y.decodeStateVector(Y.encodeStateVector(doc)), doc.getMap('moves').toJSON()];
  let differing = 0;
  for (const board of boards) {
    const stored = contentOf((await loadDocument(db, { boardId: board.id, name: 'board' })).doc);
    differing += board.editors.filter(({ doc }) => !isDeepStrictEqual(contentOf(doc), stored)).length;
  }
  await db.$disconnect();
  const unconfirmed = editors.reduce((sum, editor) => sum + editor.unconfirmed(), 0);
  for (const editor of editors) editor.close();

  console.log(`  ${editors.length} editors, ${SECONDS} s, ${saved.total} edits, ${cluster ? 'two servers' : 'SQLite'}`);
  report("Editors whose document differs from the database's", differing, 'editors', 1);
  report('Edits that were never confirmed', unconfirmed, 'edits', 1);
  report('From an edit to its confirmed commit: median', saved.quantile(0.5), 'ms');
  report('The same, p99', saved.quantile(0.99), 'ms', 100);
  report("The servers' CPU, of one core", (100 * cpu) / SECONDS, '%');
  for (let fifth = 0; fifth < 5; fifth++) {
    const samples = megabytes.slice((fifth * SAMPLES) / 5, ((fifth + 1) * SAMPLES) / 5);
    report(`Their resident memory, median of fifth ${fifth + 1}`, median(samples), 'MB');
  }
  if (differing + unconfirmed > 0) process.exitCode = 1;
} finally {
  await (cluster ?? servers[0]).stop();
}
