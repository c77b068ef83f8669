import { availableParallelism } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker, type Job } from 'bullmq';
import type { Redis } from 'ioredis';
import { InputError } from '@/compute/errors';
import type { RedisBus } from '@/server/bus/redis-bus';
import { getBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import { Pool } from '@/server/jobs/pool';
import type { Lane } from '@/server/jobs/queue';
import type { TaskName } from '@/server/jobs/tasks/registry';
import { WorkerLost } from '@/server/jobs/worker-process';
import type { Log } from '@/server/log';
import {
  CHECK_MS,
  endKey,
  inputKey,
  QUEUE_PREFIX,
  taskChannel,
  WORKERS_KEY,
  WORKERS_KEY_MS,
  type RemoteEnd,
  type TaskMessage,
} from './contract';
import { getParcel, putParcel } from './parcels';

/** Tasks compute in child processes, so this one is always free to renew its locks, and they can be short. */
const STALLING = { lockDuration: 5000, stalledInterval: 2000, maxStalledCount: 1 };

export interface BullWorkerOptions {
  db: Database;
  log: Log;
  bus: RedisBus;
  /** For BullMQ, which needs one that waits while Redis is away. */
  connection: Redis;
  concurrency?: number;
}

/** Takes one lane's tasks from the queue, and runs them in a pool of its own. */
export class BullWorker {
  private readonly pool: Pool;
  private readonly worker: Worker;
  private readonly timer: NodeJS.Timeout;
  private readonly stoppers = new Map<string, AbortController>();
  private closed = false;

  constructor(
    lane: Lane,
    private readonly options: BullWorkerOptions,
  ) {
    const { connection, log, concurrency = availableParallelism() } = options;
    this.pool = new Pool({ size: concurrency });
    this.worker = new Worker(lane, (job) => this.take(job), {
      connection,
      concurrency,
      prefix: QUEUE_PREFIX,
      runRetryDelay: CHECK_MS,
      ...STALLING,
    });
    this.worker.on('error', (error) => log.debug({ err: error }, 'BullMQ reported an error'));
    this.timer = setInterval(() => void this.check().catch(() => {}), CHECK_MS);
  }

  get tasks(): number {
    return this.stoppers.size;
  }

  async whenReady(): Promise<void> {
    await this.worker.waitUntilReady();
    await this.check();
  }

  /** Takes no more, and gives the tasks under way until `deadline`. Servers hand in again what is left undone. */
  async close(deadline: Promise<unknown>): Promise<void> {
    const drained = this.worker.close();
    await Promise.race([drained, deadline]);
    this.closed = true;
    clearInterval(this.timer);
    await this.pool.close();
    await Promise.race([drained, delay(CHECK_MS)]);
  }

  private async check(): Promise<void> {
    const { redis } = this.options.bus;
    await redis.set(WORKERS_KEY, 1, 'PX', WORKERS_KEY_MS);
    for (const [id, stopper] of this.stoppers) if (!(await redis.exists(inputKey(id)))) stopper.abort();
  }

  /** It never fails its BullMQ job. If it leaves no end, a server that still waits hands the task in again. */
  private async take({ id = '', name }: Job): Promise<void> {
    const { bus, log } = this.options;
    const stopper = new AbortController();
    const stopListening = bus.subscribe<TaskMessage>(taskChannel(id), {
      onMessage: ({ type }) => type === 'stop' && stopper.abort(),
    });
    this.stoppers.set(id, stopper);
    try {
      const input = await getParcel(bus.redis, inputKey(id));
      if (input === undefined) return;
      log.info({ id, task: name }, 'Took a task');
      const end = await this.attempt(id, name as TaskName, input, stopper.signal);
      if (stopper.signal.aborted || this.closed) return log.info({ id }, 'Stopped a task');
      await putParcel(bus.redis, endKey(id), end);
      bus.publish(taskChannel(id), { type: 'last' } satisfies TaskMessage);
    } catch (error) {
      log.warn({ err: error, id }, 'A task could not be fetched or handed back');
    } finally {
      if (this.stoppers.get(id) === stopper) this.stoppers.delete(id);
      stopListening();
    }
  }

  private async attempt(id: string, task: TaskName, input: unknown, signal: AbortSignal): Promise<RemoteEnd> {
    const { bus, db, log } = this.options;
    const notify = (message: TaskMessage): void => bus.publish(taskChannel(id), message);
    try {
      const output = await this.pool.run(task, input as never, {
        signal,
        blob: (hash) => getBlob(db, hash),
        onProgress: (progress) => notify({ type: 'progress', progress }),
        onPreview: (preview) => notify({ type: 'preview', preview }),
      });
      return { type: 'done', output };
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof InputError) return { type: 'failed', cause: 'input', message };
      if (!signal.aborted && !this.closed) log.error({ err: error, id, task }, 'A task failed');
      return { type: 'failed', cause: error instanceof WorkerLost ? 'lost' : 'fault', message };
    }
  }
}
