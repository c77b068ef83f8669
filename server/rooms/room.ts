import { TRPCError } from '@trpc/server';
import * as Y from 'yjs';
import type { Identity } from '@/collab/presence/presence';
import { CLOSE } from '@/collab/sync/protocol';
import { grantOf, type Access } from '@/server/auth/access';
import type { Bus } from '@/server/bus/bus';
import { Broadcaster } from './broadcaster';
import { Conversation, type Venue } from './conversation';
import { DOCUMENT_KINDS, type DocumentKind } from './document-kinds';
import { LogFollower } from './log-follower';
import type { LogRow, Note } from './log-row';
import type { Peer } from './peer';
import { Relay } from './relay';
import { Roster } from './roster';
import type { DocumentKey, StoredDocument } from './stored-document';
import { checkUpdate, dropPending } from './untrusted-updates';
import { UpdateLog, type Storage } from './update-log';

export interface Author {
  identity: Identity;
  /** Their `BoardSession`. Editors hear of each other's session ids, so the id alone proves nothing. */
  sessionId?: string;
}

export interface ChangeOptions {
  author?: Author;
  /** The author's session gets the change first and on its own, under this id, to make an undo step of it. */
  resultOf?: string;
  /** It is no step of its own, and joins the author's latest. */
  follows?: boolean;
  /** It replaces every record. */
  replaces?: boolean;
}

/** Someone has changed one of a board's documents. */
export interface Edit extends DocumentKey {
  author?: Author;
}

export interface RoomServices extends Storage {
  bus: Bus;
  onEdit: (edit: Edit) => void;
  /** A restore that another server made is about to replace the document's records. */
  onReplacing: (key: DocumentKey) => void;
}

/** The origin of what other servers have committed. */
const STORED = Symbol('stored');

/** One document in memory, and the sockets that share it. */
export class Room implements Venue {
  readonly doc: Y.Doc;
  readonly roster = new Roster();
  readonly updates: UpdateLog;
  readonly follower: LogFollower;
  /** Yjs gave up in the middle of an update. This copy is not to be trusted, but its log is. */
  broken = false;
  private readonly kind: DocumentKind;
  private readonly relay: Relay;
  private readonly conversations = new Set<Conversation>();
  private readonly broadcaster: Broadcaster;
  /** What a peer's update has changed so far. If Yjs then fails, this half could make the log unreadable. */
  private staged?: Uint8Array[];
  /** For the change under way. */
  private note?: Note;

  constructor(
    private readonly storage: RoomServices,
    readonly key: DocumentKey,
    stored: StoredDocument,
  ) {
    this.doc = stored.doc;
    this.kind = DOCUMENT_KINDS[key.name];
    if (dropPending(this.doc)) storage.log.warn(key, 'Some stored updates build on others that are missing');
    this.updates = new UpdateLog(storage, key, stored, () => this.kind.title(this.doc));
    this.updates.onAttempt = () => this.conversations.forEach((conversation) => conversation.report());
    this.broadcaster = new Broadcaster(this.conversations, this.roster, storage.timings, () => this.relayPresence());
    this.follower = new LogFollower(storage.db, stored.id, stored.revision, (row) => this.applyStored(row));
    this.relay = new Relay(storage.bus, this.follower, this.roster, () => this.broadcaster.checkPresence());
    this.updates.onCommit = (row) => {
      this.relay.sendRow(row);
      this.relay.sendPresence(this.roster.takeChangesHere());
    };
    this.doc.on('update', (update, origin) => {
      if (this.staged) this.staged.push(update);
      else this.publish(update, origin);
    });
  }

  get sockets(): number {
    return this.conversations.size;
  }

  /** How many sockets have come by the same account or link. */
  socketsLike(access: Access): number {
    return [...this.conversations].filter(({ peer }) => grantOf(peer.access) === grantOf(access)).length;
  }

  /** Resolves when the peer has left. */
  async join(peer: Peer): Promise<void> {
    const conversation = new Conversation(this, peer);
    this.conversations.add(conversation);
    if (this.broken) return this.dismiss(conversation, CLOSE.tryAgain);
    conversation.greet();
    peer.inbox.open((message, isBinary) => {
      try {
        if (!isBinary) throw new Error('The message is text.');
        conversation.receive(message);
      } catch (error) {
        this.storage.log.warn({ err: error, ...this.key }, 'Closed a socket whose message could not be read');
        this.dismiss(conversation, CLOSE.unreadable);
        if (this.broken) this.dismissAll(CLOSE.tryAgain);
      }
      this.broadcaster.checkPresence();
    });
    await peer.inbox.emptied;
    this.leave(conversation);
  }

