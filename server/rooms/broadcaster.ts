import { messageYjsUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';
import { encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import type { Conversation } from './conversation';
import type { Note } from './log-row';
import type { Roster } from './roster';
import type { Timings } from './timings';

/** Collects a room's updates and presence, and sends them to its sockets as few messages. */
export class Broadcaster {
  private readonly outbox: { update: Uint8Array; origin: unknown }[] = [];
  private timer?: NodeJS.Timeout;
  private flushedAt = -Infinity;

  constructor(
    private readonly conversations: Set<Conversation>,
    private readonly roster: Roster,
    private readonly timings: Pick<Timings, 'broadcast' | 'broadcastGap'>,
    private readonly onFlush: () => void,
  ) {}

  /** The oldest update that has not gone out. */
  get waiting(): Uint8Array | undefined {
    return this.outbox.at(0)?.update;
  }

  add(update: Uint8Array, origin: unknown): void {
    this.outbox.push({ update, origin });
    this.flushSoon();
  }

  /** Call it whenever the roster may have changed. */
  checkPresence(): void {
    if (this.roster.hasChanges) this.flushSoon();
  }

  /** Tells those whom a waiting update concerns, ahead of it. */
  announce({ replaces, result }: Note, update: Uint8Array): void {
    for (const { peer, hasDocument } of this.conversations) {
      if (!hasDocument || peer.sessionId === undefined) continue;
      if (replaces) peer.send(encodeMessage(MESSAGE.replacing));
      if (result?.sessionId === peer.sessionId && result.personId === peer.access.identity.id) {
        peer.send(encodeMessage(MESSAGE.jobResult, result.id, update, Number(result.follows)));
      }
    }
    // No edit may be confirmed as saved between a restore and the news of it.
    if (replaces) this.flush();
  }

  /** Updates go before presence, so that a drag does not end before its node has moved. */
  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.flushedAt = performance.now();
    this.onFlush();
    const news = this.outbox.splice(0);
    const merged = news.length > 0 && Y.mergeUpdates(news.map(({ update }) => update));
    const message = merged && encodeMessage(MESSAGE.sync, messageYjsUpdate, merged);
    const presence = this.roster.hasChanges && this.roster.takeChanges();
    for (const { peer, hasDocument } of this.conversations) {
      if (message && hasDocument && news.some(({ origin }) => origin !== peer)) peer.send(message);
      if (presence) peer.send(presence);
    }
  }

  private flushSoon(): void {
    const { broadcast, broadcastGap } = this.timings;
    this.timer ??= setTimeout(
      () => this.flush(),
      Math.max(broadcast, this.flushedAt + broadcastGap - performance.now()),
    );
  }
}
