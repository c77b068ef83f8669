import { setTimeout as delay } from 'node:timers/promises';
import { Prisma } from '@/generated/prisma/client';
import type { Database } from '@/server/db/database';
import type { LogRow } from './log-row';
import type { Timings } from './timings';

/** A document has at most one under way. */
export interface LogEntry extends Omit<LogRow, 'revision'> {
  boardId: string;
  documentId: string;
  /** Given when the list of boards should show the edit, with the title if that has changed. */
  board?: { editedAt: Date; title?: string };
}

interface Waiting {
  make: () => LogEntry;
  resolve: (revision: number | undefined) => void;
  reject: (error: unknown) => void;
}

/** Within SQLite's limit on the parameters of a statement. */
const LARGEST_GROUP = 200;

/** Writes the log entries of all rooms in shared transactions, because a commit costs far more than a row. */
export class GroupCommit {
  private readonly waiting: Waiting[] = [];
  private running = false;
  private startedAt = -Infinity;

  constructor(
    private readonly db: Database,
    private readonly timings: Pick<Timings, 'commit' | 'commitGap'>,
  ) {}

  /**
   * Calls `make` when the next commit begins, so that the entry holds all that it can. Resolves to its revision once it is
   * committed, and to undefined if its board has been deleted.
   */
  write(make: () => LogEntry): Promise<number | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ make, resolve, reject });
      if (!this.running) void this.run();
    });
  }

  private async run(): Promise<void> {
    const { commit, commitGap } = this.timings;
    this.running = true;
    while (this.waiting.length > 0) {
      const isFull = this.waiting.length >= LARGEST_GROUP;
      if (!isFull) await delay(Math.max(commit, this.startedAt + commitGap - performance.now()));
      this.startedAt = performance.now();
      await this.settle(this.waiting.splice(0, LARGEST_GROUP));
    }
    this.running = false;
  }

  private async settle(group: Waiting[]): Promise<void> {
    try {
      const entries = group.map(({ make }) => make());
      const revisions = await this.commit(entries);
      group.forEach(({ resolve }, index) => resolve(revisions.get(entries[index].documentId)));
    } catch (error) {
      // The fault may lie with one board, and the others must not suffer for it.
      if (group.length === 1) group[0].reject(error);
      else await Promise.all(group.map((one) => this.settle([one])));
    }
  }

  private commit(entries: LogEntry[]): Promise<Map<string, number>> {
    const ids = Prisma.join(entries.map(({ documentId }) => documentId));
    // Servers lock heads in one order, and so cannot deadlock. A head stays locked until its row is committed.
    const heads = this.db.isShared
      ? Prisma.sql`SELECT "documentId" FROM "LogHead" WHERE "documentId" IN (${ids}) ORDER BY "documentId" FOR UPDATE`
      : ids;
    return this.db.sqlTransaction(async (run) => {
      for (const { boardId, board } of entries.toSorted((a, b) => (a.boardId < b.boardId ? -1 : 1))) {
        if (!board) continue;
        await run(Prisma.sql`
          UPDATE "Board" SET "editedAt" = ${board.editedAt}, "title" = COALESCE(${board.title ?? null}, "title")
          WHERE "id" = ${boardId}`);
      }
      const advanced = await run(Prisma.sql`
        UPDATE "LogHead" SET "revision" = "revision" + 1 WHERE "documentId" IN (${heads})
        RETURNING "documentId", "revision"`);
      const revisions = new Map(advanced.map(([documentId, revision]) => [String(documentId), Number(revision)]));
      const rows = entries
        .filter(({ documentId }) => revisions.has(documentId))
        .map(
          ({ documentId, note, data }) => Prisma.sql`(${documentId}, ${revisions.get(documentId)}, ${note}, ${data})`,
        );
      if (rows.length === 0) return revisions;
      // Of a statement that returns nothing, libSQL learns by throwing an error, which costs more than the insert.
      await run(Prisma.sql`
        INSERT INTO "DocumentUpdate" ("documentId", "revision", "note", "data") VALUES ${Prisma.join(rows)}
        RETURNING "revision"`);
      return revisions;
    });
  }
}
