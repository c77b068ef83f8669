// A board's datasets in the database. Its row is a board's only way to a dataset: knowing the hash gives no right.
import { deleteBlobIfUnused, putBlob } from '@/server/db/blobs';
import { inTurn, type Database } from '@/server/db/database';
import type { Origin } from '@/server/frames/generator';
import type { ImportedDataset, Original } from './load';
import { EMPTY_FORMAT, type DatasetSummary } from './summary';

type StoredSummary = DatasetSummary & Omit<Origin, 'name'> & { original?: Original };
export type DatasetEntry = DatasetSummary & {
  id: string;
  name: string;
  /** The names of the files that it was read from, and how they were read. */
  original?: { names: string[]; options: Original['options'] };
};

export interface Import extends ImportedDataset {
  boardId: string;
  origin: Origin;
  original?: Original;
  uploadIds: string[];
}

/** From the oldest to the newest. */
export async function listDatasets(db: Database, boardId: string): Promise<DatasetEntry[]> {
  const rows = await db.dataset.findMany({ where: { boardId }, orderBy: { createdAt: 'asc' } });
  return rows.flatMap(({ id, name, summary: json }) => {
    const { credit, vocabulary, neighbour, original, ...summary } = JSON.parse(json) as StoredSummary;
    if (summary.format === EMPTY_FORMAT) return [];
    const names = original?.files.map((file) => file.name) ?? [];
    return { id, name, ...summary, original: original && { names, options: original.options } };
  });
}

/** Undefined if the board has no such dataset. A sample has no original. */
export async function findDataset(
  db: Database,
  boardId: string,
  id: string,
): Promise<{ origin: Origin; original?: Original } | undefined> {
  const row = await db.dataset.findUnique({ where: { boardId_id: { boardId, id } } });
  if (!row) return undefined;
  const { credit, vocabulary, neighbour, original } = JSON.parse(row.summary) as StoredSummary;
  return { origin: { name: row.name, credit, vocabulary, neighbour }, original };
}

/** Stores a dataset and claims its uploads, then calls `use`, and takes back what nobody else relies on if that fails. */
export async function storeImport(db: Database, imported: Import, use: () => Promise<void>): Promise<void> {
  const id = await putBlob(db, imported.bytes);
  let takeBack: (() => Promise<void>) | undefined;
  try {
    takeBack = await addRows(db, id, imported);
    await use();
  } catch (error) {
    await takeBack?.();
    await deleteBlobIfUnused(db, id);
    throw error;
  }
}

/** Returns the function that undoes it. */
function addRows(
  db: Database,
  id: string,
  { boardId, origin, original, summary, uploadIds }: Import,
): Promise<() => Promise<void>> {
  const { name, ...rest } = origin;
  // PostgreSQL's text cannot hold a NUL.
  const row = {
    boardId,
    id,
    name: name.replaceAll('\0', ' '),
    summary: JSON.stringify({ ...summary, ...rest, original } satisfies StoredSummary),
  };
  const [turn, where] = [`contents ${boardId}`, { boardId, id }];
  const takeBack = (): Promise<void> =>
    inTurn(db, turn, async ({ dataset, upload }) => {
      await dataset.updateMany({ where, data: { claims: { decrement: 1 } } });
      const { count } = await dataset.deleteMany({ where: { ...where, claims: 0 } });
      if (count > 0) await upload.updateMany({ where: { boardId, datasetId: id }, data: { datasetId: null } });
    });
  return inTurn(db, turn, async ({ dataset, upload }) => {
    await dataset.upsert({ where: { boardId_id: where }, create: row, update: { claims: { increment: 1 } } });
    await upload.updateMany({ where: { boardId, id: { in: uploadIds }, datasetId: null }, data: { datasetId: id } });
    return takeBack;
  });
}
