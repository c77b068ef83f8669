import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { FORMAT_VERSION, setTitle } from '@/collab/document/records/meta';
import { compactDocument } from '@/server/rooms/stored-document';
import { COMPACT_AT_ROWS } from '@/server/rooms/update-log';
import { eventually, openSession, stockClient } from '@/tests/support/session';
import { notes, rawSocket, startRooms } from './harness';

test('changes that come together share a row, and each is stored when it resolves', async () => {
  const { rooms, boardId, db, stored } = await startRooms();
  await Promise.all(
    Array.from({ length: 100 }, (_, key) => rooms.change(boardId, (board) => notes(board).set(`${key}`, key))),
  );
  expect(notes(await stored()).size).toBe(100);
  expect(await db.documentUpdate.count()).toBeLessThanOrEqual(2);
});

test('a room is loaded once for all who ask together', async () => {
  const { rooms, boardId } = await startRooms();
  const boards = await Promise.all(Array.from({ length: 5 }, () => rooms.read(boardId, (board) => board)));
  expect(new Set(boards).size).toBe(1);
});

test("the title and the time of the last edit reach the board's row, and opening is no edit", async () => {
  const server = await startRooms();
  const row = () => server.db.board.findUniqueOrThrow({ where: { id: server.boardId } });
  const before = await row();
  const session = await openSession(server, server.boardId, server.editor);
  await server.rooms.change(server.boardId, () => {});
  expect(await row()).toEqual(before);

  setTitle(session.board, 'Who\0knows whom');
  await session.whenSaved();
  expect((await row()).title).toBe('Who knows whom');
  expect((await row()).editedAt.getTime()).toBeGreaterThan(before.editedAt.getTime());
});

test('a copy starts equal, and goes its own way', async () => {
  const { rooms, boardId, db } = await startRooms();
  await rooms.change(boardId, (board) => notes(board).set('shared', 1));
  await db.board.create({ data: { id: 'copy', title: 'Copy' } });
  await rooms.create('copy', { copyOf: boardId });
  await rooms.change('copy', (board) => notes(board).set('own', 2));
  expect(await rooms.read('copy', (board) => notes(board).toJSON())).toEqual({ shared: 1, own: 2 });
  expect(await rooms.read(boardId, (board) => notes(board).toJSON())).toEqual({ shared: 1 });
});

test('a long log is compacted while edits go on, and forgets what was overwritten', async () => {
  const { rooms, boardId, db, stored } = await startRooms({ commit: 0 });
  const edits = COMPACT_AT_ROWS + 50;
  for (let edit = 0; edit < edits; edit++) {
    await rooms.change(boardId, (board) => {
      notes(board).set(`${edit}`, edit);
      notes(board).set('overwritten', 'x'.repeat(1000));
    });
  }
  await eventually(() => db.documentUpdate.count()).toBeLessThanOrEqual(50);
  expect(notes(await stored()).size).toBe(edits + 1);
  expect((await db.document.findFirstOrThrow()).snapshot.length).toBeLessThan(edits * 100);
});

test('compactions that overlap with writes and with each other lose nothing', async () => {
  const { rooms, boardId, db, key, stored } = await startRooms({ commit: 0 });
  await rooms.change(boardId, (board) => notes(board).set('before', 1));

  // Between the first compaction's reading and its writing, a row arrives and perhaps a second compaction.
  for (const overtaken of [false, true]) {
    const other = new Y.Doc();
    notes(other).set(`overtaken: ${overtaken}`, 1);
    const interrupted = db.$extends({
      query: {
        document: {
          async findUnique({ args, query }) {
            const row = await query(args);
            await rooms.change(boardId, (board) => Y.applyUpdate(board, Y.encodeStateAsUpdate(other)));
            if (overtaken) await compactDocument(db, key);
            return row;
          },
        },
      },
    });
    await compactDocument(interrupted as never, key);
    expect(await db.documentUpdate.count()).toBe(overtaken ? 0 : 1);
  }
  expect(Object.keys(notes(await stored()).toJSON()).sort()).toEqual(['before', 'overtaken: false', 'overtaken: true']);
});

test.each([
  ['damaged', { snapshot: new Uint8Array([9, 9, 9]) }, /Unexpected end/],
  ['of a newer format', { formatVersion: FORMAT_VERSION + 1 }, /newer release of Edgewise/],
])('a document that is %s is neither served nor written, until it is put right', async (_, data, message) => {
  const server = await startRooms();
  const { rooms, boardId, db } = server;
  const good = await db.document.findFirstOrThrow();
  const bad = await db.document.update({ where: { id: good.id }, data });

  await expect(rawSocket(server, server.editor.token)).rejects.toThrow(/Unexpected server response/);
  await expect(rooms.change(boardId, (board) => setTitle(board, 'New'))).rejects.toThrow(message);
  expect([await db.document.findFirst(), await db.documentUpdate.count(), rooms.size]).toEqual([bad, 0, 0]);

  await db.document.update({ where: { id: good.id }, data: good });
  expect((await stockClient(server, boardId, server.editor)).board.getMap('meta').get('title')).toBe('Test');
});

test('a board whose writes fail keeps them, stays in memory and holds up no other board', async () => {
  const server = await startRooms({ idle: 0 });
  const { rooms, boardId, db } = server;
  const { id } = await db.document.findFirstOrThrow();
  const other = await server.addBoard();
  const cure = await server.breakLog(`NEW.documentId = '${id}'`);

  const session = await openSession(server, boardId, server.editor);
  notes(session.board).set('held', 1);
  await rooms.change(other.boardId, (board) => notes(board).set('free', 1));
  await eventually(() => session.state.save).toBe('unsaved');
  session.destroy();
  await delay(200);
  expect([rooms.size, notes(await server.stored()).size, notes(await other.stored()).size]).toEqual([1, 0, 1]);
  expect(server.logged.filter((line) => line.includes('could not be saved'))).toHaveLength(1);

  await cure();
  await eventually(() => rooms.size).toBe(0);
  expect(notes(await server.stored()).toJSON()).toEqual({ held: 1 });
});

test('rooms unload when idle, and no reconnect loses an edit to that', async () => {
  const server = await startRooms({ idle: 2, commit: 1 });
  const loaded = new Set<Y.Doc>();
  for (let round = 0; round < 40; round++) {
    const session = await openSession(server, server.boardId, server.editor);
    await eventually(() => notes(session.board).size).toBe(round);
    loaded.add(await server.rooms.read(server.boardId, (board) => board));
    notes(session.board).set(`${round}`, round);
    session.destroy();
    await delay(round % 20);
  }
  await eventually(() => server.rooms.size).toBe(0);
  expect(notes(await server.stored()).size).toBe(40);
  expect(loaded.size).toBeGreaterThan(1);
});

test('closing writes what is waiting, and says so if it cannot', async () => {
  for (const broken of [false, true]) {
    const server = await startRooms({ commit: 200 });
    if (broken) await server.breakLog();
    const change = server.rooms.change(server.boardId, (board) => notes(board).set('last', 1));
    await server.rooms.read(server.boardId, () => {});
    const results = await Promise.allSettled([change, server.rooms.close()]);
    expect(results.map(({ status }) => status)).toEqual(Array(2).fill(broken ? 'rejected' : 'fulfilled'));
    expect(notes(await server.stored()).size).toBe(broken ? 0 : 1);
  }
});
