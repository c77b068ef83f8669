import { sweepSessions } from '@/server/auth/sessions';
import type { Database } from '@/server/db/database';
import { sweepJobs } from '@/server/jobs/ledger';
import { SWEEP_INTERVAL_MS } from '@/server/limits';
import type { Log } from '@/server/log';
import { sweepUploads } from './uploads';

/** Clears out what has expired, now and at intervals. Returns the function that stops it. */
export function startSweeper(db: Database, log: Log): () => Promise<void> {
  async function sweep(): Promise<void> {
    try {
      await sweepSessions(db);
      await sweepJobs(db);
      await sweepUploads(db);
    } catch (error) {
      log.error({ err: error }, 'Expired sessions, jobs and uploads could not be deleted');
    }
  }

  let latest = sweep();
  const timer = setInterval(() => {
    latest = latest.then(sweep);
  }, SWEEP_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return latest;
  };
}
