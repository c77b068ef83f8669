// What the commands that draw a frame have in common.
import path from 'node:path';
import { Option, type Command } from 'commander';
import * as Y from 'yjs';
import {
  DEFAULT_SCALE,
  EXPORT_FORMATS,
  PAPER_NAMES,
  PRINT_DPI,
  type ExportFormat,
  type ExportSize,
} from '@/collab/export';
import { readFrame } from '@/collab/frames/registry';
import type { Scene } from '@/collab/scene/scene';
import { storyOf } from '@/collab/story/story';
import { InputError } from '@/compute/errors';
import type { Dataset } from '@/compute/graph/dataset';
import { creditFromFiles, nameFromFiles } from '@/server/datasets/file-names';
import { exportPages, exportWarnings } from '@/server/export/export-scene';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import type { FrameResult } from '@/server/frames/generator';
import { slidesOf } from '@/server/story/stills';
import { outputOption, warn, writeOutput, type OutputOptions } from './output';

export const FRAME_ID = 'frame';

export const DRAWING_FORMATS = ['json', ...EXPORT_FORMATS, 'html'] as const;
export type PictureOptions = OutputOptions & ExportSize & { slides?: boolean };

export function addPictureOptions(command: Command): void {
  const options = [
    new Option('--credit <text>', 'whom the source line names (default: the files)'),
    new Option('--scale <number>', `a PNG's or JPEG's pixels for each of the page (default: ${DEFAULT_SCALE})`)
      .argParser(Number)
      .conflicts(['paper', 'dpi']),
    new Option('--paper <name>', 'fit the picture on a sheet of this size').choices(PAPER_NAMES),
    new Option('--dpi <number>', `a PNG's or JPEG's pixels to the inch (default with --paper: ${PRINT_DPI})`).argParser(
      Number,
    ),
    new Option('--slides', 'give a PDF a page for each step of the presentation'),
    outputOption(DRAWING_FORMATS),
  ];
  for (const option of options) command.addOption(option);
}

async function webPageOf(board: Y.Doc): Promise<string> {
  const [{ markupOf }, { storyPage }] = await Promise.all([
    import('@/server/story/markup'),
    import('@/server/story/page'),
  ]);
  return storyPage(await markupOf(storyOf(board), async () => undefined));
}

/** Of the frame that `makeAlone` made. */
export async function writePicture(
  board: Y.Doc,
  format: ExportFormat | 'html',
  options: PictureOptions,
): Promise<void> {
  const { scale, paper, dpi, slides } = options;
  if (slides && format !== 'pdf') throw new InputError('--slides is for a PDF. End the name of the file in .pdf.');
  const pages = slides ? slidesOf(storyOf(board)) : [drawnAlone(board)];
  const file =
    format === 'html' ? Buffer.from(await webPageOf(board)) : await exportPages(pages, format, { scale, paper, dpi });
  await writeOutput(options, file);
  warn(await exportWarnings(pages));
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
