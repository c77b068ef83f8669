import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { TRPCError } from '@trpc/server';
import { WebSocketServer } from 'ws';
import type { DocumentName } from '@/collab/document/documents';
import { recordIdSchema } from '@/collab/document/ids';
import { CLOSE, SESSION_PARAMETER } from '@/collab/sync/protocol';
import type { Access, Caller } from '@/server/auth/access';
import type { Database } from '@/server/db/database';
import { LARGEST_SYNC_MESSAGE_BYTES, MOST_SOCKETS_OF_GRANT } from '@/server/limits';
import type { Log } from '@/server/log';
import { DOCUMENT_KINDS } from './document-kinds';
import { Peer } from './peer';
import type { Room } from './room';
import type { Rooms } from './rooms';
import { watchAccess } from './watch-access';

interface Dependencies {
  db: Database;
  log: Log;
  rooms: Rooms;
}

export interface SyncUpgrade {
  request: IncomingMessage;
  socket: Duplex;
  head: Buffer;
  caller: Caller;
  access: Access;
  document: DocumentName;
}

const handshakes = new WebSocketServer({
  noServer: true,
  clientTracking: false,
  maxPayload: LARGEST_SYNC_MESSAGE_BYTES,
});

/**
 * Takes an authorised upgrade under /sync/, and resolves when the socket has closed. If the board cannot be loaded
 * it rejects before the handshake, so that the caller can still answer in HTTP.
 */
export function acceptSync(dependencies: Dependencies, upgrade: SyncUpgrade): Promise<void> {
  const { request, socket, head, access } = upgrade;
  return dependencies.rooms.use({ boardId: access.boardId, name: upgrade.document }, async (room) => {
    if (socket.destroyed) return;
    if (room.socketsLike(access) >= MOST_SOCKETS_OF_GRANT) {
      const message = `This account or link already has the board open ${MOST_SOCKETS_OF_GRANT} times. Close it somewhere.`;
      throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
    }
    let ended = new Promise<unknown>((resolve) => socket.once('close', resolve));
    handshakes.handleUpgrade(request, socket, head, (client) => {
      // ws closes the socket itself. An error without a listener would end the process.
      client.on('error', (error) => dependencies.log.debug({ err: error }, 'A socket broke the WebSocket protocol'));
      const peer = new Peer(client, access, sessionIdOf(request));
      peer.keepAlive(request.socket, dependencies.rooms.timings.heartbeat);
      guard(dependencies, room, peer, upgrade.caller);
      ended = room.join(peer);
    });
    await ended;
  });
}

function sessionIdOf(request: IncomingMessage): string | undefined {
  const query = new URLSearchParams(request.url?.split('?')[1]);
  return recordIdSchema.safeParse(query.get(SESSION_PARAMETER)).data;
}

/** While its access is in doubt, a socket is not heard. With another role it must sync afresh. */
function guard({ db, log, rooms }: Dependencies, room: Room, peer: Peer, caller: Caller): void {
  async function check(current: Promise<Access>): Promise<void> {
    const release = peer.inbox.hold();
    try {
      const { role, identity } = await current;
      if (role !== peer.access.role || identity.id !== peer.access.identity.id) room.expel(peer, CLOSE.tryAgain);
    } catch (error) {
      const refused = error instanceof TRPCError;
      if (!refused) log.error({ err: error }, "A socket's access could not be checked");
      room.expel(peer, refused ? CLOSE.denied : CLOSE.tryAgain);
    }
    release();
  }
  const onCheck = (current: Promise<Access>): void => void check(current);
  void peer.inbox.emptied.then(
    watchAccess(db, rooms.revocations, {
      caller,
      access: peer.access,
      needed: DOCUMENT_KINDS[room.key.name].readers,
      onCheck,
    }),
  );
}