  /** Takes a peer out at once. Its socket may be slow to close. */
  expel(peer: Peer, code: number): void {
    for (const conversation of this.conversations) if (conversation.peer === peer) this.dismiss(conversation, code);
  }

  dismissAll(code: number): void {
    for (const conversation of this.conversations) this.dismiss(conversation, code);
  }

  apply(update: Uint8Array, peer: Peer): boolean {
    checkUpdate(this.doc, update);
    this.staged = [];
    try {
      Y.applyUpdate(this.doc, update, peer);
    } catch (error) {
      this.broken = true;
      throw error;
    }
    for (const made of this.staged) this.publish(made, peer);
    const author = { identity: peer.access.identity, sessionId: peer.sessionId };
    if (this.staged.length > 0) this.storage.onEdit({ ...this.key, author });
    this.staged = undefined;
    const whole = !dropPending(this.doc);
    this.kind.repair(this.doc);
    return whole;
  }

  change(write: (doc: Y.Doc) => void, { author, resultOf, follows, replaces }: ChangeOptions = {}): void {
    this.checkSound();
    // What the change builds on must reach its author before it.
    this.broadcaster.flush();
    const note: Note = { madeBy: this.doc.clientID, replaces };
    if (resultOf && author?.sessionId) {
      note.result = { id: resultOf, sessionId: author.sessionId, personId: author.identity.id, follows: !!follows };
    }
    this.note = replaces || note.result ? note : undefined;
    try {
      this.doc.transact(() => write(this.doc));
    } finally {
      this.note = undefined;
    }
    const made = this.broadcaster.waiting;
    if (!made) return;
    this.broadcaster.announce(note, made);
    this.storage.onEdit({ ...this.key, author });
  }

  /** Lets go of those whose server has died. */
  dropSilent(): void {
    this.roster.dropSilent();
    this.broadcaster.checkPresence();
  }

  /** Hears no more, but lets the peers know what was saved before it sends them away. */
  async close(): Promise<void> {
    for (const { peer } of this.conversations) peer.inbox.stop();
    this.broadcaster.flush();
    try {
      await this.updates.close();
    } finally {
      this.dismissAll(CLOSE.goingAway);
      this.destroy();
    }
  }

  /** For a room with nobody in it and nothing to write. */
  destroy(): void {
    this.broadcaster.flush();
    this.relay.close();
    this.follower.close();
    this.doc.destroy();
  }

  /** A room can break, and be replaced, while someone who holds it waits for something else. It would then log nothing. */
  private checkSound(): void {
    if (!this.broken && !this.doc.isDestroyed) return;
    throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: 'The board is being reloaded. Try again.' });
  }

  private applyStored({ data, note: json }: LogRow): void {
    if (this.broken) return;
    try {
      const note = json === null ? undefined : (JSON.parse(json) as Note);
      const isNews = note && note.madeBy !== this.doc.clientID;
      if (isNews) this.broadcaster.flush();
      if (isNews && note.replaces) this.storage.onReplacing(this.key);
      Y.applyUpdate(this.doc, data, STORED);
      if (dropPending(this.doc)) throw new Error('The update builds on others that are missing.');
      if (isNews && this.broadcaster.waiting) this.broadcaster.announce(note, data);
    } catch (error) {
      this.storage.log.error(
        { err: error, ...this.key },
        "Another server's update did not fit, so the room is reloaded",
      );
      this.broken = true;
      this.dismissAll(CLOSE.tryAgain);
    }
  }

  private publish(update: Uint8Array, origin: unknown): void {
    if (origin !== STORED) this.updates.append(update, this.note);
    this.note = undefined;
    this.broadcaster.add(update, origin);
  }

  private dismiss(conversation: Conversation, code: number): void {
    conversation.peer.socket.close(code);
    conversation.peer.inbox.stop();
    this.leave(conversation);
  }

  private leave(conversation: Conversation): void {
    this.conversations.delete(conversation);
    this.roster.leave(conversation.peer);
    this.broadcaster.checkPresence();
  }

  /** Other servers get an update with its commit, and presence then waits for that. */
  private relayPresence(): void {
    const { position, committed, failing } = this.updates;
    if (position === committed || failing) this.relay.sendPresence(this.roster.takeChangesHere());
  }
}
