import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { isAtLeast } from '@/collab/roles';
import { encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import type { Access } from '@/server/auth/access';
import { LARGEST_SOCKET_BACKLOG_BYTES } from '@/server/limits';
import { Inbox } from './inbox';

const SILENT_BEATS = 3;
const NO_NEWS = encodeMessage(MESSAGE.awareness, encodeMessage(0));

/** The server's end of one socket. It ends a socket that has gone silent or does not keep up, which will sync again. */
export class Peer {
  readonly inbox: Inbox;
  private largestSent = 0;

  constructor(
    readonly socket: WebSocket,
    readonly access: Access,
    /** Given by a client that asks for our own messages. */
    readonly sessionId: string | undefined,
  ) {
    this.inbox = new Inbox(socket);
  }

  get mayEdit(): boolean {
    return isAtLeast(this.access.role, 'editor');
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: Uint8Array): void {
    if (!this.isOpen) return;
    // A large board on a slow line is no reason to give up.
    if (this.socket.bufferedAmount > LARGEST_SOCKET_BACKLOG_BYTES + this.largestSent) return this.socket.terminate();
    this.largestSent = Math.max(this.largestSent, message.length);
    this.socket.send(message);
  }

  /** Any byte is a sign of life, since the answer to a ping may be stuck behind a long message. */
  keepAlive(transport: Socket, intervalMs: number): void {
    let heard = transport.bytesRead;
    let silent = 0;
    const timer = setInterval(() => {
      silent = transport.bytesRead === heard && !this.socket.isPaused ? silent + 1 : 0;
      heard = transport.bytesRead;
      if (silent >= SILENT_BEATS) return this.socket.terminate();
      this.socket.ping();
      // A page cannot see pings.
      this.send(NO_NEWS);
    }, intervalMs);
    this.socket.once('close', () => clearInterval(timer));
  }
}
