// A Y.Doc in the database: a snapshot, and a log of the updates since.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { TRPCError } from '@trpc/server';
import * as Y from 'yjs';
import type { DocumentName } from '@/collab/document/documents';
import { newId } from '@/collab/document/ids';
import { FORMAT_VERSION } from '@/collab/document/records/meta';
import type { Database } from '@/server/db/database';
import type { LogRow } from './log-row';

/** A long log is applied in parts, so that other boards' edits get in between. */
const ROWS_IN_TURN = 25;

export interface DocumentKey {
  boardId: string;
  /** Which of the board's documents. */
  name: DocumentName;
}

export interface StoredDocument {
  id: string;
  doc: Y.Doc;
  /** The last that went into `doc`. */
  revision: number;
  /** The size of the log since the snapshot. */
  logRows: number;
  logBytes: number;
}

export async function createDocument(db: Database, key: DocumentKey, state: Uint8Array): Promise<void> {
  const data = { id: newId(), ...key, formatVersion: FORMAT_VERSION, snapshot: new Uint8Array(state) };
  await db.document.create({ data: { ...data, head: { create: {} } }, select: { id: true } });
}

export async function loadDocument(db: Database, key: DocumentKey): Promise<StoredDocument> {
  // The log is read first: whatever a compaction takes from it in between is then in the snapshot.
  const updates = await db.documentUpdate.findMany({ where: { document: key }, orderBy: { revision: 'asc' } });
  const stored = await db.document.findUnique({ where: { boardId_name: key } });
  if (!stored) throw new Error(`The board ${key.boardId} has no document called "${key.name}".`);
  // The row decides. Any editor can write the document's own copy of the version, and so could lock everyone out.
  if (stored.formatVersion > FORMAT_VERSION) {
    const message = 'This board was saved by a newer release of Edgewise, and was left as it is. Upgrade to open it.';
    throw new TRPCError({ code: 'PRECONDITION_FAILED', message });
  }

  const later = updates.filter(({ revision }) => revision > stored.snapshotRevision);
  const doc = new Y.Doc();
  Y.applyUpdate(doc, stored.snapshot);
  for (let start = 0; start < later.length; start += ROWS_IN_TURN) {
    await nextTurn();
    doc.transact(() => later.slice(start, start + ROWS_IN_TURN).forEach(({ data }) => Y.applyUpdate(doc, data)), null);
  }
  const logBytes = later.reduce((sum, { data }) => sum + data.length, 0);
  const revision = later.at(-1)?.revision ?? stored.snapshotRevision;
  return { id: stored.id, doc, revision, logRows: later.length, logBytes };
}

/**
 * Folds the log into the snapshot. It works from the database and not from a live room, and deletes only the revisions
 * that it read, so it does not matter who writes meanwhile. Of two at once, the one that read further wins.
 */
export async function compactDocument(db: Database, key: DocumentKey): Promise<void> {
  const { id, doc, revision, logRows } = await loadDocument(db, key);
  const snapshot = new Uint8Array(Y.encodeStateAsUpdate(doc));
  doc.destroy();
  if (logRows === 0) return;

  await db.$transaction(async ({ document, documentUpdate }) => {
    const where = { id, snapshotRevision: { lt: revision } };
    const { count } = await document.updateMany({ where, data: { snapshot, snapshotRevision: revision } });
    if (count > 0) await documentUpdate.deleteMany({ where: { documentId: id, revision: { lte: revision } } });
  });
}

/** The latest revision of each of these documents that still exists. */
export async function headsOf(db: Database, ids: string[]): Promise<Map<string, number>> {
  const heads = await db.logHead.findMany({ where: { documentId: { in: ids } } });
  return new Map(heads.map(({ documentId, revision }) => [documentId, revision]));
}

/** All that came after a revision, in order. The snapshot stands in for the rows that a compaction has taken. */
export async function rowsAfter(db: Database, documentId: string, known: number): Promise<LogRow[]> {
  const where = { documentId, revision: { gt: known } };
  const rows = await db.documentUpdate.findMany({ where, orderBy: { revision: 'asc' } });
  if (rows.at(0)?.revision === known + 1) return rows;
  const stored = await db.document.findFirst({ where: { id: documentId, snapshotRevision: { gt: known } } });
  if (!stored) return [];
  const { snapshot: data, snapshotRevision: revision } = stored;
  return [{ revision, data, note: null }, ...rows.filter((row) => row.revision > revision)];
}
