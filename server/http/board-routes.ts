import type { IncomingMessage, ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';
import { authorize, callerOf } from '@/server/auth/access';
import type { Services } from '@/server/services';
import { boardFileRoute } from './board-file-routes';
import { datasetRoute } from './dataset-route';
import { exportRoute } from './export-route';
import { imageRoute, imageUploadRoute, styleRoute } from './image-routes';
import { checkOrigin } from './origin';
import { targetOf, type BoardRoute } from './route';
import { presentRoute, storyFileRoute } from './story-routes';
import { uploadRoute } from './upload-route';
import { versionRoute, versionUploadRoute } from './version-routes';

export const BOARD_ROUTES: BoardRoute[] = [
  uploadRoute,
  exportRoute,
  datasetRoute,
  imageUploadRoute,
  imageRoute,
  styleRoute,
  versionUploadRoute,
  versionRoute,
  presentRoute,
  storyFileRoute,
  boardFileRoute,
];

export async function handleBoardRoute(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams: query } = targetOf(request);
  const [, boardId, rest] = /^\/api\/boards\/([\w-]+)(\/.*)$/.exec(pathname) ?? [];
  const matches = boardId ? BOARD_ROUTES.filter(({ path }) => path.test(rest)) : [];
  if (matches.length === 0) throw new TRPCError({ code: 'NOT_FOUND', message: 'There is nothing at this address.' });

  const route = matches.find(({ method }) => method === (request.method === 'HEAD' ? 'GET' : request.method));
  if (!route) {
    const allowed = matches.map(({ method }) => method).join(', ');
    response.setHeader('Allow', allowed);
    throw new TRPCError({ code: 'METHOD_NOT_SUPPORTED', message: `This address takes only ${allowed}.` });
  }
  if (route.method !== 'GET') checkOrigin(request, services.settings);

  const caller = await callerOf(services, request, query.get('token') ?? undefined);
  const access = await authorize(services.db, caller, boardId, route.needs);
  await route.handle({
    services,
    request,
    response,
    query,
    boardId,
    access,
    params: route.path.exec(rest)?.groups ?? {},
  });
}
