import { NO_EDITS, type StampedEdits } from '@/collab/workroom/stamp';
import { carryOverNotes } from '@/compute/edits/carry-over';
import { loadFrameSource, withEdits, type FrameSource } from '@/server/datasets/graph';
import type { ImportedDataset } from '@/server/datasets/load';
import { runFrame, type FrameTask } from '@/server/frames/generate';
import type { FrameResult } from '@/server/frames/generator';
import type { TaskContext } from '@/server/jobs/messages';

interface FrameWork {
  source: FrameSource;
  edits?: StampedEdits;
  /** The source takes the place of the dataset that the edits were made to. */
  replaces?: boolean;
  task: FrameTask;
}

export async function frameTask(
  { source, edits = NO_EDITS, replaces, task }: FrameWork,
  context: TaskContext,
): Promise<{ datasetId: string; imported?: ImportedDataset; result: FrameResult; notes: string[] }> {
  const { id, dataset, imported } = await loadFrameSource(source, context);
  const { onProgress, onPreview } = context;
  const result = runFrame(withEdits(dataset, edits), task, { onProgress, onPreview });
  const carried = replaces ? carryOverNotes(dataset, edits.edits) : [];
  return {
    datasetId: id,
    imported,
    result,
    notes: [...(imported?.summary.warnings ?? []), ...carried, ...(result.notes ?? [])],
  };
}
