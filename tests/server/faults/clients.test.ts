import type { Socket } from 'node:net';
import { messageYjsSyncStep1, messageYjsUpdate } from 'y-protocols/sync';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import { DEEPEST_NESTING, LARGEST_SYNC_MESSAGE_BYTES, SOCKET_CALLS } from '@/server/limits';
import { connect } from '@/tests/server/http/sockets';
import { rawSocket, updateOf } from '@/tests/server/rooms/harness';
import { eventually } from '@/tests/support/session';
import { startStage } from './stage';

const edit = (write: (map: Y.Map<unknown>) => void) =>
  encodeMessage(
    MESSAGE.sync,
    messageYjsUpdate,
    updateOf(new Y.Doc(), (doc) => write(doc.getMap('junk'))),
  );
const nested = (depth: number): unknown => (depth === 0 ? 1 : [nested(depth - 1)]);

function nestMaps(map: Y.Map<unknown>, depth: number) {
  for (let level = 0; level < depth; level++) {
    // The second map of a key names the first as its neighbour, and no parent.
    map.set('inner', 0);
    map = map.set('inner', new Y.Map());
  }
}

test(
  'garbage, an oversized or too deep update, a flood and a deaf socket cost nobody else their connection or an edit',
  { timeout: 180_000 },
  async () => {
    const { server, owner, boardId, crowd, converge } = await startStage();
    const { token } = await owner.api.share.create.mutate({ boardId, role: 'editor' });
    const open = () => rawSocket({ url: server.url, boardId }, token);
    const junk = crowd.sessions[0].board.getMap('junk');

    for (const [message, code] of [
      [new Uint8Array([0, 2, 200, 1, 2, 3]), 1007],
      ['text', 1007],
      [new Uint8Array(LARGEST_SYNC_MESSAGE_BYTES + 1), 1009],
      [edit((map) => map.set('deep', nested(DEEPEST_NESTING + 1))), 1007],
      [edit((map) => nestMaps(map, DEEPEST_NESTING + 1)), 1007],
      [encodeMessage(MESSAGE.awareness, encodeMessage(1, 5, 1, JSON.stringify({ deep: nested(500) }))), 1007],
    ] as const) {
      const raw = await open();
      raw.socket.send(message);
      expect(await raw.closed).toBe(code);
    }
    await crowd.whenSaving();
    expect(junk.size).toBe(0);
    (await open()).socket.send(edit((map) => nestMaps(map, DEEPEST_NESTING)));
    await eventually(() => junk.size).toBe(1);

    // Each message of this flood asks for the whole board. The others are served while most of it is still unanswered.
    const FLOOD = 1_000_000;
    const flooder = await open();
    const request = encodeMessage(MESSAGE.sync, messageYjsSyncStep1, new Uint8Array([0]));
    // As masked WebSocket frames in one write, which is faster than any client library.
    const frame = Buffer.from([0x82, 0x80 | request.length, 0, 0, 0, 0, ...request]);
    (flooder.socket as unknown as { _socket: Socket })._socket.write(Buffer.alloc(FLOOD * frame.length, frame));
    await eventually(() => flooder.heard.length).toBeGreaterThan(50);
    for (let round = 0; round < 3; round++) await crowd.whenSaving();
    expect([flooder.socket.readyState, flooder.heard.length < FLOOD / 2]).toEqual([flooder.socket.OPEN, true]);
    flooder.socket.terminate();

    const caller = await connect(server, '/trpc');
    const call = JSON.stringify({ id: 1, method: 'query', params: { path: 'auth.me' } });
    for (let sent = 0; sent <= SOCKET_CALLS.most; sent++) caller.socket.send(call);
    await eventually(() => caller.socket.readyState).toBe(caller.socket.CLOSED);

    (await open()).socket.send(edit((map) => map.set('large', 'x'.repeat(2 ** 20))));
    await eventually(() => junk.has('large')).toBe(true);
    const deaf = await open();
    deaf.socket.pause();
    for (let sent = 0; sent < 100; sent++) deaf.socket.send(request);
    // It cannot see that it was closed, except by writing.
    await eventually(() => (deaf.socket.ping(), deaf.socket.readyState)).not.toBe(deaf.socket.OPEN);

    await converge();
    expect(crowd.sessions.map(({ state }) => state.reconnections)).toEqual(Array(10).fill(0));
  },
);
