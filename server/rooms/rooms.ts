import { TRPCError } from '@trpc/server';
import * as Y from 'yjs';
import {
  DOCUMENT_NAMES,
  perDocument,
  statesOf,
  type DocumentName,
  type Documents,
  type DocumentStates,
} from '@/collab/document/documents';
import { initialiseBoard } from '@/collab/document/records/meta';
import type { Revocations } from '@/server/auth/revocations';
import { LONE_BUS, type Bus } from '@/server/bus/bus';
import type { Database } from '@/server/db/database';
import type { Log } from '@/server/log';
import { Metrics } from '@/server/metrics';
import { GroupCommit } from './group-commit';
import { Residence } from './residence';
import type { ChangeOptions, Edit, Room, RoomServices } from './room';
import { createDocument, headsOf, type DocumentKey } from './stored-document';
import { TIMINGS, type Timings } from './timings';

export interface RoomsOptions {
  db: Database;
  log: Log;
  revocations: Revocations;
  bus?: Bus;
  metrics?: Metrics;
  timings?: Partial<Timings>;
}

export interface UseOptions {
  /** Without first asking the database for what other servers have committed in the last moments. */
  asItIs?: boolean;
}

/** The live documents of this server. Whatever reads or writes a board goes through here, and checks access first. */
export class Rooms {
  readonly revocations: Revocations;
  readonly timings: Timings;
  private readonly storage: RoomServices;
  private readonly editListeners = new Set<(edit: Edit) => void>();
  private readonly replacementListeners = new Set<(key: DocumentKey) => void>();
  private readonly residences = new Map<string, Residence>();
  private pollTimer?: NodeJS.Timeout;
  private closed = false;

  constructor({ db, log, revocations, bus = LONE_BUS, metrics = new Metrics(), timings }: RoomsOptions) {
    this.revocations = revocations;
    this.timings = { ...TIMINGS, ...timings };
    this.storage = {
      db,
      log,
      bus,
      metrics,
      timings: this.timings,
      commits: new GroupCommit(db, this.timings),
      onEdit: (edit) => this.editListeners.forEach((listener) => listener(edit)),
      onReplacing: (key) => this.replacementListeners.forEach((listener) => listener(key)),
    };
    metrics.gauge('documents_in_memory', 'Documents in memory; a board has two', () => this.size);
    metrics.gauge('sync_sockets', 'Sockets on documents', () => this.total((room) => room.sockets));
    metrics.gauge('documents_unsaved', 'Documents whose edits cannot be saved just now', () =>
      this.total((room) => Number(room.updates.failing)),
    );
    if (db.isShared) this.pollLater();
  }

  /** How many documents are in memory. */
  get size(): number {
    return this.residences.size;
  }

  /** Hears, just before it happens, that another server's restore replaces a document. Returns the function that stops it. */
  onReplacing(listener: (key: DocumentKey) => void): () => void {
    this.replacementListeners.add(listener);
    return () => this.replacementListeners.delete(listener);
  }

  /** The document, if it is in memory. */
  peek(key: DocumentKey): Y.Doc | undefined {
    return this.residences.get(pathOf(key))?.room?.doc;
  }

  /** Hears of every change that this server makes or takes from a socket. Returns the function that stops it. */
  onEdit(listener: (edit: Edit) => void): () => void {
    this.editListeners.add(listener);
    return () => this.editListeners.delete(listener);
  }

  /** Gives a board, whose row exists, its documents. */
  async create(boardId: string, from: { title: string } | { copyOf: string }): Promise<void> {
    const states = 'copyOf' in from ? await this.readBoth(from.copyOf, statesOf) : emptyBoard(from.title);
    for (const name of DOCUMENT_NAMES) await createDocument(this.storage.db, { boardId, name }, states[name]);
  }

  /** `read` must not change the board or keep it. */
  read<T>(boardId: string, read: (board: Y.Doc) => T): Promise<T> {
    return this.use({ boardId, name: 'board' }, (room) => read(room.doc));
  }

