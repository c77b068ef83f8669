import { choices, preview, proof, recommend } from '@/server/frames/poster/questions';
import type { TaskContext } from '@/server/jobs/messages';
import { COMIC_TASKS } from './comic';
import { chainChoices } from './chains';
import { EXPLORATION_TASKS } from './exploration';
import { EXPORT_TASKS } from './export';
import { frameTask } from './frame';
import { alternativesTask, posterQuestion } from './poster';
import { previewTask } from './preview';
import { searchTask } from './search';
import { STYLE_TASKS } from './style';
import { TABLE_TASKS } from './table';
import { writeTask } from './write';

/**
 * All that a worker can do. Inputs and outputs cross between processes, so they hold only what the structured clone
 * algorithm takes. Nothing here may import the database.
 */
export const TASKS = {
  frame: frameTask,
  preview: previewTask,
  write: writeTask,
  search: searchTask,
  ...TABLE_TASKS,
  ...COMIC_TASKS,
  ...EXPLORATION_TASKS,
  ...STYLE_TASKS,
  ...EXPORT_TASKS,
  chainChoices,
  alternatives: alternativesTask,
  factChoices: posterQuestion(choices),
  factPreview: posterQuestion(preview),
  factProof: posterQuestion(proof),
  recommend: posterQuestion(recommend),
} satisfies Record<string, (input: never, context: TaskContext) => Promise<unknown>>;

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
