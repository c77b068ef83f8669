import { Room, type RoomServices } from './room';
import { loadDocument, type DocumentKey } from './stored-document';

/** A room's stay in memory: it is loaded once for all who hold it, and unloaded when they have long been gone. */
export class Residence {
  /** Once it is loaded. */
  room?: Room;
  private loading: Promise<Room>;
  private holders = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(
    private readonly storage: RoomServices,
    private readonly key: DocumentKey,
    /** From then on, whoever wants the room needs a new residence. */
    private readonly onEnd: () => void,
  ) {
    this.loading = this.load();
  }

  /** Call `release` afterwards, whether or not this succeeds. */
  async hold(prepare?: (room: Room) => Promise<void>): Promise<Room> {
    this.holders++;
    clearTimeout(this.idleTimer);
    for (;;) {
      const { loading } = this;
      const room = await loading;
      if (!room.broken) await prepare?.(room);
      if (!room.broken) return room;
      if (this.loading === loading) this.loading = this.load(room);
    }
  }

  release(): void {
    if (--this.holders > 0) return;
    this.loading.then(
      (room) => this.unloadWhenIdle(room),
      () => {},
    );
  }

  async close(): Promise<void> {
    clearTimeout(this.idleTimer);
    const room = await this.loading.catch(() => undefined);
    await room?.close();
  }

  private async load(previous?: Room): Promise<Room> {
    try {
      this.room = undefined;
      await previous?.close();
      this.room = new Room(this.storage, this.key, await loadDocument(this.storage.db, this.key));
      return this.room;
    } catch (error) {
      this.onEnd();
      throw error;
    }
  }

  /** Checking and leaving are one synchronous step, with nothing left to write, so a reconnect has no gap to fall into. */
  private unloadWhenIdle(room: Room): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => {
      if (this.holders > 0) return;
      if (!room.updates.isAtRest) return this.unloadWhenIdle(room);
      this.onEnd();
      room.destroy();
    }, this.storage.timings.idle).unref();
  }
}
