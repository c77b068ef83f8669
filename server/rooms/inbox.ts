import type { WebSocket } from 'ws';
import { SOCKET_ALLOWANCE } from '@/server/limits';

type Handler = (message: Buffer, isBinary: boolean) => void;

/**
 * Hands a socket's messages on in order, but no faster than its allowance. A flood is not refused: the socket is just
 * not read, so that its sender waits and nobody else does.
 */
export class Inbox {
  /** Resolves when the socket has closed and all that it sent is dealt with. */
  readonly emptied: Promise<void>;
  private handle?: Handler;
  private readonly waiting: Parameters<Handler>[] = [];
  /** The time until which the socket has used its allowance. */
  private paidUntil = 0;
  private holds = 0;
  private timer?: NodeJS.Timeout;
  private stopped = false;
  private onEmptied = (): void => {};

  constructor(private readonly socket: WebSocket) {
    this.emptied = new Promise((resolve) => (this.onEmptied = resolve));
    socket.on('message', (message: Buffer, isBinary) => {
      if (!this.stopped) this.waiting.push([message, isBinary]);
      this.drain();
    });
    socket.once('close', () => this.drain());
  }

  open(handle: Handler): void {
    this.handle = handle;
    this.drain();
  }

  /** Nothing is handed on until the returned function is called. */
  hold(): () => void {
    this.holds++;
    return () => {
      this.holds--;
      this.drain();
    };
  }

  /** Drops what waits, and whatever comes later. */
  stop(): void {
    this.stopped = true;
    this.waiting.length = 0;
    this.drain();
  }

  private drain(): void {
    const { socket } = this;
    while (this.handle && this.holds === 0 && !this.timer) {
      const next = this.waiting.shift();
      if (!next) break;
      const start = performance.now();
      this.handle(...next);
      this.charge(start, next[0].length);
    }
    if (this.waiting.length > 0) return socket.pause();
    if (socket.isPaused) socket.resume();
    if (socket.readyState === socket.CLOSED) this.onEmptied();
  }

  private charge(start: number, bytes: number): void {
    const { shareOfTime, bytesPerSecond, messagesPerSecond, burstMs } = SOCKET_ALLOWANCE;
    const now = performance.now();
    const cost = Math.max((now - start) / shareOfTime, (1000 * bytes) / bytesPerSecond, 1000 / messagesPerSecond);
    this.paidUntil = Math.max(this.paidUntil, start - burstMs) + cost;
    if (this.paidUntil <= now) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.drain();
    }, this.paidUntil - now);
  }
}
