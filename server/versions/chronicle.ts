import * as Y from 'yjs';
import { writeBoardFile } from '@/collab/document/board-file';
import { perDocument } from '@/collab/document/documents';
import type { Identity } from '@/collab/presence/presence';
import type { Database } from '@/server/db/database';
import type { Log } from '@/server/log';
import type { Edit } from '@/server/rooms/room';
import type { Rooms } from '@/server/rooms/rooms';
import { joinAuthors, storeVersion, thinVersions, type Cause } from './store';

/** Work that no version holds yet. */
interface Unsaved {
  authors: Identity[];
  since: number;
  timer: NodeJS.Timeout;
}

/** Saves a version of a board whenever the work on it pauses, or has gone on for long. */
export class Chronicle {
  private readonly unsaved = new Map<string, Unsaved>();
  private readonly saving = new Set<Promise<unknown>>();
  private readonly stopListening: (() => void)[];

  constructor(private readonly services: { db: Database; log: Log; rooms: Rooms }) {
    this.stopListening = [
      services.rooms.onEdit((edit) => this.note(edit)),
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
    for (const stop of this.stopListening) stop();
    for (const boardId of [...this.unsaved.keys()]) this.saveUnasked(boardId);
    await Promise.all(this.saving);
  }

  private note({ boardId, author }: Edit): void {
    const { versionPause, versionLimit } = this.services.rooms.timings;
    const { authors = [], since = Date.now(), timer } = this.unsaved.get(boardId) ?? {};
    clearTimeout(timer);
    const wait = Math.min(versionPause, since + versionLimit - Date.now());
    const next = setTimeout(() => this.saveUnasked(boardId), Math.max(wait, 0));
    this.unsaved.set(boardId, { authors: joinAuthors(authors, author ? [author.identity] : []), since, timer: next });
  }

  private saveUnasked(boardId: string): void {
    clearTimeout(this.unsaved.get(boardId)?.timer);
    this.track(boardId, this.save(boardId));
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
