import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '@/server/services';
import { handleNewBoard } from './board-file-routes';
import { handleBoardRoute } from './board-routes';
import type { Calls } from './calls';
import type { Pages } from './pages';
import { answerProbe } from './probes';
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
  // Pages replace it with their own. Anything else that is opened as a page, such as an SVG file, runs nothing.
  [
    'Content-Security-Policy',
    `default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; font-src data:; frame-ancestors 'none'`,
  ],
]);

async function dispatch(
  { services, calls, pages }: Handlers,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname } = targetOf(request);
  if (pages && !/^\/(healthz$|readyz$|metrics$|trpc\/|api\/|p\/)/.test(pathname))
    return pages.request(request, response);

  response.setHeader('Cache-Control', 'no-store');
  if (await answerProbe({ ...services, redis: services.cluster.redis }, request, response)) return;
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
