import fc from 'fast-check';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { FORMAT_VERSION, metaOf } from '@/collab/document/records/meta';
import { CLOSE, encodeMessage, MESSAGE } from '@/collab/sync/protocol';
import { LARGEST_SYNC_MESSAGE_BYTES, MEGABYTE } from '@/server/limits';
import { eventually, openSession, stockClient } from '@/tests/support/session';
import { notes, rawSocket, startRooms, updateOf } from './harness';

const NOTHING = Y.encodeStateVector(new Y.Doc());

test('stock clients sync both ways, with what they wrote before they connected', async () => {
  const server = await startRooms();
  const early = new Y.Doc();
  notes(early).set('offline', 1);
  const first = await stockClient(server, server.boardId, server.editor, early);
  const second = await stockClient(server, server.boardId, server.editor);
  notes(second.board).set('live', 2);

  expect(metaOf(first.board).toJSON()).toEqual({ title: 'Test', formatVersion: FORMAT_VERSION });
  for (const read of [() => first.board, () => second.board, server.stored]) {
    await eventually(async () => notes(await read()).toJSON()).toEqual({ offline: 1, live: 2 });
  }
});

test('a client that did not ask hears none of our messages', async () => {
  const server = await startRooms();
  const raw = await rawSocket(server, server.editor.token);
  raw.send(
    MESSAGE.sync,
    messageYjsSyncStep2,
    updateOf(new Y.Doc(), (board) => notes(board).set('a', 1)),
  );
  raw.send(MESSAGE.saveRequest, 1);
  raw.send(77, 'a message of a later release');
  await eventually(async () => notes(await server.stored()).get('a')).toBe(1);
  await raw.roundTrip();
  expect(new Set(raw.types())).toEqual(new Set([MESSAGE.sync, MESSAGE.awareness]));
});

test.each(['viewer', 'commenter'] as const)(
  'a %s reads, and can write by neither Update nor SyncStep2',
  async (role) => {
    const server = await startRooms();
    const raw = await rawSocket(server, server[role].token, '&session=s');
    for (const step of [messageYjsSyncStep2, messageYjsUpdate]) {
      raw.send(
        MESSAGE.sync,
        step,
        updateOf(new Y.Doc(), (board) => notes(board).set(`step ${step}`, 1)),
      );
    }
    raw.send(MESSAGE.saveRequest, 1);
    await raw.roundTrip();
    expect(raw.types().at(-1)).toBe(MESSAGE.unsaved);

    const reader = await stockClient(server, server.boardId, server[role]);
    await server.rooms.change(server.boardId, (board) => notes(board).set('allowed', 1));
    await eventually(() => notes(reader.board).toJSON()).toEqual({ allowed: 1 });
    expect(notes(await server.stored()).toJSON()).toEqual({ allowed: 1 });
  },
);

test('a burst of edits is broadcast as one message', async () => {
  const server = await startRooms({ broadcast: 500 });
  const reader = await stockClient(server, server.boardId, server.viewer);
  const writer = await stockClient(server, server.boardId, server.editor);
  let updates = 0;
  reader.board.on('update', () => updates++);
  for (let key = 0; key < 50; key++) notes(writer.board).set(String(key), key);
  await eventually(() => notes(reader.board).size).toBe(50);
  expect(updates).toBeLessThan(5);
});

test.each([
  ['an insertion', (board: Y.Doc) => notes(board).set('second', 2), { first: 1, second: 2 }],
  ['a deletion', (board: Y.Doc) => notes(board).delete('first'), {}],
])('%s whose basis is missing is not acknowledged until both are stored', async (_, write, expected) => {
  const server = await startRooms();
  const raw = await rawSocket(server, server.editor.token, '&session=s');
  const board = new Y.Doc();
  raw.send(MESSAGE.sync, messageYjsSyncStep2, Y.encodeStateAsUpdate(board));
  notes(board).set('first', 1);
  raw.send(MESSAGE.sync, messageYjsUpdate, updateOf(board, write));
  raw.send(MESSAGE.saveRequest, 2);
  await raw.roundTrip();
  expect([...raw.heard.at(-2)!.slice(0, 2)]).toEqual([MESSAGE.sync, messageYjsSyncStep1]);
  expect(raw.types().at(-1)).toBe(MESSAGE.unsaved);

  raw.send(MESSAGE.sync, messageYjsSyncStep2, Y.encodeStateAsUpdate(board));
  raw.send(MESSAGE.saveRequest, 2);
  await eventually(() => raw.heard.at(-1)).toEqual(encodeMessage(MESSAGE.saved, 2));
  expect(notes(await server.stored()).toJSON()).toEqual(expected);
});

test('an editor cannot change the format version', async () => {
  const server = await startRooms();
  const session = await openSession(server, server.boardId, server.editor);
  metaOf(session.board).set('formatVersion', 99);
  await session.whenSaved();
  expect(metaOf(await server.stored()).get('formatVersion')).toBe(FORMAT_VERSION);
});

const GOOD = updateOf(new Y.Doc(), (board) => notes(board).set('half', 'of an update'));

/** A map's entry that holds a list of no values. */
const EMPTY_ITEM = encodeMessage(1, 1, 9, 0, 40, 1, 'notes', 'key', 0, 0);

