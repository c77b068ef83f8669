import type { IncomingMessage, ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';
import { BOARD_FILE_EXTENSION } from '@/collab/document/board-file';
import { identityFor } from '@/collab/presence/presence';
import { callerOf, notSignedIn } from '@/server/auth/access';
import { openWholeBoard, saveWholeBoard } from '@/server/boards/whole-board';
import { LARGEST_BUNDLE_BYTES, MEGABYTE } from '@/server/limits';
import type { Services } from '@/server/services';
import { readBody } from './body';
import { sendDownload } from './downloads';
import { checkOrigin } from './origin';
import { sendJson, whenClosed } from './responses';
import type { BoardRoute } from './route';

export const boardFileRoute: BoardRoute = {
  name: 'boardFile',
  method: 'GET',
  path: new RegExp(`^/board\\.${BOARD_FILE_EXTENSION}$`),
  needs: 'editor',
  async handle({ services, response, boardId }) {
    const { title, file } = await saveWholeBoard(services, boardId, whenClosed(response));
    sendDownload(response, file, { title, extension: BOARD_FILE_EXTENSION });
  },
};

export function readBoardFileBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = `A board file can have ${LARGEST_BUNDLE_BYTES / MEGABYTE} MB. Check that this is one.`;
  return readBody(request, 'The board file', LARGEST_BUNDLE_BYTES, tooLarge);
}

/** `POST /api/board-files`, for anyone who is signed in. */
export async function handleNewBoard(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'POST') {
    response.setHeader('Allow', 'POST');
    throw new TRPCError({ code: 'METHOD_NOT_SUPPORTED', message: 'This address takes only POST.' });
  }
  checkOrigin(request, services.settings);
  const { user } = await callerOf(services, request);
  if (!user) throw notSignedIn();
  const owner = identityFor(user.id, user.name);
  sendJson(response, 200, { id: await openWholeBoard(services, owner, await readBoardFileBody(request)) });
}
