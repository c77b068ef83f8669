import { expect, onTestFinished } from 'vitest';
import type * as Y from 'yjs';
import type { Database } from '@/server/db/database';
import { loadDocument } from '@/server/rooms/stored-document';
import { eventually, openSession, type Person } from './session';

// y-websocket listens for the end of the process once for each client.
process.setMaxListeners(0);

const SIZE = 10;
const marksOn = (board: Y.Doc) => board.getMap<number>('marks');

/** Ten editors, spread over the servers, who write without pause whether or not they are connected. No edit replaces another. */
export async function startCrowd(servers: { url: string }[], boardId: string, person: Person, everyMs = 100) {
  const sessions = await Promise.all(
    Array.from({ length: SIZE }, (_, index) => openSession(servers[index % servers.length], boardId, person)),
  );
  const written = sessions.map(() => 0);
  const confirmed = sessions.map(() => 0);
  const keysOf = (counts: number[]) =>
    counts.flatMap((count, index) => Array.from({ length: count }, (_, edit) => `${sessions[index].id} ${edit}`));
  const timers = sessions.map((session, index) => {
    session.subscribe(() => session.state.save === 'saved' && (confirmed[index] = written[index]));
    // Each has a pace of their own, so that commits do not fall into step with them.
    return setInterval(
      () => marksOn(session.board).set(`${session.id} ${written[index]++}`, index),
      everyMs + 7 * index,
    );
  });
  const stop = () => timers.forEach(clearInterval);
  onTestFinished(stop);

  async function missingFrom(db: Database, keys: string[]) {
    const stored = marksOn((await loadDocument(db, { boardId, name: 'board' })).doc);
    return keys.filter((key) => !stored.has(key));
  }

  return {
    sessions,
    stop,
    saveStates: () => [...new Set(sessions.map(({ state }) => state.save))],
    /** Resolves when an edit made from now on has been shown as saved to everyone, or to anyone. */
    async whenSaving(who: 'every' | 'some' = 'every') {
      const before = [...written];
      await eventually(() => confirmed[who]((count, index) => count > before[index])).toBe(true);
    },
    /** Resolves when everyone holds all that has been written by now. */
    async whenHeard() {
      const keys = keysOf(written);
      await eventually(() => sessions.every(({ board }) => keys.every((key) => marksOn(board).has(key)))).toBe(true);
    },
    /** The edits that were shown as saved, and are not in the database. */
    lostFrom: (db: Database, keys = keysOf(confirmed)) => missingFrom(db, keys),
    confirmedSoFar: () => keysOf(confirmed),
    /** Stops the writing. Then every editor and the database must come to hold every edit. */
    async converge(db: Database) {
      stop();
      await eventually(() => this.saveStates()).toEqual(['saved']);
      await this.whenHeard();
      expect(keysOf(written).length).toBeGreaterThan(SIZE);
      expect(await missingFrom(db, keysOf(written))).toEqual([]);
    },
  };
}
