// The sockets of a live presentation: `/live/<boardId>` for those on the board, `/p/<token>/live` for the public.
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { TRPCError } from '@trpc/server';
import { WebSocketServer, type WebSocket } from 'ws';
import { isAtLeast } from '@/collab/roles';
import { CLOSED } from '@/collab/story/script';
import { authorize, callerOf } from '@/server/auth/access';
import { concerns } from '@/server/auth/revocations';
import { ACCESS_CHECK_MS, LARGEST_LIVE_MESSAGE_BYTES } from '@/server/limits';
import { watchAccess } from '@/server/rooms/watch-access';
import type { Services } from '@/server/services';
import { livePublication, opens } from '@/server/story/publications';
import { targetOf } from './route';

const TRY_LATER = 1013;
const sockets = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: LARGEST_LIVE_MESSAGE_BYTES });

export interface Upgrade {
  request: IncomingMessage;
  socket: Duplex;
  head: Buffer;
}

/** A check that failed for a fault of ours lets the player come back. */
const closeFor = (socket: WebSocket) => (error: unknown) =>
  socket.close(error instanceof TRPCError ? CLOSED.refused : TRY_LATER);

export async function acceptColleague(
  services: Services,
  { request, socket, head }: Upgrade,
  boardId: string,
): Promise<void> {
  const caller = await callerOf(services, request, targetOf(request).searchParams.get('token') ?? undefined);
  const access = await authorize(services.db, caller, boardId, 'viewer');
  const needed = isAtLeast(access.role, 'editor') ? 'editor' : 'viewer';
  sockets.handleUpgrade(request, socket, head, (client) => {
    const onCheck = (current: Promise<unknown>): void => void current.catch(closeFor(client));
    client.on('close', watchAccess(services.db, services.revocations, { caller, access, needed, onCheck }));
    services.stages.admit(boardId, client, { presenter: needed === 'editor' ? access.identity : undefined });
  });
}

export async function acceptPublic(
  { db, revocations, stages }: Services,
  { request, socket, head }: Upgrade,
  token: string,
): Promise<void> {
  async function boardOf(): Promise<string> {
    const publication = await livePublication(db, token);
    if (publication && opens(publication, targetOf(request).searchParams.get('key'))) return publication.boardId;
    throw new TRPCError({ code: 'NOT_FOUND', message: 'This story is not available.' });
  }
  const boardId = await boardOf();
  sockets.handleUpgrade(request, socket, head, (client) => {
    const check = (): void => void boardOf().catch(closeFor(client));
    const timer = setInterval(check, ACCESS_CHECK_MS).unref();
    client.on(
      'close',
      revocations.subscribe((revocation) => concerns(revocation, { boardId }) && check()),
    );
    client.on('close', () => clearInterval(timer));
    stages.admit(boardId, client, { isPublic: true });
  });
}
