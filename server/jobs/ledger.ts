// The jobs of all servers, in the database. Here they take turns, are cancelled, and outlive the server that ran them.
import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import type { JobInfo, JobOutcome, JobStatus } from '@/collab/presence/job-events';
import type { Job as Row } from '@/generated/prisma/client';
import { inTurn, type Database } from '@/server/db/database';
import { JOB_OUTCOME_MS, MOST_JOBS_ON_BOARD } from '@/server/limits';
import type { JobPlan } from './plan';

/** A server vouches for its jobs this often. One that it has not vouched for in a long while has lapsed. */
export const VOUCH_MS = 2000;
const LAPSE_MS = 15_000;

const LAPSED = 'The server that was doing this stopped. If the frame has not changed, try again.';
export const STARTING = { stage: 'Starting', fraction: 0 };

export interface Entered {
  info: JobInfo;
  /** The jobs on its frame that it must wait for, and those of them that it has cancelled. */
  older: string[];
  outdated: string[];
}

export function tooManyJobs(): TRPCError {
  const message = `This board already has ${MOST_JOBS_ON_BOARD} jobs under way. Wait for one to end, or cancel one.`;
  return new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
}

const infoOf = (row: Row): JobInfo => JSON.parse(row.info) as JobInfo;

export class Ledger {
  private readonly openedAt = new Date();

  constructor(private readonly db: Database) {}

  enter(boardId: string, plan: JobPlan): Promise<Entered> {
    return inTurn(this.db, `jobs ${boardId}`, async ({ job }) => {
      const rows = await job.findMany({ where: { boardId, ...this.alive() } });
      const info = { ...plan.describe(rows.map(infoOf)), id: newId() };
      const older = rows.filter((row) => infoOf(row).frameId === info.frameId);
      const outdated = older.filter(({ remakes }) => remakes && plan.remakes).map(({ id }) => id);
      if (rows.length - outdated.length >= MOST_JOBS_ON_BOARD) throw tooManyJobs();
      if (outdated.length > 0) await job.updateMany({ where: { id: { in: outdated } }, data: { cancelled: true } });
      const status = JSON.stringify({ type: 'progress', jobId: info.id, ...STARTING } satisfies JobStatus);
      await job.create({
        data: { id: info.id, boardId, info: JSON.stringify(info), remakes: plan.remakes, status, seenAt: new Date() },
      });
      return { info, older: older.map(({ id }) => id), outdated };
    });
  }

  /** Records a job's progress. False if it should stop: it was cancelled, has lapsed, or its board is gone. */
  async vouch(status: JobStatus): Promise<boolean> {
    const where = { id: status.jobId, hasEnded: false };
    const data = { status: JSON.stringify(status), seenAt: new Date() };
    const [row] = await this.db.job.updateManyAndReturn({ where, data, select: { cancelled: true } });
    return row?.cancelled === false;
  }

  async end(outcome: JobOutcome): Promise<void> {
    const data = { status: JSON.stringify(outcome), hasEnded: true, seenAt: new Date() };
    // One that has lapsed stays failed, unless its result got onto the board after all.
    const where = { id: outcome.jobId, hasEnded: outcome.type === 'finished' ? undefined : false };
    await this.db.job.updateMany({ where, data });
  }

  /** Without an id, all the board's jobs. */
  async cancel(boardId: string, jobId?: string): Promise<void> {
    await this.db.job.updateMany({ where: { boardId, id: jobId, hasEnded: false }, data: { cancelled: true } });
  }

  /** A job that has lapsed is ended here and now, so that its server, should it wake, writes no result. */
  async status(boardId: string, jobId: string): Promise<JobStatus | undefined> {
    const row = await this.db.job.findFirst({ where: { boardId, id: jobId } });
    if (!row || row.hasEnded || row.seenAt >= this.lapsesBefore())
      return row ? (JSON.parse(row.status) as JobStatus) : undefined;
    const status = JSON.stringify({ type: 'failed', jobId, message: LAPSED } satisfies JobOutcome);
    const where = { id: jobId, hasEnded: false, seenAt: row.seenAt };
    await this.db.job.updateMany({ where, data: { status, hasEnded: true, seenAt: new Date() } });
    return this.status(boardId, jobId);
  }

  async underWay(boardId: string): Promise<JobInfo[]> {
    return (await this.db.job.findMany({ where: { boardId, ...this.alive() }, orderBy: { number: 'asc' } })).map(
      infoOf,
    );
  }

  private alive(): { hasEnded: false; seenAt: { gte: Date } } {
    return { hasEnded: false, seenAt: { gte: this.lapsesBefore() } };
  }

  /** A server on its own knows that whatever came before it is over, and that nothing else is. */
  private lapsesBefore(): Date {
    return this.db.isShared ? new Date(Date.now() - LAPSE_MS) : this.openedAt;
  }
}

export async function sweepJobs(db: Database): Promise<void> {
  await db.job.deleteMany({ where: { seenAt: { lt: new Date(Date.now() - JOB_OUTCOME_MS) } } });
}
