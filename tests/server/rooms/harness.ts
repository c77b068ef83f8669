import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as decoding from 'lib0/decoding';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { newId } from '@/collab/document/ids';
import { encodeMessage } from '@/collab/sync/protocol';
import { authorize, callerOf } from '@/server/auth/access';
import { Revocations } from '@/server/auth/revocations';
import { createLink, type LinkRole } from '@/server/boards/links';
import { openDatabase } from '@/server/db/database';
import { acceptSync } from '@/server/rooms/endpoint';
import { Rooms } from '@/server/rooms/rooms';
import { loadDocument } from '@/server/rooms/stored-document';
import type { Timings } from '@/server/rooms/timings';
import { scratchFolder } from '@/tests/support/cli';

/** Where the tests write. */
export const notes = (board: Y.Doc) => board.getMap<unknown>('notes');

/** Rooms on a real database and a real port, but in this process, so that a test can shorten their waits and look inside. */
export async function startRooms(timings: Partial<Timings> = {}) {
  const scratch = scratchFolder();
  const db = await openDatabase(scratch.folder);
  const logged: string[] = [];
  const log = pino({}, { write: (line) => void logged.push(line) });
  const revocations = new Revocations();
  const rooms = new Rooms({ db, log, revocations, timings: { retry: 50, commitGap: 0, ...timings } });

  const server = createServer().on('upgrade', async (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    try {
      const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
      const caller = await callerOf({ db }, request, searchParams.get('token')!);
      const access = await authorize(db, caller, pathname.split('/')[2], 'viewer');
      await acceptSync({ db, log, rooms }, { request, socket, head, caller, access, document: 'board' });
    } catch {
      socket.end('HTTP/1.1 500 Refused\r\n\r\n');
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  onTestFinished(async () => {
    server.close();
    await rooms.close();
    await db.$disconnect();
    scratch.remove();
  });

  await db.user.create({ data: { id: 'maker', name: 'Maker', email: 'maker@example.org', passwordHash: '' } });

  async function addBoard() {
    const boardId = newId();
    await db.board.create({ data: { id: boardId, title: 'Test' } });
    await rooms.create(boardId, { title: 'Test' });
    await db.member.create({ data: { boardId, userId: 'maker', role: 'owner' } });
    const maker = { boardId, role: 'owner', identity: { id: 'maker', name: 'Maker', color: '#000000' } } as const;
    const link = async (role: LinkRole) => ({ ...(await createLink(db, maker, role)), headers: {} });
    const key = { boardId, name: 'board' } as const;
    return {
      boardId,
      key,
      editor: await link('editor'),
      viewer: await link('viewer'),
      commenter: await link('commenter'),
      /** The board as the database has it. */
      stored: async () => (await loadDocument(db, key)).doc,
    };
  }

  /** Makes the database refuse log rows, as a full disk would. Returns the cure. */
  async function breakLog(when = 'true') {
    const trigger = `CREATE TRIGGER refuse BEFORE INSERT ON DocumentUpdate WHEN ${when} BEGIN SELECT RAISE(ABORT, 'no room'); END`;
    await db.$executeRawUnsafe(trigger);
    return () => db.$executeRawUnsafe('DROP TRIGGER refuse');
  }

  return { url, db, rooms, revocations, logged, addBoard, breakLog, ...(await addBoard()) };
}

/** A socket that sends whatever it is told to, and keeps what it hears. */
export async function rawSocket(server: { url: string; boardId: string }, token: string, query = '', options = {}) {
  const socket = new WebSocket(
    `${server.url.replace('http', 'ws')}/sync/${server.boardId}?token=${token}${query}`,
    options,
  );
  const heard: Uint8Array[] = [];
  socket.on('message', (message: Buffer) => heard.push(new Uint8Array(message)));
  const closed = new Promise<number>((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  socket.on('error', () => {});
  onTestFinished(() => socket.terminate());
  return {
    socket,
    closed,
    heard,
    send: (...fields: Parameters<typeof encodeMessage>) => socket.send(encodeMessage(...fields)),
    types: () => heard.map((message) => decoding.readVarUint(decoding.createDecoder(message))),
    /** The server has then dealt with all that was sent. */
    async roundTrip() {
      socket.ping();
      await once(socket, 'pong');
    },
  };
}

/** The update that `write` makes. */
export function updateOf(board: Y.Doc, write: (board: Y.Doc) => void) {
  let update: Uint8Array = new Uint8Array();
  board.once('update', (made) => (update = made));
  board.transact(() => write(board));
  return update;
}
