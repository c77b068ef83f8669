import { z } from 'zod';
import { BOARD_FILE_EXTENSION, readBoardFile } from '@/collab/document/board-file';
import { storeContents } from '@/server/boards/whole-board';
import { getBlob } from '@/server/db/blobs';
import { LARGEST_BOARD_FILE_BYTES } from '@/server/limits';
import type { Services } from '@/server/services';
import { findVersion, storeVersion } from '@/server/versions/store';
import { readBoardFileBody } from './board-file-routes';
import { sendDownload } from './downloads';
import { sendJson } from './responses';
import type { BoardRoute } from './route';

const causeSchema = z.enum(['file', 'late', 'replaced']).catch('file');

/** The documents of a file, which are all that a version keeps. Any datasets and images in it go to the board. */
async function documentsOf({ db, jobs }: Services, boardId: string, file: Uint8Array): Promise<Uint8Array> {
  if (file.length <= LARGEST_BOARD_FILE_BYTES && readBoardFile(file).contents === undefined) return file;
  const bundle = await jobs.ask(boardId, 'unpackBoard', { file });
  await storeContents(db, boardId, bundle);
  return bundle.boardFile;
}

export const versionUploadRoute: BoardRoute = {
  name: 'versionUpload',
  method: 'POST',
  path: /^\/versions$/,
  needs: 'editor',
  async handle({ services, request, response, query, boardId, access }) {
    const file = await documentsOf(services, boardId, await readBoardFileBody(request));
    const version = { cause: causeSchema.parse(query.get('cause')), authors: [access.identity] };
    sendJson(response, 200, { id: await storeVersion(services.db, boardId, file, version) });
  },
};

export const versionRoute: BoardRoute = {
  name: 'version',
  method: 'GET',
  path: new RegExp(`^/versions/(?<versionId>[\\w-]+)\\.${BOARD_FILE_EXTENSION}$`),
  needs: 'editor',
  async handle({ services: { db }, response, boardId, params }) {
    const { hash, name, createdAt } = await findVersion(db, boardId, params.versionId);
    const { title } = await db.board.findUniqueOrThrow({ where: { id: boardId } });
    const download = {
      title: `${title} ${name ?? createdAt.toISOString().slice(0, 10)}`,
      extension: BOARD_FILE_EXTENSION,
    };
    sendDownload(response, await getBlob(db, hash), download);
  },
};
