import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { InputError } from '@/compute/errors';
import { readOptionsSchema } from '@/compute/formats/options';
import type { Database } from '@/server/db/database';
import type { Origin } from '@/server/frames/generator';
import { MOST_FILES_IN_IMPORT } from '@/server/limits';
import { SAMPLES } from '@/server/samples';
import { creditFromFiles, nameFromFiles } from './file-names';
import type { DatasetSource, Original } from './load';
import { findDataset } from './store';

const options = readOptionsSchema.default({});

/** Files to read: new uploads, or those that a dataset of the board was read from. */
export const fileRequestSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('uploads'),
    uploadIds: z.array(recordIdSchema).min(1).max(MOST_FILES_IN_IMPORT),
    options,
  }),
  z.object({ type: z.literal('original'), datasetId: recordIdSchema, options }),
]);
type FileRequest = z.infer<typeof fileRequestSchema>;

/** Where a caller wants a network to come from. */
export const sourceRequestSchema = z.discriminatedUnion('type', [
  ...fileRequestSchema.options,
  z.object({ type: z.literal('sample'), sampleId: recordIdSchema }),
  /** `graphId` names the edits to it. Without one, they are those of the frames that show it. */
  z.object({ type: z.literal('dataset'), datasetId: recordIdSchema, graphId: recordIdSchema.optional() }),
  z.object({ type: z.literal('empty') }),
]);
export type SourceRequest = z.infer<typeof sourceRequestSchema>;

export interface FoundSource<Source = DatasetSource> {
  source: Source;
  origin: Origin;
}

const NO_SUCH_DATASET = 'This board has no such dataset. Import its file again.';

function findSample(id: string): FoundSource {
  const sample = SAMPLES.find((each) => each.id === id);
  if (!sample) {
    throw new InputError(
      `There is no sample called "${id}". Use one of: ${SAMPLES.map((each) => each.id).join(', ')}.`,
    );
  }
  const { title, credit, vocabulary, neighbour } = sample;
  return { source: { type: 'sample', id: sample.id }, origin: { name: title, credit, vocabulary, neighbour } };
}

async function findUploads(db: Database, boardId: string, ids: string[]): Promise<Original['files']> {
  const rows = await db.upload.findMany({ where: { boardId, id: { in: ids } } });
  return ids.map((id) => {
    const row = rows.find((each) => each.id === id);
    if (!row) throw new InputError('This board has no such upload. It may have expired. Send the file again.');
    return { name: row.name, hash: row.hash };
  });
}

async function findOriginal(db: Database, boardId: string, datasetId: string): Promise<Original['files']> {
  const dataset = await findDataset(db, boardId, datasetId);
  if (dataset?.original) return dataset.original.files;
  throw new InputError(
    dataset ? 'This dataset has no file to read again. It is a sample, or was drawn by hand.' : NO_SUCH_DATASET,
  );
}

export async function findFiles(
  db: Database,
  boardId: string,
  request: FileRequest,
): Promise<FoundSource<Extract<DatasetSource, { type: 'files' }>>> {
  const uploadIds = request.type === 'uploads' ? request.uploadIds : [];
  const files = await (request.type === 'uploads'
    ? findUploads(db, boardId, uploadIds)
    : findOriginal(db, boardId, request.datasetId));
  const names = files.map(({ name }) => name);
  return {
    source: { type: 'files', original: { files, options: request.options }, uploadIds },
    origin: { name: nameFromFiles(names), credit: creditFromFiles(names) },
  };
}

/** Finds only what belongs to this board. */
export async function findSource(db: Database, boardId: string, request: SourceRequest): Promise<FoundSource> {
  if (request.type === 'sample') return findSample(request.sampleId);
  if (request.type === 'empty') return { source: request, origin: { name: 'Untitled graph', credit: '' } };
  if (request.type !== 'dataset') return findFiles(db, boardId, request);
  const dataset = await findDataset(db, boardId, request.datasetId);
  if (!dataset) throw new InputError(NO_SUCH_DATASET);
  return { source: { type: 'stored', id: request.datasetId }, origin: dataset.origin };
}
