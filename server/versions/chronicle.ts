import * as Y from 'yjs';
import { writeBoardFile } from '@/collab/document/board-file';
import { perDocument } from '@/collab/document/documents';
import type { Identity } from '@/collab/presence/presence';
import type { Database } from '@/server/db/database';
import type { Log } from '@/server/log';
import type { Rooms } from '@/server/rooms/rooms';
import { joinAuthors, storeVersion, thinVersions, type Cause } from './store';

/** Work that no version holds yet. */
interface Unsaved {
  authors: Identity[];
  since: number;
  editedAt: number;
  timer?: NodeJS.Timeout;
}

/** Saves a version of a board whenever the work on it pauses, or has gone on for long. */
export class Chronicle {
  private readonly unsaved = new Map<string, Unsaved>();
  private readonly saving = new Set<Promise<unknown>>();
  private readonly stopListening: (() => void)[];
  private closed = false;

  constructor(private readonly services: { db: Database; log: Log; rooms: Rooms }) {
    this.stopListening = [
      services.rooms.onEdit(({ boardId, author }) => this.note(boardId, author ? [author.identity] : [])),
      services.rooms.onReplacing(({ boardId }) => this.saveReplaced(boardId)),
    ];
  }

  /** Who has edited since the latest version. */
  authorsOf(boardId: string): Identity[] {
    return this.unsaved.get(boardId)?.authors ?? [];
  }

  /** The same, and from here on they count as credited. Call it at the moment that the board is read. */
  takeAuthors(boardId: string): Identity[] {
    const authors = this.authorsOf(boardId);
    clearTimeout(this.unsaved.get(boardId)?.timer);
    this.unsaved.delete(boardId);
    return authors;
  }

  /** Saves the board as it is now, and returns the version's id. `by` is its author if nobody has edited. */
  async save(
    boardId: string,
    { cause = 'automatic', name, by }: { cause?: Cause; name?: string; by?: Identity } = {},
  ): Promise<string> {
    const { db, rooms } = this.services;
    const [file, edited] = await rooms.readBoth(
      boardId,
      (documents) => [writeBoardFile(documents), this.takeAuthors(boardId)] as const,
    );
    const id = await storeVersion(db, boardId, file, {
      cause,
      name,
      authors: edited.length === 0 && by ? [by] : edited,
    });
    await thinVersions(db, boardId);
    return id;
  }

  /** Saves what is waiting. */
  async close(): Promise<void> {
    this.closed = true;
    for (const stop of this.stopListening) stop();
    for (const boardId of [...this.unsaved.keys()]) this.saveUnasked(boardId);
    await Promise.all(this.saving);
  }

  private note(boardId: string, authors: Identity[]): void {
    const now = Date.now();
    const unsaved = this.unsaved.get(boardId) ?? { authors: [], since: now, editedAt: now };
    this.unsaved.set(boardId, unsaved);
    unsaved.editedAt = now;
    const isNew = ({ id, name }: Identity): boolean =>
      !unsaved.authors.some((known) => known.id === id && known.name === name);
    if (authors.some(isNew)) unsaved.authors = joinAuthors(unsaved.authors, authors);
    if (!unsaved.timer) this.saveWhenDue(boardId, unsaved);
  }

  /** The timer is not set anew for each edit, of which a busy board has hundreds a second. */
  private saveWhenDue(boardId: string, unsaved: Unsaved): void {
    const { versionPause, versionLimit } = this.services.rooms.timings;
    const wait = (): number => Math.min(unsaved.editedAt + versionPause, unsaved.since + versionLimit) - Date.now();
    const onTime = (): void => (wait() > 0 ? this.saveWhenDue(boardId, unsaved) : this.saveUnasked(boardId));
    unsaved.timer = setTimeout(onTime, Math.max(wait(), 0));
  }

  /** If that fails, it is tried again after the usual pause, for as long as the board exists. */
  private saveUnasked(boardId: string): void {
    const authors = this.authorsOf(boardId);
    clearTimeout(this.unsaved.get(boardId)?.timer);
    const saving = this.save(boardId).catch(async (error: unknown) => {
      const all = joinAuthors(authors, this.takeAuthors(boardId));
      if ((await this.services.db.board.count({ where: { id: boardId } }).catch(() => 1)) === 0) return;
      if (!this.closed) this.note(boardId, all);
      throw error;
    });
    this.track(boardId, saving);
  }

  /** The server that restored a version could not keep what was edited here in the last moments. */
  private saveReplaced(boardId: string): void {
    const { db, rooms } = this.services;
    const authors = this.takeAuthors(boardId);
    if (authors.length === 0) return;
    const before = perDocument((name) => {
      const doc = rooms.peek({ boardId, name });
      if (!doc) return undefined;
      const copy = new Y.Doc();
      Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
      return copy;
    });
    const file = rooms.readBoth(boardId, (now) => writeBoardFile(perDocument((name) => before[name] ?? now[name])));
    this.track(
      boardId,
      file.then((bytes) => storeVersion(db, boardId, bytes, { cause: 'replaced', authors })),
    );
  }

  private track(boardId: string, work: Promise<unknown>): void {
    const saving: Promise<unknown> = work
      .catch((error: unknown) => this.services.log.error({ err: error, boardId }, 'A version could not be saved'))
      .finally(() => this.saving.delete(saving));
    this.saving.add(saving);
  }
}
