import { EventEmitter } from 'node:events';

/** Tells a board's open tabs that something outside its documents has changed, which they then ask for again. */
export class News {
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  /** Call it after the change is committed. */
  announce(boardId: string): void {
    this.emitter.emit(`board ${boardId}`);
  }

  /** Returns the function that stops listening. */
  subscribe(boardId: string, listener: () => void): () => void {
    this.emitter.on(`board ${boardId}`, listener);
    return () => this.emitter.off(`board ${boardId}`, listener);
  }
}
