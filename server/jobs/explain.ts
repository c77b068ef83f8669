import { InputError } from '@/compute/errors';
import type { Log } from '@/server/log';
import { WorkerLost } from './worker-process';

/** What the user is told of a task that failed. A fault of ours is logged. */
export function explain(error: unknown, log: Log, forLog: object): string {
  if (error instanceof InputError) return error.message;
  log.error({ err: error, ...forLog }, 'A job failed');
  return error instanceof WorkerLost
    ? 'The process that was doing this ended, perhaps for lack of memory. Try again, or try a smaller network.'
    : 'Something went wrong on the server. Try again; if it keeps happening, its log has the cause.';
}
