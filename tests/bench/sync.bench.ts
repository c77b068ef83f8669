// 50 editors on one board, five edits a second each, beside y-websocket's own server, which stores nothing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { packagePath } from '@/server/paths';
import { largeTable, newBoard } from '@/tests/server/jobs/jobs-api';
import { freePort } from '@/tests/support/daemons';
import { signUp, startServer } from '@/tests/support/server';
import { joinAsEditor, Times } from './editors';
import { report } from './figures';

const [EDITORS, LISTENERS, PER_SECOND, WARM_UP, SECONDS] = [50, 5, 5, 20, 30];

/** Of all a process's threads, in the kernel and out of it. */
function cpuMs(pid: number) {
  const nanoseconds = (thread: string) => parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'));
  return readdirSync(`/proc/${pid}/task`).reduce((sum, thread) => sum + nanoseconds(thread), 0) / 1e6;
}

async function gather(url: string, pid: number, headers = {}, confirms = false) {
  const watch = { heard: new Times(), saved: new Times() };
  const editors = await Promise.all(
    Array.from({ length: EDITORS }, (_, at) =>
      joinAsEditor(url, headers, {
        saved: confirms ? watch.saved : undefined,
        heard: at < LISTENERS ? watch.heard : undefined,
        blind: at >= LISTENERS,
      }),
    ),
  );
  const edits = () => editors.reduce((sum, editor) => sum + editor.edits(), 0);
  async function run(seconds: number) {
    for (const times of Object.values(watch)) times.clear();
    const before = { cpu: cpuMs(pid), edits: edits() };
    await Promise.all(editors.map((editor, seed) => editor.edit(PER_SECOND, seconds, seed + 1)));
    await delay(200);
    return {
      microseconds: (1000 * (cpuMs(pid) - before.cpu)) / (edits() - before.edits),
      p99: watch.heard.quantile(0.99),
    };
  }
  await run(WARM_UP);
  return { run, close: () => editors.forEach((editor) => editor.close()) };
}

async function measurePeer() {
  const PORT = `${await freePort()}`;
  const script = packagePath('node_modules/@y/websocket-server/src/server.js');
  const peer = spawn(process.execPath, [script], { env: { ...process.env, HOST: '127.0.0.1', PORT } });
  try {
    await once(peer.stdout, 'data');
    const editors = await gather(`http://127.0.0.1:${PORT}/board`, peer.pid!);
    return await editors.run(SECONDS).finally(editors.close);
  } finally {
    peer.kill();
  }
}

async function measureOurs() {
  const server = await startServer();
  try {
    const owner = await signUp(server, 'Owner');
    const board = await newBoard(server, owner);
    const source = await board.upload({ 'large.csv': largeTable() });
    const editors = await gather(`${server.url}/sync/${board.boardId}`, server.pid(), owner.headers, true);
    const quiet = await editors.run(SECONDS);

    let isOver = false;
    const jobs = (async () => {
      while (!isOver) {
        const { jobId } = await board.start({ source });
        while (!isOver && (await board.status(jobId)).type === 'progress') await delay(250);
      }
    })();
    const busy = await editors.run(SECONDS);
    isOver = true;
    await jobs.finally(editors.close);
    return { quiet, busy };
  } finally {
    await server.stop();
  }
}

if (existsSync('/proc/self/schedstat')) {
  const [peer, { quiet, busy }] = [await measurePeer(), await measureOurs()];
  report('CPU for an edit: @y/websocket-server', peer.microseconds, 'µs');
  report('CPU for an edit: Edgewise, storing and confirming each', quiet.microseconds, 'µs');
  report('Ours as a share of theirs', (100 * quiet.microseconds) / peer.microseconds, '%', 50);
  report('To the other editors, p99: @y/websocket-server', peer.p99, 'ms');
  report('To the other editors, p99: Edgewise', quiet.p99, 'ms', 50);
  report('The same while posters of 200,000 edges are made', busy.p99, 'ms', 50);
} else {
  console.log('  Skipped: it reads CPU time from Linux’s /proc.');
}
