import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { TRPCError } from '@trpc/server';
import type { JobEvent, JobInfo, JobOutcome, JobStatus } from '@/collab/presence/job-events';
import { cached } from '@/compute/cached';
import { InputError } from '@/compute/errors';
import type { Progress } from '@/compute/run';
import { LONE_BUS, type Bus } from '@/server/bus/bus';
import { getBlob } from '@/server/db/blobs';
import type { Database } from '@/server/db/database';
import { MOST_JOBS_ON_BOARD, SHUTDOWN_GRACE_MS } from '@/server/limits';
import type { Log } from '@/server/log';
import { Metrics } from '@/server/metrics';
import { RateLimits } from '@/server/rate-limits';
import type { Rooms } from '@/server/rooms/rooms';
import { Audience, jobChannel } from './audience';
import { explain } from './explain';
import type { Feed } from './feed';
import { Ledger, STARTING, tooManyJobs, VOUCH_MS } from './ledger';
import type { JobPlan } from './plan';
import { Pool } from './pool';
import type { Lane, Queue, TaskOptions } from './queue';
import type { TaskInput, TaskName, TaskOutput } from './tasks/registry';

const CANCELLED = Symbol('cancelled');
/** How often a job that waits its turn asks after one on another server. */
const TURN_POLL_MS = 100;

interface Job {
  boardId: string;
  info: JobInfo;
  progress: Progress;
  stopper: AbortController;
  ending?: Promise<void>;
}

/** Without `jobIds`, all the board's jobs. */
interface Cancellation {
  boardId: string;
  jobIds?: string[];
}

type Asking = Partial<Pick<TaskOptions, 'signal' | 'onProgress'>>;

export interface JobsOptions {
  db: Database;
  log: Log;
  rooms: Rooms;
  bus?: Bus;
  metrics?: Metrics;
  limits?: RateLimits;
  queueFor?: (lane: Lane) => Queue;
}

/** The jobs that this server carries out, and who follows any server's. What a job does is in its plan. */
export class Jobs {
  private readonly options: Required<JobsOptions>;
  private readonly ledger: Ledger;
  private readonly queue: Queue;
  /** Kept apart from the queue, so that typing in a search field never waits for a layout. Started on first use. */
  private lookUps?: Queue;
  private readonly running = new Map<string, Job>();
  private readonly questions = new Set<{ boardId: string }>();
  private readonly audiences = new Map<string, Audience>();
  private closed = false;

  constructor({ bus = LONE_BUS, metrics = new Metrics(), queueFor = () => new Pool(), ...options }: JobsOptions) {
    this.options = { ...options, bus, metrics, queueFor, limits: options.limits ?? new RateLimits(metrics) };
    this.ledger = new Ledger(options.db);
    this.queue = queueFor('jobs');
    bus.subscribe<Cancellation>('cancellations', { onMessage: (cancellation) => this.stop(cancellation) });
    metrics.gauge('jobs_under_way', 'Jobs and tasks that this server waits for', () => this.underWay.length);
  }

  /** Returns the new job's id. */
  async start(boardId: string, plan: JobPlan): Promise<string> {
    const { info, older, outdated } = await this.ledger.enter(boardId, plan);
    if (outdated.length > 0) this.stopEverywhere({ boardId, jobIds: outdated });
    const job: Job = { boardId, info, progress: STARTING, stopper: new AbortController() };
    if (this.closed) job.stopper.abort(serverStopped());
    this.running.set(info.id, job);
    this.publish(boardId, { type: 'started', job: info });
    job.ending = this.seeThrough(job, plan, older);
    return info.id;
  }

  /** Runs a task whose output goes to the caller alone, and changes nothing on the board. */
  async ask<Name extends TaskName>(
    boardId: string,
    task: Name,
    input: TaskInput<Name>,
    asking: Asking = {},
  ): Promise<TaskOutput<Name>> {
    await this.options.limits.take('tasks', boardId);
    return this.askOn(this.queue, boardId, task, input, asking);
  }

  /** The same for a quick question. It is not stopped when its caller leaves, which would cost the worker its cache. */
  lookUp<Name extends TaskName>(boardId: string, task: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    return this.askOn((this.lookUps ??= this.options.queueFor('look-ups')), boardId, task, input, {});
  }

  /** Does nothing once the result is on the board. Without an id, it cancels all the board's jobs. */
  async cancel(boardId: string, jobId?: string): Promise<void> {
    this.stopEverywhere({ boardId, jobIds: jobId === undefined ? undefined : [jobId] });
    if (this.options.db.isShared) await this.ledger.cancel(boardId, jobId);
  }

  async status(boardId: string, jobId: string): Promise<JobStatus | undefined> {
    const job = this.running.get(jobId);
    return job?.boardId === boardId ? statusOf(job) : this.ledger.status(boardId, jobId);
  }

  /** Resolves when the job has ended, however and wherever it ended. */
  async whenEnded(boardId: string, jobId: string, signal?: AbortSignal): Promise<void> {
    const job = this.running.get(jobId);
    if (job) return job.ending;
    while (!signal?.aborted && (await this.ledger.status(boardId, jobId))?.type === 'progress')
      await delay(TURN_POLL_MS);
  }

