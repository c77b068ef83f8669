// Editors who each move a node several times a second, on a line of their own.
import { setTimeout as delay } from 'node:timers/promises';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { readSyncMessage, messageYjsSyncStep1, messageYjsUpdate } from 'y-protocols/sync';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { newId } from '@/collab/document/ids';
import { encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import { createRandom } from '@/compute/random';

/** Counts times in steps of a millisecond, so that a long run takes no more memory than a short one. */
export class Times {
  private readonly counts = new Uint32Array(10_001);
  total = 0;

  add(ms: number) {
    this.counts[Math.min(Math.ceil(ms), 10_000)]++;
    this.total++;
  }

  clear() {
    this.counts.fill(0);
    this.total = 0;
  }

  quantile(share: number) {
    let seen = 0;
    return this.counts.findIndex((count) => (seen += count) >= share * this.total);
  }
}

export interface Watch {
  /** From an edit until it is confirmed as committed. Only Edgewise answers such tickets. */
  saved?: Times;
  /** From an edit until this editor has it. */
  heard?: Times;
  /** Without a document, an editor only writes, and costs the benchmark's own process far less. */
  blind?: boolean;
}

export async function joinAsEditor(url: string, headers: Record<string, string>, { saved, heard, blind }: Watch) {
  const doc = new Y.Doc();
  const moves = doc.getMap<{ x: number; y: number; at: number }>('moves');
  const socket = new WebSocket(`${url.replace('http', 'ws')}?session=${newId()}`, { headers });
  const tickets: number[] = [];
  let [answered, edits] = [0, 0];

  doc.on('update', (update, origin) => {
    if (origin === socket) return;
    socket.send(encodeMessage(MESSAGE.sync, messageYjsUpdate, update));
    if (saved) socket.send(encodeMessage(MESSAGE.saveRequest, answered + tickets.push(performance.now())));
  });
  moves.observe(({ keysChanged, transaction }) => {
    if (!transaction.local) for (const key of keysChanged) heard?.add(performance.now() - moves.get(key)!.at);
  });
  let onSynced = () => {};
  socket.on('message', (message: Buffer) => {
    const [decoder, answer] = [decoding.createDecoder(message), encoding.createEncoder()];
    const type = decoding.readVarUint(decoder);
    if (type === MESSAGE.saved) {
      const ticket = decoding.readVarUint(decoder);
      for (const sent of tickets.splice(0, ticket - answered)) saved!.add(performance.now() - sent);
      answered = ticket;
    }
    if (type !== MESSAGE.sync || (blind && decoding.peekVarUint(decoder) === messageYjsUpdate)) return;
    encoding.writeVarUint(answer, MESSAGE.sync);
    if (readSyncMessage(decoder, answer, doc, socket) === messageYjsSyncStep1)
      socket.send(encoding.toUint8Array(answer));
    else onSynced();
  });
  socket.on('open', () => socket.send(encodeMessage(MESSAGE.sync, messageYjsSyncStep1, Y.encodeStateVector(doc))));
  await new Promise<void>((resolve, reject) => {
    onSynced = resolve;
    socket.on('error', reject);
  });

  return {
    doc,
    edits: () => edits,
    unconfirmed: () => tickets.length,
    close: () => socket.terminate(),
    /** The pauses are random, from half their mean to one and a half times it. */
    async edit(perSecond: number, seconds: number, seed: number) {
      const [random, end] = [createRandom(seed), performance.now() + 1000 * seconds];
      for (
        let due = performance.now() + (1000 * random()) / perSecond;
        due < end;
        due += (1000 * (0.5 + random())) / perSecond
      ) {
        await delay(due - performance.now());
        moves.set(`node ${seed}`, {
          x: Math.round(1000 * random()),
          y: Math.round(1000 * random()),
          at: performance.now(),
        });
        edits++;
      }
    },
  };
}
