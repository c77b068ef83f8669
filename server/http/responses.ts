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

/** In characters of up to four bytes. File systems take names of 255 bytes. */
const LONGEST_STEM = 60;

/** A name that any file system takes, whatever the user's text is. */
export function safeFileName(title: string, extension: string, suffix = ''): string {
  const words = title.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s/\\:*?"<>|]+/gu, ' ');
  const cut = [...words].slice(0, LONGEST_STEM).join('');
  return `${cut.replace(/^[ .]+|[ .]+$/g, '') || 'frame'}${suffix}.${extension}`;
}

/** A Content-Disposition header (RFC 6266). */
export function attachment(title: string, extension: string): string {
  const name = safeFileName(title, extension);
  const plain = name.replace(/[^\w .,()-]/gu, '_');
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
