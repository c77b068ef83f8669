import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { TRPCError } from '@trpc/server';
import { authorize, callerOf } from '@/server/auth/access';
import type { Log } from '@/server/log';
import { DOCUMENT_KINDS } from '@/server/rooms/document-kinds';
import { acceptSync } from '@/server/rooms/endpoint';
import { acceptColleague, acceptPublic } from './live-sockets';
import { checkOrigin } from './origin';
import type { Handlers } from './requests';
import { failureOf } from './responses';
import { targetOf } from './route';

/** Answers in HTTP. A socket that opened and then closed would reset y-websocket's back-off, and make it spin. */
function refuse(socket: Duplex, error: unknown, log: Log): void {
  const { status, body } = failureOf(error, log);
  const text = JSON.stringify(body);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(text)}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${text}`, () => socket.destroy());
}

async function dispatch(
  { services, calls, pages }: Handlers,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): Promise<void> {
  checkOrigin(request, services.settings);
  const { pathname, searchParams } = targetOf(request);
  if (pathname === '/trpc') return calls.upgrade(request, socket, head);
  if (pathname.startsWith('/_next/') && pages?.upgrade(request, socket, head)) return;

  const [, presented, published] = /^\/live\/([\w-]+)$|^\/p\/([\w-]+)\/live$/.exec(pathname) ?? [];
  if (presented) return acceptColleague(services, { request, socket, head }, presented);
  if (published) return acceptPublic(services, { request, socket, head }, published);

  const [, boardId, inWorkroom] = /^\/sync\/([\w-]+)(\/workroom)?$/.exec(pathname) ?? [];
  const document = inWorkroom ? 'workroom' : 'board';
  if (!boardId) throw new TRPCError({ code: 'NOT_FOUND', message: 'There is no WebSocket at this address.' });
  const caller = await callerOf(services, request, searchParams.get('token') ?? undefined);
  const access = await authorize(services.db, caller, boardId, DOCUMENT_KINDS[document].readers);
  await acceptSync(services, { request, socket, head, caller, access, document });
}

/** Opens or refuses a WebSocket. It never rejects. */
export async function handleUpgrade(
  handlers: Handlers,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): Promise<void> {
  // Node has taken its own listener off, and a client that left in the meantime would end the process.
  socket.on('error', () => socket.destroy());
  try {
    await dispatch(handlers, request, socket, head);
  } catch (error) {
    refuse(socket, error, handlers.services.log);
  }
}
