import { availableParallelism } from 'node:os';
import { InputError } from '@/compute/errors';
import { LONGEST_JOB_MS, WORKER_IDLE_MS } from '@/server/limits';
import type { Queue, TaskOptions } from './queue';
import type { TaskInput, TaskName, TaskOutput } from './tasks/registry';
import { WorkerProcess } from './worker-process';

/** How long more than one worker is kept without work. */
const SPARE_MS = 60_000;

export interface PoolOptions {
  size?: number;
  timeLimitMs?: number;
  idleMs?: number;
}

/** Child processes on this machine: one is kept warm, and more are started as needed, up to one for each core. */
export class Pool implements Queue {
  private readonly size: number;
  private readonly timeLimitMs: number;
  private readonly idleMs: number;
  private readonly workers = new Set<WorkerProcess>();
  /** The latest last: its cache is the likeliest to help. */
  private idle: WorkerProcess[] = [];
  private readonly waiting = new Set<() => void>();
  private busy = 0;
  private trimTimer?: NodeJS.Timeout;
  private renewTimer?: NodeJS.Timeout;
  private closed = false;

  constructor({
    size = availableParallelism(),
    timeLimitMs = LONGEST_JOB_MS,
    idleMs = WORKER_IDLE_MS,
  }: PoolOptions = {}) {
    this.size = size;
    this.timeLimitMs = timeLimitMs;
    this.idleMs = idleMs;
    this.idle.push(this.spawn());
  }

  get pids(): number[] {
    return [...this.workers].flatMap((worker) => (worker.alive && worker.pid) || []);
  }

  async run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    options: TaskOptions,
  ): Promise<TaskOutput<Name>> {
    await this.takeTurn(options);
    try {
      options.signal.throwIfAborted();
      if (this.closed) throw new Error('The pool of workers is closed.');
      return (await this.runOnWorker(task, input, options)) as TaskOutput<Name>;
    } finally {
      this.passTurn();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.renewTimer);
    clearTimeout(this.trimTimer);
    const workers = [...this.workers];
    for (const worker of workers) worker.kill(new Error('The pool of workers is closed.'));
    await Promise.all(workers.map(({ exited }) => exited));
  }

  private async takeTurn({ signal, onProgress }: TaskOptions): Promise<void> {
    signal.throwIfAborted();
    if (this.busy < this.size) return void this.busy++;
    onProgress({ stage: 'Waiting for other jobs', fraction: 0 });
    await new Promise<void>((resolve, reject) => {
      this.waiting.add(resolve);
      signal.addEventListener('abort', () => this.waiting.delete(resolve) && reject(signal.reason), { once: true });
    });
  }

  private passTurn(): void {
    const [next] = this.waiting;
    if (!next) return void this.busy--;
    this.waiting.delete(next);
    next();
  }

  /** A computation cannot be interrupted, so stopping one ends its process. */
  private async runOnWorker(task: string, input: unknown, options: TaskOptions): Promise<unknown> {
    const { signal } = options;
    this.idle = this.idle.filter(({ alive }) => alive);
    const worker = this.idle.pop() ?? this.spawn();
    const stop = (): void => worker.kill(signal.reason);
    const timer = setTimeout(() => worker.kill(tooLong(this.timeLimitMs)), this.timeLimitMs);
    signal.addEventListener('abort', stop);
    try {
      return await worker.run(task, input, options);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      this.rest(worker);
    }
  }

  private rest(worker: WorkerProcess): void {
    if (this.closed) return;
    if (worker.alive) this.idle.push(worker);
    else if (this.idle.length === 0) this.idle.push(this.spawn());
    clearTimeout(this.trimTimer);
    this.trimTimer = setTimeout(
      () => this.idle.splice(0, this.idle.length - 1).forEach((spare) => spare.kill()),
      SPARE_MS,
    );
    clearTimeout(this.renewTimer);
    this.renewTimer = setTimeout(() => this.renew(), this.idleMs);
  }

  /** Only ending a process surely gives back the memory of its datasets. */
  private renew(): void {
    for (const used of this.idle) used.kill();
    this.idle = [this.spawn()];
  }

  private spawn(): WorkerProcess {
    const worker = new WorkerProcess();
    this.workers.add(worker);
    void worker.exited.then(() => this.workers.delete(worker));
    return worker;
  }
}

function tooLong(limitMs: number): InputError {
  const minutes = Number((limitMs / 60_000).toPrecision(2));
  return new InputError(
    `This was stopped after ${minutes} minutes, the most that a job may take. Try a smaller network.`,
  );
}