  /** The same, with the workroom. Only editors may learn what that holds. */
  readBoth<T>(boardId: string, read: (documents: Documents) => T, options?: UseOptions): Promise<T> {
    return this.useBoth(boardId, (rooms) => read(perDocument((name) => rooms[name].doc)), options);
  }

  /**
   * Runs `write` as one transaction, and resolves once that is committed, however many attempts it takes. Yjs cannot roll
   * back, so `write` must throw before it writes or not at all.
   */
  change(
    boardId: string,
    write: (doc: Y.Doc) => void,
    { document: name = 'board', ...options }: ChangeOptions & { document?: DocumentName } = {},
  ): Promise<void> {
    return this.use({ boardId, name }, (room) => {
      room.change(write, options);
      return room.updates.whenCommitted();
    });
  }

  useBoth<T>(
    boardId: string,
    work: (rooms: Record<DocumentName, Room>) => T | Promise<T>,
    options?: UseOptions,
  ): Promise<T> {
    const withBoard = (board: Room): Promise<T> =>
      this.use(
        { boardId, name: 'workroom' },
        (workroom) => (board.broken ? this.useBoth(boardId, work, options) : work({ board, workroom })),
        options,
      );
    return this.use({ boardId, name: 'board' }, withBoard, options);
  }

  /** Keeps a room in memory for as long as `work` takes. It holds all that any server had committed by now. */
  async use<T>(key: DocumentKey, work: (room: Room) => T | Promise<T>, { asItIs }: UseOptions = {}): Promise<T> {
    this.checkOpen();
    const residence = this.residenceOf(key);
    try {
      const catchesUp = this.storage.db.isShared && !asItIs;
      const room = await residence.hold(catchesUp ? ({ follower }) => follower.catchUp() : undefined);
      this.checkOpen();
      return await work(room);
    } finally {
      residence.release();
    }
  }

  /** Puts every edit on disk and closes the sockets. Throws if some could not be saved. */
  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.pollTimer);
    const results = await Promise.allSettled([...this.residences.values()].map((residence) => residence.close()));
    this.residences.clear();
    const failures = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as Error] : []));
    if (failures.length > 0) throw new Error(failures.map(({ message }) => message).join(' '));
  }

  private get loaded(): Room[] {
    return [...this.residences.values()].flatMap(({ room }) => room ?? []);
  }

  private total(count: (room: Room) => number): number {
    return this.loaded.reduce((sum, room) => sum + count(room), 0);
  }

  /** The bus may lose the last message before a silence, and nothing that it brings later would show the gap. */
  private async poll(): Promise<void> {
    const { db, log } = this.storage;
    for (const room of this.loaded) room.dropSilent();
    const followers = this.loaded.map(({ follower }) => follower);
    try {
      const heads = await headsOf(
        db,
        followers.map(({ documentId }) => documentId),
      );
      for (const follower of followers) follower.hearOf(heads.get(follower.documentId) ?? 0);
    } catch (error) {
      log.debug({ err: error }, 'The database could not be asked for new revisions');
    }
    this.pollLater();
  }

  private pollLater(): void {
    if (!this.closed) this.pollTimer = setTimeout(() => void this.poll(), this.timings.poll).unref();
  }

  private checkOpen(): void {
    if (!this.closed) return;
    throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: 'The server is stopping. Try again in a moment.' });
  }

  private residenceOf(key: DocumentKey): Residence {
    const path = pathOf(key);
    const residence = this.residences.get(path) ?? new Residence(this.storage, key, () => this.residences.delete(path));
    this.residences.set(path, residence);
    return residence;
  }
}

const pathOf = ({ boardId, name }: DocumentKey): string => `${boardId}/${name}`;

function emptyBoard(title: string): DocumentStates {
  const documents = perDocument(() => new Y.Doc());
  initialiseBoard(documents.board, title);
  return statesOf(documents);
}
