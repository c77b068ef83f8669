// What a board costs in the database and in a server's memory, for sizing an installation.
import { statSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type * as Y from 'yjs';
import { openDatabaseFile } from '@/server/db/database';
import { loadDocument } from '@/server/rooms/stored-document';
import { startCluster } from '@/tests/support/cluster';
import { hasDaemons, query } from '@/tests/support/daemons';
import { signUp, startServer } from '@/tests/support/server';
import { newBoard } from '@/tests/server/jobs/jobs-api';
import { createRandom } from '@/compute/random';
import { report } from './figures';

const [BOARDS, NODES, EDGES, VERSIONS, COPIES] = [12, 500, 2000, 10, 100];

/** Each board has a network of its own, so that no two share a file. */
async function fill(server: Parameters<typeof newBoard>[0], bytesInUse: () => Promise<number>) {
  const owner = await signUp(server, 'Owner');
  const before = await bytesInUse();
  let boardId = '';
  for (let seed = 1; seed <= BOARDS; seed++) {
    const random = createRandom(seed);
    const node = () => `Person ${Math.floor(NODES * random() ** 2)}`;
    const table = `source,target\n${Array.from({ length: EDGES }, () => `${node()},${node()}`).join('\n')}`;
    const board = await newBoard(server, owner);
    ({ boardId } = board);
    const source = await board.upload({ 'ties.csv': table });
    for (const kind of ['poster', 'graph']) {
      const { jobId } = await board.start({ kind, source });
      while ((await board.status(jobId)).type === 'progress') await delay(50);
    }
    for (let version = 0; version < VERSIONS; version++) {
      await owner.api.board.rename.mutate({ boardId, title: `Draft ${version}` });
      await owner.api.version.create.mutate({ boardId, name: `Draft ${version}` });
    }
  }
  return { boardId, kilobytes: ((await bytesInUse()) - before) / BOARDS / 1000 };
}

console.log(`  A board: ${EDGES} edges with their file, a poster, a graph and ${VERSIONS} versions`);
const server = await startServer();
try {
  const file = `${server.data}/edgewise.db`;
  const db = await openDatabaseFile(file);
  const { boardId, kilobytes } = await fill(server, async () => {
    await db.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`;
    return statSync(file).size;
  });
  report('In SQLite', kilobytes, 'kB');

  setFlagsFromString('--expose-gc');
  const heap = () => (runInNewContext('gc')(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const copies: Y.Doc[] = [];
  const [before, start] = [heap(), performance.now()];
  while (copies.length < 2 * COPIES) {
    for (const name of ['board', 'workroom'] as const) copies.push((await loadDocument(db, { boardId, name })).doc);
  }
  report('Loading it', (performance.now() - start) / COPIES, 'ms');
  report('In memory while it is open', (2 * (heap() - before)) / copies.length / 1000, 'kB');
  await db.$disconnect();
} finally {
  await server.stop();
}

if (hasDaemons()) {
  const cluster = await startCluster({ workers: 1 });
  const size = async () =>
    Number((await query(cluster.env.DATABASE_URL, 'SELECT pg_database_size(current_database()) AS n'))[0].n);
  report('In PostgreSQL', (await fill(cluster.servers[0], size).finally(cluster.stop)).kilobytes, 'kB');
} else {
  console.log('  Skipped for PostgreSQL: it or Redis is not installed.');
}
