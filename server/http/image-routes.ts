import { TRPCError } from '@trpc/server';
import { imageTooLarge, LARGEST_IMAGE_BYTES } from '@/collab/images';
import { SHARE_TOKEN_HEADER } from '@/collab/roles';
import { prepareImage } from '@/server/images/prepare';
import { findImage, storeImage } from '@/server/images/store';
import { LONGEST_FILE_NAME } from '@/server/limits';
import { lineOfText } from '@/server/trpc/inputs';
import { readBody } from './body';
import { sendJson } from './responses';
import type { BoardRoute } from './route';

const fileName = lineOfText("The file's name", LONGEST_FILE_NAME).min(1).catch('The file');

export const imageUploadRoute: BoardRoute = {
  name: 'imageUpload',
  method: 'POST',
  path: /^\/images$/,
  needs: 'editor',
  async handle({ services, request, response, query, boardId }) {
    const name = fileName.parse(query.get('name'));
    const bytes = await readBody(request, name, LARGEST_IMAGE_BYTES, imageTooLarge(name));
    sendJson(response, 200, await storeImage(services.db, boardId, await prepareImage(bytes, name)));
  },
};

/** The picture is read in a worker, and not kept. */
export const styleRoute: BoardRoute = {
  name: 'style',
  method: 'POST',
  path: /^\/style$/,
  needs: 'editor',
  async handle({ services, request, response, query, boardId }) {
    const name = fileName.parse(query.get('name'));
    const bytes = await readBody(request, name, LARGEST_IMAGE_BYTES, imageTooLarge(name));
    sendJson(response, 200, await services.jobs.lookUp(boardId, 'readStyle', { bytes }));
  },
};

export const imageRoute: BoardRoute = {
  name: 'image',
  method: 'GET',
  path: /^\/images\/(?<id>[0-9a-f]{64})$/,
  needs: 'viewer',
  async handle({ services, response, boardId, params }) {
    const image = await findImage(services.db, boardId, params.id);
    if (!image) throw new TRPCError({ code: 'NOT_FOUND', message: 'This board has no such image.' });
    response.writeHead(200, {
      'Content-Type': image.type,
      'Content-Length': image.bytes.length,
      // The address names the bytes. The browser's copy serves a board that is offline, and only the same caller.
      'Cache-Control': 'private, max-age=31536000, immutable',
      Vary: `Cookie, ${SHARE_TOKEN_HEADER}`,
    });
    response.end(image.bytes);
  },
};
