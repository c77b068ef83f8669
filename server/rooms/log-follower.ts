import type { Database } from '@/server/db/database';
import type { LogRow } from './log-row';
import { rowsAfter } from './stored-document';

/** Rows arrive out of order when servers commit in turn. The database is asked only if a gap stays this long. */
const GAP_MS = 100;

/** Brings one live document what other servers commit to its log: each revision once, and in order. */
export class LogFollower {
  /** Null stands for a row that this server wrote. */
  private readonly early = new Map<number, LogRow | null>();
  private reading?: Promise<void>;
  private nextReading?: Promise<void>;
  private gapTimer?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly db: Database,
    readonly documentId: string,
    /** The document holds every revision up to this one. */
    public revision: number,
    private readonly apply: (row: LogRow) => void,
  ) {}

  hear(revision: number, row: LogRow | null): void {
    if (revision > this.revision) this.early.set(revision, row);
    this.advance();
  }

  /** Says that a revision exists. A reading that fails is made again at the next poll. */
  hearOf(revision: number): void {
    if (revision > this.revision) this.catchUp().catch(() => {});
  }

  /** Resolves once the document holds all that was committed before this call. */
  catchUp(): Promise<void> {
    if (!this.reading) return (this.reading = this.read().finally(() => (this.reading = undefined)));
    // The reading under way may have begun too early.
    const again = (): Promise<void> => {
      this.nextReading = undefined;
      return this.catchUp();
    };
    return (this.nextReading ??= this.reading.then(again, again));
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.gapTimer);
  }

  private async read(): Promise<void> {
    for (const row of await rowsAfter(this.db, this.documentId, this.revision)) this.take(row.revision, row);
    this.advance();
  }

  private take(revision: number, row: LogRow | null): void {
    if (this.closed || revision <= this.revision) return;
    this.revision = revision;
    if (row) this.apply(row);
  }

  private advance(): void {
    if (this.closed) return;
    while (this.early.has(this.revision + 1)) this.take(this.revision + 1, this.early.get(this.revision + 1) ?? null);
    for (const revision of this.early.keys()) if (revision <= this.revision) this.early.delete(revision);
    if (this.early.size === 0) {
      clearTimeout(this.gapTimer);
      this.gapTimer = undefined;
      return;
    }
    this.gapTimer ??= setTimeout(() => {
      this.gapTimer = undefined;
      this.hearOf(this.revision + 1);
    }, GAP_MS).unref();
  }
}
