// What the commands that draw a frame have in common.
import path from 'node:path';
import * as Y from 'yjs';
import { InputError } from '@/compute/errors';
import type { Noun } from '@/compute/facts/story';
import type { Dataset } from '@/compute/graph/dataset';
import { creditFromFiles, nameFromFiles } from '@/server/datasets/file-names';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import type { FrameResult } from '@/server/frames/generator';

export const FRAME_ID = 'frame';

export function parseNoun(text: string): Noun {
  const [one, many = `${one}s`] = text.split(',');
  return { one, many };
}

/** By its id, or else by a label that no other node has. */
export function findNode({ nodes: { ids, labels } }: Dataset, name: string, flag: string): string {
  const found = ids.includes(name) ? [name] : ids.filter((_, node) => labels[node] === name);
  if (found.length === 1) return found[0];
  const cause = found.length === 0 ? 'No node has the id or label' : `${found.length} nodes have the label`;
  throw new InputError(`${flag}: ${cause} "${name}". Give an id, such as "${found[0] ?? ids[0]}".`);
}

interface Commission {
  kind: string;
  settings: unknown;
  files: string[];
  credit?: string;
}

/** Makes the frame on a board of its own, by the very steps that a job takes. */
export function makeAlone(
  dataset: Dataset,
  { kind, settings, files, credit }: Commission,
): { board: Y.Doc; result: FrameResult } {
  const names = files.map((file) => path.basename(file));
  const origin = { name: nameFromFiles(names), credit: credit ?? creditFromFiles(names) };
  const board = new Y.Doc();
  const task = prepareFrame(board, { frameId: FRAME_ID, kind, settings, origin });
  const result = runFrame(dataset, task);
  commitFrame(board, task, { datasetId: '' }, result);
  return { board, result };
}
