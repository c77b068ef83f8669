import { EventEmitter } from 'node:events';
import type { Bus } from '@/server/bus/bus';

/** Tells a board's open tabs that something outside its documents has changed, which they then ask for again. */
export class News {
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  constructor(private readonly bus: Bus) {
    bus.subscribe<string>('news', {
      onMessage: (boardId) => this.tellHere(boardId),
      onGap: () => this.emitter.eventNames().forEach((name) => this.emitter.emit(name)),
    });
  }

  /** Call it after the change is committed. */
  announce(boardId: string): void {
    this.bus.publish('news', boardId);
    this.tellHere(boardId);
  }

  /** Tells only the tabs on this server. */
  tellHere(boardId: string): void {
    this.emitter.emit(`board ${boardId}`);
  }

  /** Returns the function that stops listening. */
  subscribe(boardId: string, listener: () => void): () => void {
    this.emitter.on(`board ${boardId}`, listener);
    return () => this.emitter.off(`board ${boardId}`, listener);
  }
}
