import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '@/server/services';
import { handleNewBoard } from './board-file-routes';
import { handleBoardRoute } from './board-routes';
import type { Calls } from './calls';
import type { Pages } from './pages';
import { handlePublished } from './published';
import { failureOf, sendJson } from './responses';
import { targetOf } from './route';

export interface Handlers {
  services: Services;
  calls: Calls;
  pages?: Pages;
}

const SECURITY_HEADERS = new Map([
  // A shared board's address holds its token.
  ['Referrer-Policy', 'no-referrer'],
  ['X-Content-Type-Options', 'nosniff'],
  ['X-Frame-Options', 'DENY'],
]);

async function dispatch(
  { services, calls, pages }: Handlers,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname } = targetOf(request);
  if (pages && !/^\/(healthz$|trpc\/|api\/|p\/)/.test(pathname)) return pages.request(request, response);

  response.setHeader('Cache-Control', 'no-store');
  if (pathname === '/healthz') return sendJson(response, 200, { status: 'ok' });
  if (pathname.startsWith('/trpc/')) return calls.request(request, response, pathname.slice('/trpc/'.length));
  if (pathname.startsWith('/p/')) return handlePublished(services, request, response);
  if (pathname === '/api/board-files') return handleNewBoard(services, request, response);
  return handleBoardRoute(services, request, response);
}

/** Answers an HTTP request. It never rejects. */
export async function handleRequest(
  handlers: Handlers,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    response.setHeaders(SECURITY_HEADERS);
    await dispatch(handlers, request, response);
  } catch (error) {
    const { status, body } = failureOf(error, handlers.services.log);
    if (response.headersSent) response.destroy();
    else sendJson(response, status, body);
  }
}
