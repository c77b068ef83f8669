// What the commands that draw a frame have in common.
import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import * as Y from 'yjs';
import { LONGEST_NOUN, nounSchema } from '@/collab/document/records/poster';
import { DEFAULT_SCALE, PAPER_NAMES, PRINT_DPI, type ExportFormat, type ExportSize } from '@/collab/export';
import { readFrame } from '@/collab/frames/registry';
import type { Scene } from '@/collab/scene/scene';
import type { Noun } from '@/compute/facts/story';
import type { Dataset } from '@/compute/graph/dataset';
import { creditFromFiles, nameFromFiles } from '@/server/datasets/file-names';
import { exportScene, exportWarnings } from '@/server/export/export-scene';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import type { FrameResult } from '@/server/frames/generator';
import { writeOutput, type OutputOptions } from './output';

export const FRAME_ID = 'frame';

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const creditOption = (): Option =>
  new Option('--credit <text>', 'whom the source line names (default: the files)');

export const scaleOption = (): Option =>
  new Option('--scale <number>', `a PNG's or JPEG's pixels for each of the page (default: ${DEFAULT_SCALE})`)
    .argParser(Number)
    .conflicts(['paper', 'dpi']);

export const paperOption = (): Option =>
  new Option('--paper <name>', 'fit the picture on a sheet of this size').choices(PAPER_NAMES);

export const dpiOption = (): Option =>
  new Option('--dpi <number>', `a PNG's or JPEG's pixels to the inch (default with --paper: ${PRINT_DPI})`).argParser(
    Number,
  );

export async function writePicture(
  scene: Scene,
  format: ExportFormat,
  options: OutputOptions & ExportSize,
): Promise<void> {
  const { scale, paper, dpi } = options;
  await writeOutput(options, await exportScene(scene, format, { scale, paper, dpi }));
  for (const warning of await exportWarnings([scene])) console.error(`warning: ${warning}`);
}

export function parseCount(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 on.');
}

export function parseNoun(text: string): Noun {
  const [one, many = `${one}s`, ...more] = text.split(',').map((word) => word.trim());
  const noun = nounSchema.safeParse({ one, many }).data;
  if (noun && more.length === 0) return noun;
  throw new InvalidArgumentError(
    `Give a noun, or a noun and its plural such as "ally,allies". Each has 1 to ${LONGEST_NOUN} characters.`,
  );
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

export function drawnAlone(board: Y.Doc): Scene {
  const scene = readFrame(board, FRAME_ID)?.draw();
  if (!scene) throw new Error('The frame that was just made cannot be read back.');
  return scene;
}
