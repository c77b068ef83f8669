import * as Y from 'yjs';
import type { z } from 'zod';
import { collectionOf } from './epoch';

/** A record as it is read: its valid properties and its key. */
export type Stored<Properties> = Properties & { id: string };

/**
 * The records of one kind: a top-level map of maps, so that properties merge one by one. A peer can write anything, so
 * whatever fails the validator reads as absent.
 */
export class RecordKind<Properties extends object> {
  constructor(
    readonly name: string,
    private readonly schema: z.ZodType<Properties>,
  ) {}

  collection(board: Y.Doc): Y.Map<unknown> {
    return collectionOf(board, this.name);
  }

  entry(board: Y.Doc, id: string): Y.Map<unknown> | undefined {
    const entry = this.collection(board).get(id);
    return entry instanceof Y.Map ? entry : undefined;
  }

  get(board: Y.Doc, id: string): Stored<Properties> | undefined {
    const entry = this.entry(board, id);
    const parsed = entry && this.schema.safeParse(Object.fromEntries(entry.entries()));
    return parsed?.success ? { ...parsed.data, id } : undefined;
  }

  /** In the order of their ids, which is the same for every peer. */
  all(board: Y.Doc): Stored<Properties>[] {
    return [...this.collection(board).keys()].sort().flatMap((id) => this.get(board, id) ?? []);
  }

  /** The records whose `frameId` is this one. */
  inFrame(board: Y.Doc, frameId: string): Stored<Properties>[] {
    const ids = [...this.collection(board).keys()].filter((id) => this.entry(board, id)?.get('frameId') === frameId);
    return ids.sort().flatMap((id) => this.get(board, id) ?? []);
  }

  create(board: Y.Doc, id: string, properties: Properties): void {
    this.collection(board).set(id, new Y.Map(Object.entries(properties)));
  }

  /** Writes only what differs, so that it cannot overrule a colleague's change to the rest. */
  update(board: Y.Doc, id: string, changes: Partial<Properties>): void {
    const entry = this.entry(board, id);
    for (const [key, value] of Object.entries(changes)) {
      if (value !== undefined && JSON.stringify(entry?.get(key)) !== JSON.stringify(value)) entry?.set(key, value);
    }
  }

  /** Updates the record, or makes it if there is none that can be read. */
  put(board: Y.Doc, id: string, properties: Properties): void {
    if (this.get(board, id)) this.update(board, id, properties);
    else this.create(board, id, properties);
  }

  delete(board: Y.Doc, id: string): void {
    this.collection(board).delete(id);
  }
}