  async follow(boardId: string): Promise<{ feed: Feed; stop: () => void }> {
    const { bus, db } = this.options;
    const audience = cached(this.audiences, boardId, () => new Audience(boardId, this.ledger, bus, db.isShared));
    return audience.join(() => this.audiences.delete(boardId));
  }

  async close(): Promise<void> {
    this.closed = true;
    const jobs = [...this.running.values()];
    for (const { stopper } of jobs) stopper.abort(serverStopped());
    await Promise.all([this.queue.close(), this.lookUps?.close()]);
    // A result that is being saved waits for the database, which may never answer.
    const ended = Promise.all(jobs.map(({ ending }) => ending));
    await Promise.race([ended, delay(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
  }

  private get underWay(): { boardId: string }[] {
    return [...this.running.values(), ...this.questions];
  }

  private async askOn<Name extends TaskName>(
    queue: Queue,
    boardId: string,
    task: Name,
    input: TaskInput<Name>,
    { signal = new AbortController().signal, onProgress = () => {} }: Asking,
  ): Promise<TaskOutput<Name>> {
    if (this.underWay.filter((work) => work.boardId === boardId).length >= MOST_JOBS_ON_BOARD) throw tooManyJobs();
    const question = { boardId };
    this.questions.add(question);
    try {
      const blob = (hash: string): Promise<Uint8Array> => getBlob(this.options.db, hash);
      return await queue.run(task, input, { signal, blob, onProgress, onPreview: () => {} });
    } catch (error) {
      if (signal.aborted) throw new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The caller left.' });
      throw new InputError(explain(error, this.options.log, { boardId, task }));
    } finally {
      this.questions.delete(question);
    }
  }

  private stopEverywhere(cancellation: Cancellation): void {
    this.options.bus.publish('cancellations', cancellation);
    this.stop(cancellation);
  }

  private stop({ boardId, jobIds }: Cancellation): void {
    for (const job of this.running.values()) {
      if (job.boardId === boardId && (jobIds?.includes(job.info.id) ?? true)) job.stopper.abort(CANCELLED);
    }
  }

  /** Records that the job is alive, and learns if another server has ended it. */
  private async vouchFor(job: Job): Promise<void> {
    if (!(await this.ledger.vouch(statusOf(job)))) job.stopper.abort(CANCELLED);
  }

  private async seeThrough(job: Job, plan: JobPlan, older: string[]): Promise<void> {
    const stopClock = this.options.metrics.jobSeconds.startTimer();
    const vouching = setInterval(() => void this.vouchFor(job).catch(() => {}), VOUCH_MS).unref();
    const outcome = await this.carryOut(job, plan, older);
    stopClock({ outcome: outcome.type });
    await this.record(outcome);
    clearInterval(vouching);
    this.running.delete(job.info.id);
    this.publish(job.boardId, outcome);
  }

  /** A job has not ended until the ledger says so, or every server would tell another story of it. */
  private async record(outcome: JobOutcome): Promise<void> {
    for (;;) {
      try {
        return await this.ledger.end(outcome);
      } catch {
        if (this.closed) return;
        await delay(this.options.rooms.timings.retry);
      }
    }
  }

  private async carryOut(job: Job, plan: JobPlan, older: string[]): Promise<JobOutcome> {
    const { db, log, rooms } = this.options;
    const { boardId, info, stopper } = job;
    const { id: jobId, sessionId, requester } = info;
    const { signal } = stopper;
    try {
      signal.throwIfAborted();
      const turn = Promise.all(older.map((id) => this.whenEnded(boardId, id, signal)));
      await Promise.race([turn, once(signal, 'abort')]);
      signal.throwIfAborted();
      const warnings = await plan.carryOut({
        hasWaited: older.length > 0,
        run: (task, input) =>
          this.queue.run(task, input, {
            signal,
            blob: (hash) => getBlob(db, hash),
            onPreview: (preview) => this.publish(boardId, { type: 'preview', jobId, preview }),
            onProgress: (progress) => {
              job.progress = progress;
              this.publish(boardId, statusOf(job));
            },
          }),
        commit: async (write) => {
          if (db.isShared) await this.vouchFor(job);
          await rooms.change(
            boardId,
            (board) => {
              signal.throwIfAborted();
              write(board);
            },
            { author: { identity: requester, sessionId }, resultOf: jobId, follows: info.follows },
          );
        },
      });
      return { type: 'finished', jobId, warnings };
    } catch (error) {
      if (error === CANCELLED) return { type: 'cancelled', jobId };
      return { type: 'failed', jobId, message: explain(error, log, { boardId, jobId, kind: info.kind }) };
    }
  }

  private publish(boardId: string, event: JobEvent): void {
    this.options.bus.publish(jobChannel(boardId), event);
    this.audiences.get(boardId)?.tell(event);
  }
}

const statusOf = ({ info, progress }: Job): JobStatus => ({ type: 'progress', jobId: info.id, ...progress });
const serverStopped = (): InputError => new InputError('The server was stopped before this was done. Try again.');
