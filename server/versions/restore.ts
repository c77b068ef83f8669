import { readBoardFile, writeBoardFile } from '@/collab/document/board-file';
import { DOCUMENT_NAMES, documentsFrom, perDocument } from '@/collab/document/documents';
import { replaceRecords } from '@/collab/document/epoch';
import { newId } from '@/collab/document/ids';
import { getBlob } from '@/server/db/blobs';
import type { Author } from '@/server/rooms/room';
import type { Services } from '@/server/services';
import { findVersion, storeVersion } from './store';

/** Makes the board hold a version's records, as one undo step of the author's. What it held becomes a version. */
export async function restoreVersion(
  { db, rooms, jobs, chronicle }: Pick<Services, 'db' | 'rooms' | 'jobs' | 'chronicle'>,
  boardId: string,
  versionId: string,
  author: Author,
): Promise<void> {
  const { hash } = await findVersion(db, boardId, versionId);
  const version = documentsFrom(readBoardFile(await getBlob(db, hash)).states);
  await chronicle.save(boardId, { cause: 'replaced' });

  await rooms.useBoth(boardId, async (both) => {
    // Someone may have edited while that was being stored.
    const authors = chronicle.takeAuthors(boardId);
    const last = authors.length > 0 && writeBoardFile(perDocument((name) => both[name].doc));
    const cancelled = jobs.cancel(boardId);
    const epoch = newId();
    for (const name of DOCUMENT_NAMES) {
      both[name].change((doc) => replaceRecords(doc, version[name], epoch), {
        author,
        resultOf: epoch,
        replaces: true,
      });
    }
    await Promise.all([cancelled, last && storeVersion(db, boardId, last, { cause: 'replaced', authors })]);
    await Promise.all(DOCUMENT_NAMES.map((name) => both[name].updates.whenCommitted()));
  });
}