test.each([
  ['an item of no length', encodeMessage(MESSAGE.sync, messageYjsUpdate, EMPTY_ITEM), CLOSE.unreadable],
  ['text', 'hello', CLOSE.unreadable],
  ['nothing', new Uint8Array(), CLOSE.unreadable],
  ['an unknown step', encodeMessage(MESSAGE.sync, 9, NOTHING), CLOSE.unreadable],
  ['a cut-off message', encodeMessage(MESSAGE.sync, messageYjsUpdate, GOOD).slice(0, -3), CLOSE.unreadable],
  ['a cut-off update', encodeMessage(MESSAGE.sync, messageYjsUpdate, GOOD.slice(0, -1)), CLOSE.unreadable],
  ['presence that is no JSON', encodeMessage(MESSAGE.awareness, encodeMessage(1, 5, 1, '{')), CLOSE.unreadable],
  ['too much', new Uint8Array(LARGEST_SYNC_MESSAGE_BYTES + 1), 1009],
])('a socket that sends %s is closed, and nobody else notices', async (_, message, code) => {
  const server = await startRooms();
  const session = await openSession(server, server.boardId, server.editor);
  const connections = new Set<string>();
  session.subscribe(() => connections.add(session.state.connection));
  const raw = await rawSocket(server, server.editor.token);
  raw.socket.send(message);
  expect(await raw.closed).toBe(code);

  notes(session.board).set('after', 1);
  await session.whenSaved();
  expect(notes(await server.stored()).toJSON()).toEqual({ after: 1 });
  expect([...connections]).toEqual(['online']);
});

test('an update that Yjs gives up on halfway leaves no trace, and the others sync again', async () => {
  const server = await startRooms();
  const session = await openSession(server, server.boardId, server.editor);
  const raw = await rawSocket(server, server.editor.token);
  // Client 9 sets a key, then inserts after an item of its own that does not exist.
  const first = encodeMessage(1, 2, 9, 0, 36, 1, 'notes', 'half', 'x');
  const update = Uint8Array.of(...first, 132, ...encodeMessage(9, 50, 'y', 0));
  const alone = new Y.Doc();
  expect(() => Y.applyUpdate(alone, update)).toThrow();
  expect(notes(alone).has('half')).toBe(true);

  await server.rooms.use(server.key, async (room) => {
    raw.socket.send(encodeMessage(MESSAGE.sync, messageYjsUpdate, update));
    expect(await raw.closed).toBe(CLOSE.unreadable);
    // Whoever held the room meanwhile must not write to it, and believe that to be saved.
    expect(() => room.change((board) => notes(board).set('stale', 1))).toThrow(/being reloaded/);
  });
  notes(session.board).set('after', 1);
  await session.whenSaved();
  for (const board of [session.board, await server.stored()]) expect(notes(board).toJSON()).toEqual({ after: 1 });
});

test('after updates with damaged bytes, the board still loads and saves', async () => {
  const server = await startRooms({ commit: 0 });
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(255).map((byte) => (byte % 2 ? byte % 4 : byte)),
    ),
    { minLength: 1, maxLength: 3 },
  );
  for (const [round, changes] of fc.sample(damage, { seed: 1, numRuns: 150 }).entries()) {
    const board = new Y.Doc();
    board.clientID = 1000 + round;
    const text = board.getMap('junk').set('text', new Y.Text('some words'));
    text.insert(4, ' more');
    text.delete(1, 2);
    const update = Y.encodeStateAsUpdate(board);
    for (const [place, byte] of changes) update[place % update.length] = byte;

    const raw = await rawSocket(server, server.editor.token);
    raw.send(MESSAGE.sync, messageYjsUpdate, update);
    raw.socket.close();
    await raw.closed;
    await server.rooms.change(server.boardId, (live) => notes(live).set('round', round));
    expect(notes(await server.stored()).get('round')).toBe(round);
  }
});

test('a silent socket is closed, and one that answers pings is kept', async () => {
  const server = await startRooms({ heartbeat: 200 });
  const answering = await rawSocket(server, server.viewer.token);
  const silent = await rawSocket(server, server.viewer.token, '', { autoPong: false });
  expect(await silent.closed).toBe(1006);
  await answering.roundTrip();
  // y-websocket cannot see pings, and needs messages to know that the server is there.
  expect(answering.heard.length).toBeGreaterThan(3);
});

test('a socket that stops reading is closed, and the others get everything', async () => {
  const server = await startRooms();
  const reader = await stockClient(server, server.boardId, server.viewer);
  const stuck = await rawSocket(server, server.viewer.token);
  stuck.send(MESSAGE.sync, messageYjsSyncStep1, NOTHING);
  await stuck.roundTrip();
  stuck.socket.pause();
  for (let round = 0; round < 30; round++) {
    await server.rooms.change(server.boardId, (board) =>
      notes(board).set('large', new Uint8Array(MEGABYTE).fill(round)),
    );
    await eventually(() => (notes(reader.board).get('large') as Uint8Array | undefined)?.[0]).toBe(round);
  }
  stuck.socket.resume();
  expect(await stuck.closed).toBe(1006);
  expect(stuck.heard.length).toBeLessThan(30);
});

test('a link that is demoted while its socket is open can write no more', async () => {
  const server = await startRooms();
  const session = await openSession(server, server.boardId, server.editor);
  await server.db.shareLink.update({ where: { id: server.editor.id }, data: { role: 'viewer' } });
  server.revocations.announce({ boardId: server.boardId });
  notes(session.board).set('late', 1);
  await eventually(() => session.state.connection).toBe('offline');
  await eventually(() => session.state).toMatchObject({ loaded: true, connection: 'online', save: 'unsaved' });
  expect(await server.rooms.read(server.boardId, (board) => notes(board).size)).toBe(0);
});
