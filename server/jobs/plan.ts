import type * as Y from 'yjs';
import type { JobInfo } from '@/collab/presence/job-events';
import type { TaskInput, TaskName, TaskOutput } from './tasks/registry';

/** `run` and `commit` reject once the job is cancelled. */
export interface JobSteps {
  /** Whether it had to wait for other jobs on its frame, which may have changed it. */
  hasWaited: boolean;
  run: <Name extends TaskName>(task: Name, input: TaskInput<Name>) => Promise<TaskOutput<Name>>;
  /** Writes the result in one transaction, which is one undo step for the requester. */
  commit: (write: (board: Y.Doc) => void) => Promise<void>;
}

/** A job that was checked and is ready to start. */
export interface JobPlan {
  /** Gets the board's other jobs, at the moment that this one takes its place among them. */
  describe: (underWay: JobInfo[]) => Omit<JobInfo, 'id'>;
  /** It makes the whole frame anew, so a later job that does the same cancels it. Other jobs on a frame take turns. */
  remakes: boolean;
  /** Resolves to warnings for the user. */
  carryOut: (steps: JobSteps) => Promise<string[]>;
}
