import { setMaxListeners } from 'node:events';
import { Queue as Bull } from 'bullmq';
import { newId } from '@/collab/document/ids';
import { InputError } from '@/compute/errors';
import type { RedisBus } from '@/server/bus/redis-bus';
import type { Lane, Queue, TaskOptions } from '@/server/jobs/queue';
import type { TaskInput, TaskName, TaskOutput } from '@/server/jobs/tasks/registry';
import { WorkerLost } from '@/server/jobs/worker-process';
import type { Log } from '@/server/log';
import {
  CHECK_MS,
  endKey,
  inputKey,
  QUEUE_PREFIX,
  taskChannel,
  WORKERS_KEY,
  type RemoteEnd,
  type TaskMessage,
} from './contract';
import { getParcel, LEASE_MS, putParcel } from './parcels';

/** How long a task waits for Redis to come back, or for there to be any worker. */
const PATIENCE_MS = 10_000;
/** Redis may lose a task by restarting. It is then handed in again, so many times in all. */
const MOST_HAND_INS = 3;

const NO_REDIS = 'The server cannot reach its queue of jobs (Redis). Try again in a moment.';
const NO_WORKER = 'No worker is running. Ask whoever runs this server to start "edgewise worker", and try again.';
const FAILURES = { input: InputError, lost: WorkerLost, fault: Error };

interface Errand {
  id: string;
  task: string;
  input: unknown;
  handIns: number;
  /** When Redis last answered and had a worker. */
  wellAt: number;
}

/**
 * Runs tasks on `edgewise worker` processes. BullMQ may run one twice, if its first worker seems dead. That does no harm:
 * a task writes nothing, and this server takes the first end that it finds.
 */
export class BullQueue implements Queue {
  private opened?: Bull;
  private readonly closing = new AbortController();

  constructor(
    private readonly lane: Lane,
    private readonly bus: RedisBus,
    private readonly log: Log,
  ) {
    setMaxListeners(0, this.closing.signal);
  }

  async run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    options: TaskOptions,
  ): Promise<TaskOutput<Name>> {
    const errand = { id: `task-${newId()}`, task, input, handIns: 0, wellAt: Date.now() };
    const signals = [options.signal, this.closing.signal];
    let wake = (): void => {};
    const onAbort = (): void => wake();
    for (const signal of signals) signal.addEventListener('abort', onAbort);
    const stopListening = this.bus.subscribe<TaskMessage>(taskChannel(errand.id), {
      onMessage(message) {
        if (message.type === 'progress') options.onProgress(message.progress);
        else if (message.type === 'preview') options.onPreview(message.preview);
        else wake();
      },
      onGap: () => errand.handIns > 0 && wake(),
    });
    let end: RemoteEnd | undefined;
    try {
      while (!end) {
        for (const signal of signals) signal.throwIfAborted();
        const woken = new Promise<void>((resolve) => (wake = resolve));
        const timer = setTimeout(() => wake(), CHECK_MS);
        end = await this.check(errand, options);
        if (!end) await woken;
        clearTimeout(timer);
      }
      if (end.type === 'failed') throw new FAILURES[end.cause](end.message);
      return end.output as TaskOutput<Name>;
    } finally {
      for (const signal of signals) signal.removeEventListener('abort', onAbort);
      stopListening();
      // A worker skips a task whose input is gone.
      this.bus.redis.del(inputKey(errand.id), endKey(errand.id)).catch(() => {});
      if (!end) this.bus.publish(taskChannel(errand.id), { type: 'stop' } satisfies TaskMessage);
    }
  }

  async close(): Promise<void> {
    this.closing.abort(new Error('The queue is closed.'));
    await this.opened?.close();
  }

  /** BullMQ asks Redis for its version once, and if that fails, fails for good. So such a queue is not kept. */
  private get bull(): Bull {
    if (this.opened) return this.opened;
    const bull = new Bull(this.lane, {
      connection: this.bus.redis,
      prefix: QUEUE_PREFIX,
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: { age: 60 } },
    });
    // The connection reports its own losses.
    bull.on('error', () => {});
    bull
      .waitUntilReady()
      .catch(() => {
        this.opened = undefined;
        return bull.close();
      })
      .catch(() => {});
    return (this.opened = bull);
  }

  private async check(errand: Errand, options: TaskOptions): Promise<RemoteEnd | undefined> {
    let trouble = NO_WORKER;
    try {
      const end = await this.advance(errand, options);
      if (end) return end;
      if (await this.bus.redis.exists(WORKERS_KEY)) errand.wellAt = Date.now();
    } catch (error) {
      this.log.debug({ err: error }, 'The queue could not be asked about a task');
      trouble = NO_REDIS;
    }
    return Date.now() - errand.wellAt > PATIENCE_MS ? { type: 'failed', cause: 'input', message: trouble } : undefined;
  }

  private async advance(errand: Errand, { onProgress }: TaskOptions): Promise<RemoteEnd | undefined> {
    const { redis } = this.bus;
    const { id } = errand;
    if (errand.handIns > 0) {
      // The state is read first: a worker stores the end before BullMQ forgets the job.
      const [state, isLeased] = await Promise.all([this.bull.getJobState(id), redis.pexpire(inputKey(id), LEASE_MS)]);
      const end = await getParcel<RemoteEnd>(redis, endKey(id));
      if (end) return end;
      if (state === 'failed' || (state === 'unknown' && errand.handIns >= MOST_HAND_INS)) {
        return { type: 'failed', cause: 'lost', message: 'Each worker that took the task was lost.' };
      }
      if (state === 'waiting') onProgress({ stage: 'Waiting for other jobs', fraction: 0 });
      if (state !== 'unknown' && isLeased) return undefined;
    }
    await putParcel(redis, inputKey(id), errand.input);
    await this.bull.add(errand.task, {}, { jobId: id });
    errand.handIns++;
    return undefined;
  }
}
