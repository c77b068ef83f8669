// The tab's one worker for painting, which starts with the first order and answers orders in turn.
import type { Geometry } from '@/app/canvas/paint-geometry';
import type { Cut, Sheet } from './cut';
import { paintGround } from './ground';
import type { Order } from './ground.worker';

/** Null once it has failed, as it does when its script cannot be fetched. */
let worker: Worker | null | undefined;
let lastGround: Geometry[] | undefined;
const waiting: ((sheet?: Sheet) => void)[] = [];

function startWorker(): Worker {
  const started = new Worker(new URL('./ground.worker.ts', import.meta.url));
  started.addEventListener('message', ({ data }: MessageEvent<Sheet>) => waiting.shift()?.(data));
  started.addEventListener('error', (event) => {
    event.preventDefault();
    console.warn('Large graphs are painted on the main thread, as the worker failed.', event.message);
    started.terminate();
    worker = null;
    for (const answer of waiting.splice(0)) answer();
  });
  return started;
}

function askWorker(cut: Cut, ground: Geometry[]): Promise<Sheet | undefined> {
  worker ??= startWorker();
  worker.postMessage({ cut, ground: ground === lastGround ? undefined : ground } satisfies Order);
  lastGround = ground;
  return new Promise((answer) => waiting.push(answer));
}

export async function orderSheet(cut: Cut, ground: Geometry[]): Promise<Sheet> {
  const sheet = worker === null ? undefined : await askWorker(cut, ground);
  return sheet ?? paintGround(cut, ground);
}
