import type { ServerResponse } from 'node:http';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Log } from '@/server/log';
import { isUnexpected, publicError } from '@/server/trpc/errors';

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}

/** Aborts when the caller has left, so that work for them can stop. */
export function whenClosed(response: ServerResponse): AbortSignal {
  const left = new AbortController();
  response.once('close', () => left.abort());
  return left.signal;
}

/** The answer to a request that failed. A fault of ours is logged, and the caller learns nothing of it. */
export function failureOf(error: unknown, log: Log): { status: number; body: { error: { message: string } } } {
  if (isUnexpected(error)) log.error({ err: error }, 'A request failed');
  const told = publicError(error);
  return { status: getHTTPStatusCodeFromError(told), body: { error: { message: told.message } } };
}
