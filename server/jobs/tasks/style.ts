import * as Y from 'yjs';
import { readFrame } from '@/collab/frames/registry';
import type { Scene } from '@/collab/scene/scene';
import { styleJson, type SavedStyle } from '@/compute/style/saved';
import { loadGraph, type GraphSource } from '@/server/datasets/graph';
import { commitFrame, runFrame, type FrameTask } from '@/server/frames/generate';
import type { TaskContext } from '@/server/jobs/messages';

/** Only a worker that is given a picture loads the models. */
async function readStyle({ bytes }: { bytes: Uint8Array }): Promise<SavedStyle> {
  const { readPicture } = await import('@/server/style/read-picture');
  return styleJson(await readPicture(bytes));
}

interface Trial {
  graph: GraphSource;
  task: FrameTask;
  /** The board, as one update. */
  state: Uint8Array;
}

/** Carries a job out on a copy of the board, so that a preview cannot differ from the result. */
async function tryOut(
  { graph, task, state }: Trial,
  context: TaskContext,
): Promise<Pick<Scene, 'shapes' | 'width' | 'height'>> {
  const board = new Y.Doc();
  Y.applyUpdate(board, state);
  commitFrame(board, task, { datasetId: graph.datasetId }, runFrame(await loadGraph(graph, context), task));
  const scene = readFrame(board, task.frameId)?.draw();
  if (!scene) throw new Error('The frame that was just restyled cannot be read back.');
  return { shapes: scene.shapes, width: scene.width, height: scene.height };
}

export const STYLE_TASKS = { readStyle, tryOut };
