import * as decoding from 'lib0/decoding';
import { z } from 'zod';
import { EDITORS_ONLY } from '@/collab/presence/presence';
import { isAtLeast } from '@/collab/roles';
import { encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import type { Access } from '@/server/auth/access';
import { checkNesting } from '@/server/nesting';

/** How many departures are remembered. */
const REMEMBERED = 1000;
const ABSENT = 'null';
/** Clients repeat themselves every 15 seconds. Someone who is silent for this long was on a server that has died. */
const SILENCE_MS = 35_000;

const stateSchema = z.record(z.string(), z.unknown()).nullable();

interface Speaker {
  access: Access;
}

export interface Whereabouts {
  clientId: number;
  clock: number;
  /** JSON. */
  state: string;
  personId: string;
  isGuest: boolean;
}

/** Someone is on a socket of this server, or on another server. */
type Entry = Whereabouts & { speaker?: Speaker; elsewhere?: { server: string; heardAt: number } };

const whereaboutsOf = ({ speaker, elsewhere, ...person }: Entry): Whereabouts => person;

/**
 * Who is present in a room, in the format of y-protocols' awareness. Its own class would take any client id from any
 * socket, and y-websocket clients repeat all that they hear. Here a socket speaks for one client id: the first that it
 * names and may have.
 */
export class Roster {
  private readonly present = new Map<number, Entry>();
  /** So that a late repetition cannot bring someone back. */
  private readonly departed = new Map<number, Entry>();
  private readonly clientIds = new Map<Speaker, number>();
  private readonly changed = new Set<number>();
  private readonly changedHere = new Map<number, Whereabouts>();

  get hasChanges(): boolean {
    return this.changed.size > 0;
  }

  /** Throws if the update is malformed. */
  receive(speaker: Speaker, update: Uint8Array): void {
    const decoder = decoding.createDecoder(update);
    for (let remaining = decoding.readVarUint(decoder); remaining > 0; remaining--) {
      const clientId = decoding.readVarUint(decoder);
      const clock = decoding.readVarUint(decoder);
      const state = decoding.readVarString(decoder);
      const own = this.clientIds.get(speaker);
      if (own === undefined ? state !== ABSENT && this.claim(speaker, clientId, clock) : own === clientId) {
        this.set(speaker, clientId, clock, state);
      }
    }
  }

  leave(speaker: Speaker): void {
    const clientId = this.clientIds.get(speaker);
    this.clientIds.delete(speaker);
    const entry = clientId === undefined ? undefined : this.present.get(clientId);
    if (entry) this.changedHere.set(entry.clientId, this.depart(entry));
  }

  /** The other server has checked the state, but could not know who has the id here. */
  hearFrom(server: string, person: Whereabouts): void {
    const { clientId, clock, state, personId } = person;
    const known = this.present.get(clientId);
    if (known && known.elsewhere?.server !== server) {
      if (state === ABSENT || clock <= known.clock || personId !== known.personId) return;
      if (known.speaker) this.clientIds.delete(known.speaker);
    }
    if (state === ABSENT) return void this.depart(person);
    this.arrive({ ...person, elsewhere: { server, heardAt: Date.now() } });
  }

  dropSilent(): void {
    for (const entry of this.present.values()) {
      if (entry.elsewhere && Date.now() - entry.elsewhere.heardAt > SILENCE_MS) this.depart(entry);
    }
  }

  /** Those on this server. */
  here(): Whereabouts[] {
    return [...this.present.values()].filter(({ speaker }) => speaker).map(whereaboutsOf);
  }

  /** Those on this server who have changed or left since the last call. */
  takeChangesHere(): Whereabouts[] {
    const changes = [...this.changedHere.values()];
    this.changedHere.clear();
    return changes;
  }

  everyone(): Uint8Array {
    return this.messageOf([...this.present.keys()]);
  }

  /** The latest state of each who has changed since the last call. */
  takeChanges(): Uint8Array {
    const message = this.messageOf([...this.changed]);
    this.changed.clear();
    return message;
  }

  /** A known id goes only to the person who had it, coming back on a new socket with a later clock. */
  private claim(speaker: Speaker, clientId: number, clock: number): boolean {
    const [present, departed] = [this.present.get(clientId), this.departed.get(clientId)];
    const known = present ?? departed;
    if (known) {
      // A script with only a link has no cookie, and so is a new guest each time.
      const wasGuest = !present && known.isGuest;
      if (known.personId !== speaker.access.identity.id && !wasGuest) return false;
      if (clock <= known.clock) {
        // A stock client comes back with its old clock, and advances it when it hears that it has left.
        if (departed) this.changed.add(clientId);
        return false;
      }
    }
    if (present?.speaker) this.clientIds.delete(present.speaker);
    this.clientIds.set(speaker, clientId);
    return true;
  }

  private set(speaker: Speaker, clientId: number, clock: number, json: string): void {
    if (clock < (this.present.get(clientId)?.clock ?? 0)) return;
    const { access } = speaker;
    const claimed = stateSchema.parse(JSON.parse(json));
    checkNesting(claimed);
    for (const key of isAtLeast(access.role, 'editor') ? [] : EDITORS_ONLY) if (claimed) claimed[key] = undefined;
    const state = JSON.stringify(claimed && { ...claimed, user: access.identity });
    const person = { clientId, clock, state, personId: access.identity.id, isGuest: access.sessionId === undefined };
    this.arrive({ ...person, speaker });
    this.changedHere.set(clientId, person);
  }

  private arrive(entry: Entry): void {
    this.departed.delete(entry.clientId);
    this.present.set(entry.clientId, entry);
    this.changed.add(entry.clientId);
  }

  private depart(entry: Entry): Whereabouts {
    const gone = { ...whereaboutsOf(entry), state: ABSENT };
    this.present.delete(gone.clientId);
    this.departed.set(gone.clientId, gone);
    if (this.departed.size > REMEMBERED) this.departed.delete([...this.departed.keys()][0]);
    this.changed.add(gone.clientId);
    return gone;
  }

  private messageOf(clientIds: number[]): Uint8Array {
    const entries = clientIds.flatMap((clientId) => {
      const entry = this.present.get(clientId) ?? this.departed.get(clientId);
      return entry ? [[clientId, entry.clock, entry.state]] : [];
    });
    return encodeMessage(MESSAGE.awareness, encodeMessage(entries.length, ...entries.flat()));
  }
}
