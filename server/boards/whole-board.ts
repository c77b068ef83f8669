// A board as one file with its datasets, images and comments, out of the database and into it.
import { unzipSync } from 'fflate';
import { writeBoardFile } from '@/collab/document/board-file';
import { newId } from '@/collab/document/ids';
import { LONGEST_TITLE, titleOf, UNTITLED } from '@/collab/document/records/meta';
import type { Identity } from '@/collab/presence/presence';
import { putBlob } from '@/server/db/blobs';
import { inTurn, type Database } from '@/server/db/database';
import { LARGEST_UNPACKED_BYTES } from '@/server/limits';
import { carriedThreads, parseThreads, storeThreads } from '@/server/review/carried';
import { lineOfText } from '@/server/trpc/inputs';
import type { Services } from '@/server/services';
import { restoreVersion } from '@/server/versions/restore';
import { storeVersion } from '@/server/versions/store';
import { addBoard } from './boards';
import { blobsOf, bundledDatasetSchema, tooLargeToBundle, type BundledDataset, type OpenedBundle } from './bundle';

const titleSchema = lineOfText('The title', LONGEST_TITLE).min(1).catch(UNTITLED);

/** A dataset that was pasted from another board may have outlived its files. It then goes without them. */
async function datasetsOf(db: Database, boardId: string): Promise<BundledDataset[]> {
  const datasets: BundledDataset[] = [];
  for (const { id, name, summary } of await db.dataset.findMany({
    where: { boardId },
    orderBy: { createdAt: 'asc' },
  })) {
    const { original, ...dataset } = bundledDatasetSchema.parse({ ...JSON.parse(summary), id, name });
    const hashes = [...new Set(original?.files.map(({ hash }) => hash))];
    const hasFiles = (await db.blob.count({ where: { hash: { in: hashes } } })) === hashes.length;
    datasets.push(hasFiles ? { ...dataset, original } : dataset);
  }
  return datasets;
}

export async function saveWholeBoard(
  services: Services,
  boardId: string,
  signal?: AbortSignal,
): Promise<{ title: string; file: Uint8Array }> {
  const { db, rooms, jobs } = services;
  // What lies outside the documents. Each is stored as `<name>.json`, and comes back in `openWholeBoard`.
  const extras = { comments: await carriedThreads(db, boardId) };

  // The documents come first: whatever dataset or image they name by then is among the rows read below.
  const { title, boardFile } = await rooms.readBoth(boardId, (documents) => ({
    title: titleOf(documents.board),
    boardFile: writeBoardFile(documents),
  }));
  const datasets = await datasetsOf(db, boardId);
  // An image that was deleted keeps its row for the sake of versions, and must not leave with the file.
  const states = Object.values(unzipSync(boardFile)).map((state) => Buffer.from(state));
  const rows = await db.image.findMany({ where: { boardId } });
  const images = rows.map(({ id }) => id).filter((id) => states.some((state) => state.includes(id)));

  let size = 0;
  for (const hash of blobsOf({ datasets, images })) size += (await db.blob.findUniqueOrThrow({ where: { hash } })).size;
  if (size > LARGEST_UNPACKED_BYTES) throw tooLargeToBundle();
  return { title, file: await jobs.ask(boardId, 'packBoard', { boardFile, datasets, images, extras }, { signal }) };
}

/** Gives the board the datasets and images of a file. What it has already stays as it is. */
export async function storeContents(db: Database, boardId: string, bundle: OpenedBundle): Promise<void> {
  for (const bytes of bundle.blobs.values()) await putBlob(db, bytes);
  const start = Date.now() - bundle.datasets.length;
  await inTurn(db, `contents ${boardId}`, async ({ image, dataset, upload }) => {
    for (const row of bundle.images) {
      await image.upsert({
        where: { boardId_id: { boardId, id: row.id } },
        create: { ...row, boardId },
        update: { type: row.type },
      });
    }
    for (const [index, { id, name, summary, ...rest }] of bundle.datasets.entries()) {
      if ((await dataset.count({ where: { boardId, id } })) > 0) continue;
      // Datasets are listed by their age.
      const createdAt = new Date(start + index);
      await dataset.create({
        data: {
          boardId,
          id,
          name: name.replaceAll('\0', ' '),
          createdAt,
          summary: JSON.stringify({ ...summary, ...rest }),
        },
      });
      const files = rest.original?.files ?? [];
      await upload.createMany({ data: files.map((file) => ({ ...file, id: newId(), boardId, datasetId: id })) });
    }
  });
}

/** Makes a new board of a file, and returns its id. A file that is refused leaves nothing behind. */
export async function openWholeBoard(services: Services, owner: Identity, file: Uint8Array): Promise<string> {
  const { db, rooms, jobs } = services;
  // There is no board yet, so the work counts against its owner.
  const bundle = await jobs.ask(owner.id, 'unpackBoard', { file });
  const title = titleSchema.parse(bundle.title);
  const threads = parseThreads(bundle.extras.comments);
  return addBoard(db, owner.id, title, async (boardId) => {
    await rooms.create(boardId, { title });
    await storeContents(db, boardId, bundle);
    const versionId = await storeVersion(db, boardId, bundle.boardFile, { cause: 'file', authors: [owner] });
    await restoreVersion(services, boardId, versionId, { identity: owner });
    await storeThreads(db, boardId, threads);
  });
}
