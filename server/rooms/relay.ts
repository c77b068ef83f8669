import type { Bus } from '@/server/bus/bus';
import { MEGABYTE } from '@/server/limits';
import type { LogFollower } from './log-follower';
import type { LogRow } from './log-row';
import type { Roster, Whereabouts } from './roster';

/** Redis drops a subscriber that falls a few megabytes behind, so a larger row is read from the database. */
const LARGEST_RELAYED_BYTES = MEGABYTE / 4;

type Message =
  | { type: 'row'; row: LogRow }
  | { type: 'revision'; revision: number }
  /** A server that `asks` has just come, or come back, and wants to hear who is on the others. */
  | { type: 'presence'; server: string; people: Whereabouts[]; asks: boolean };

/** Ties a room to the same room on other servers. It passes on only what is committed. */
export class Relay {
  readonly close: () => void;
  private readonly channel: string;

  constructor(
    private readonly bus: Bus,
    private readonly follower: LogFollower,
    private readonly roster: Roster,
    private readonly onPresence: () => void,
  ) {
    this.channel = `document:${follower.documentId}`;
    this.close = bus.subscribe<Message>(this.channel, {
      onMessage: (message) => this.receive(message),
      onGap: () => {
        follower.hearOf(Infinity);
        this.sendPresence(roster.here(), true);
      },
    });
  }

  sendRow(row: LogRow): void {
    const { revision, data } = row;
    this.follower.hear(revision, null);
    this.send(data.length > LARGEST_RELAYED_BYTES ? { type: 'revision', revision } : { type: 'row', row });
  }

  sendPresence(people: Whereabouts[], asks = false): void {
    if (asks || people.length > 0) this.send({ type: 'presence', server: this.bus.id, people, asks });
  }

  private send(message: Message): void {
    this.bus.publish(this.channel, message);
  }

  private receive(message: Message): void {
    if (message.type === 'row') return this.follower.hear(message.row.revision, message.row);
    if (message.type === 'revision') return this.follower.hearOf(message.revision);
    for (const person of message.people) this.roster.hearFrom(message.server, person);
    if (message.asks) this.sendPresence(this.roster.here());
    this.onPresence();
  }
}
