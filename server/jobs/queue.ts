import type { TaskContext } from './messages';
import type { TaskInput, TaskName, TaskOutput } from './tasks/registry';

export interface TaskOptions extends TaskContext {
  /** Stops the task, waiting or running. It then rejects with the signal's reason. */
  signal: AbortSignal;
}

/** Quick questions have workers of their own, so that they never wait for a job. */
export const LANES = ['jobs', 'look-ups'] as const;
export type Lane = (typeof LANES)[number];

/** Where tasks run. An input is small plain data that names large things by their blob's hash. */
export interface Queue {
  run<Name extends TaskName>(task: Name, input: TaskInput<Name>, options: TaskOptions): Promise<TaskOutput<Name>>;
  close(): Promise<void>;
}
