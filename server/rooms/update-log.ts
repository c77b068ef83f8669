import * as Y from 'yjs';
import type { Database } from '@/server/db/database';
import { MEGABYTE } from '@/server/limits';
import type { Log } from '@/server/log';
import type { Metrics } from '@/server/metrics';
import type { GroupCommit, LogEntry } from './group-commit';
import type { LogRow, Note } from './log-row';
import { compactDocument, type DocumentKey, type StoredDocument } from './stored-document';
import type { Timings } from './timings';

/** The log is compacted when it has grown by either of these. */
export const COMPACT_AT_ROWS = 500;
const COMPACT_AT_BYTES = 2 * MEGABYTE;
/** How closely the list of boards follows the time of the last edit. */
const EDITED_AT_MS = 1000;

export interface Storage {
  db: Database;
  log: Log;
  commits: GroupCommit;
  timings: Timings;
  metrics: Metrics;
}

interface Queued {
  update: Uint8Array;
  since: number;
  note?: Note;
}

interface Barrier {
  position: number;
  resolve: () => void;
  reject: (error: Error) => void;
}

/** Gets one live document's updates into the database, in order, however often a write fails. */
export class UpdateLog {
  /** Called whenever `committed` or `failing` may have changed. */
  onAttempt = (): void => {};
  onCommit: (row: LogRow) => void = () => {};
  /** How many updates are committed. */
  committed = 0;
  /** The latest attempt failed, or is taking too long. */
  failing = false;

  private readonly documentId: string;
  private readonly queue: Queued[] = [];
  private barriers: Barrier[] = [];
  private grown: { rows: number; bytes: number };
  private listed: { title?: string; at: number } = { at: 0 };
  private writing?: Promise<void>;
  private compacting?: Promise<void>;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly storage: Storage,
    private readonly key: DocumentKey,
    stored: StoredDocument,
    /** For the list of boards. Undefined from a document that does not hold the title. */
    private readonly readTitle: () => string | undefined,
  ) {
    this.documentId = stored.id;
    this.grown = { rows: stored.logRows, bytes: stored.logBytes };
  }

  /** How many updates were appended. They are safe once `committed` has reached it. */
  get position(): number {
    return this.committed + this.queue.length;
  }

  get isAtRest(): boolean {
    return this.queue.length === 0 && !this.compacting;
  }

  append(update: Uint8Array, note?: Note): void {
    this.queue.push({ update, note, since: performance.now() });
    if (!this.retry) this.startWriting();
  }

  /** Waits for all that was appended so far. It rejects only if the log is closed first. */
  whenCommitted(): Promise<void> {
    if (this.queue.length === 0) return Promise.resolve();
    return new Promise((resolve, reject) => this.barriers.push({ position: this.position, resolve, reject }));
  }

  /** Makes a last attempt, and throws if something stays unwritten. */
  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.writing;
    this.startWriting();
    await this.writing;
    await this.compacting;
    if (this.queue.length === 0) return;
    const error = new Error(`The latest edits to the board ${this.key.boardId} could not be saved.`);
    for (const { reject } of this.barriers.splice(0)) reject(error);
    throw error;
  }

  private startWriting(): void {
    this.retry = undefined;
    if (!this.writing && this.queue.length > 0) this.writing = this.drain();
  }

  private async drain(): Promise<void> {
    do {
      await this.attempt();
      this.onAttempt();
    } while (this.queue.length > 0 && !this.failing);
    this.writing = undefined;
    if (this.failing && !this.closed) this.retry = setTimeout(() => this.startWriting(), this.storage.timings.retry);
  }

  private async attempt(): Promise<void> {
    const { boardId } = this.key;
    const { log, metrics, timings } = this.storage;
    const fail = (error: unknown): void => {
      if (!this.failing) log.error({ err: error, boardId }, 'Edits could not be saved, and will be retried');
      metrics.failedCommits.inc();
      this.failing = true;
    };
    const stall = setTimeout(() => {
      fail(new Error('The database does not answer.'));
      this.onAttempt();
    }, timings.stall);
    try {
      await this.writeQueue();
      if (this.failing) log.info({ boardId }, 'Edits are being saved again');
      this.failing = false;
    } catch (error) {
      fail(error);
    }
    clearTimeout(stall);
  }

  /** The next row, and how many updates it holds. One with a note has a row to itself. */
  private nextEntry(): { entry: LogEntry; count: number } {
    const noted = this.queue.findIndex(({ note }) => note);
    const updates = this.queue.slice(0, noted < 0 ? undefined : Math.max(noted, 1)).map(({ update }) => update);
    const title = this.readTitle();
    const isRenamed = title !== this.listed.title;
    const isDue = isRenamed || Date.now() - this.listed.at >= EDITED_AT_MS;
    const entry = {
      boardId: this.key.boardId,
      documentId: this.documentId,
      data: Y.mergeUpdates(updates),
      note: noted === 0 ? JSON.stringify(this.queue[0].note) : null,
      board: isDue ? { editedAt: new Date(), title: isRenamed ? title : undefined } : undefined,
    };
    return { entry, count: updates.length };
  }

  private async writeQueue(): Promise<void> {
    let next!: { entry: LogEntry; count: number };
    const revision = await this.storage.commits.write(() => (next = this.nextEntry()).entry);
    const { entry, count } = next;
    const { data, note, board } = entry;

    if (revision !== undefined) this.onCommit({ revision, data, note });
    if (board) this.listed = { title: board.title ?? this.listed.title, at: board.editedAt.getTime() };
    const now = performance.now();
    for (const { since } of this.queue.splice(0, count)) this.storage.metrics.saveSeconds.observe((now - since) / 1000);
    this.committed += count;
    for (const { position, resolve } of this.barriers) if (position <= this.committed) resolve();
    this.barriers = this.barriers.filter(({ position }) => position > this.committed);
    this.grown = { rows: this.grown.rows + 1, bytes: this.grown.bytes + data.length };
    if (this.grown.rows >= COMPACT_AT_ROWS || this.grown.bytes >= COMPACT_AT_BYTES) this.compacting ??= this.compact();
  }

  private async compact(): Promise<void> {
    this.grown = { rows: 0, bytes: 0 };
    try {
      await compactDocument(this.storage.db, this.key);
    } catch (error) {
      this.storage.log.warn({ err: error, boardId: this.key.boardId }, 'A log could not be compacted, and stays whole');
    }
    this.compacting = undefined;
  }
}
