import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { InputError } from '@/compute/errors';
import { Prisma } from '@/generated/prisma/client';
import { DATABASE_FILE, openDatabase, type Database } from '@/server/db/database';
import { bundledMigrations, migrate } from '@/server/db/migrations';
import { openSqlite } from '@/server/db/sqlite';
import { scratchFolder } from '@/tests/support/cli';
import { queryDatabase } from './query';

let scratch: ReturnType<typeof scratchFolder>;
let opened: Database[];

beforeEach(() => {
  scratch = scratchFolder();
  opened = [];
});

afterEach(async () => {
  for (const db of opened) await db.$disconnect();
  scratch.remove();
});

async function open(folder = scratch.folder) {
  const db = await openDatabase(folder);
  opened.push(db);
  return db;
}

const board = (id: string) => ({ data: { id, title: id } });
const boardIds = async (db: Database) => (await db.board.findMany({ orderBy: { id: 'asc' } })).map(({ id }) => id);

test('makes a private folder, whatever is in its name, and keeps rows across a reopening', async () => {
  const folder = scratch.path('my data #1 ?x=%20 é/inner');
  const db = await open(folder);
  await db.board.create(board('a'));
  await db.$disconnect();
  expect(readdirSync(folder)).toContain(DATABASE_FILE);
  expect(statSync(folder).mode & 0o077).toBe(0);
  expect(await boardIds(await open(folder))).toEqual(['a']);
});

test('plain SQL is committed whole or not at all, and the client reads its dates and text', async () => {
  const db = await open();
  await db.board.create(board('a'));
  const change = { title: `'; DROP TABLE "Board"; --`, editedAt: new Date('2031-02-03T04:05:06.789Z') };
  const rename = Prisma.sql`UPDATE "Board" SET "title" = ${change.title}, "editedAt" = ${change.editedAt} RETURNING "id"`;

  const failing = db.sqlTransaction(async (run) => {
    await run(rename);
    await run(Prisma.sql`SELECT * FROM "Missing"`);
  });
  await expect(failing).rejects.toThrow();
  expect(await db.board.findFirst()).toMatchObject({ title: 'a' });

  expect(await db.sqlTransaction((run) => run(rename))).toEqual([['a']]);
  expect(await db.board.findFirst({ where: { editedAt: change.editedAt } })).toMatchObject(change);
});

test('once it is closed, the one file holds everything', async () => {
  const db = await open(scratch.path('original'));
  await db.board.create(board('a'));
  await db.$disconnect();
  scratch.write(DATABASE_FILE, readFileSync(scratch.path(`original/${DATABASE_FILE}`)));
  expect(await boardIds(await open())).toEqual(['a']);
});

test('keeps the log, full syncs and foreign keys on, after a transaction too', async () => {
  const db = await open();
  await db.$transaction((transaction) => transaction.board.create(board('a')));
  expect(await db.$queryRaw`PRAGMA journal_mode`).toEqual([{ journal_mode: 'wal' }]);
  const [{ synchronous }] = await db.$queryRaw<{ synchronous: bigint }[]>`PRAGMA synchronous`;
  expect(Number(synchronous)).toBe(2);
  await expect(db.member.create({ data: { boardId: 'a', userId: 'nobody', role: 'owner' } })).rejects.toThrow(
    /Foreign key/,
  );
});

test('runs concurrent transactions one after another', async () => {
  const db = await open();
  await db.board.create({ data: { id: 'counter', title: '0' } });
  const increment = () =>
    db.$transaction(async (transaction) => {
      const { title } = await transaction.board.findUniqueOrThrow({ where: { id: 'counter' } });
      await delay(1);
      await transaction.board.update({ where: { id: 'counter' }, data: { title: String(Number(title) + 1) } });
    });
  await Promise.all(Array.from({ length: 50 }, increment));
  expect((await db.board.findFirstOrThrow()).title).toBe('50');
});

test('a rollback takes no concurrent write with it, and shows no reader its rows', async () => {
  const db = await open();
  let outside!: Promise<unknown[]>;
  const failing = db.$transaction(async (transaction) => {
    await transaction.board.create(board('inside'));
    outside = Promise.all([db.board.count({ where: { id: 'inside' } }), db.board.create(board('outside'))]);
    await delay(50);
    throw new Error('Changed my mind');
  });
  await expect(failing).rejects.toThrow('Changed my mind');
  expect((await outside)[0]).toBe(0);
  expect(await boardIds(db)).toEqual(['outside']);
});

test('takes writes again after a commit that failed', async () => {
  const db = await open();
  const failing = db.$transaction(async (transaction) => {
    await transaction.$executeRaw`PRAGMA defer_foreign_keys = ON`;
    await transaction.member.create({ data: { boardId: 'none', userId: 'nobody', role: 'owner' } });
  });
  await expect(failing).rejects.toThrow(/foreign.?key/i);
  await db.$transaction((transaction) => transaction.board.create(board('a')));
  expect([await boardIds(db), await db.member.count()]).toEqual([['a'], 0]);
});

test.each(['statement', 'transaction'])('commits again after a %s found the database busy', async (kind) => {
  const db = await open();
  await db.$queryRaw`PRAGMA busy_timeout = 0`;
  const other = await openSqlite(scratch.path(DATABASE_FILE)).transaction('write');
  const write = (id: string) =>
    kind === 'statement' ? db.board.create(board(id)) : db.$transaction([db.board.create(board(id))]);
  await expect(write('refused')).rejects.toThrow();
  await other.rollback();
  await write('a');
  await db.board.create(board('b'));
  expect(await queryDatabase({ data: scratch.folder }, 'SELECT id FROM Board')).toEqual([{ id: 'a' }, { id: 'b' }]);
});

test('commits nothing of a transaction that met a full database, even if it carries on', async () => {
  const db = await open();
  await db.$queryRaw`PRAGMA max_page_count = 60`;
  const failing = db.$transaction(async (transaction) => {
    await transaction.board.create(board('before'));
    await transaction.board.create({ data: { id: 'huge', title: 'x'.repeat(1e6) } }).catch(() => {});
    await transaction.board.create(board('after'));
  });
  await expect(failing).rejects.toThrow(/full/);
  await db.board.create(board('later'));
  expect(await boardIds(db)).toEqual(['later']);
});

test.runIf(existsSync('/proc/self/fd'))('opens no further files for transactions', async () => {
  const db = await open();
  const before = readdirSync('/proc/self/fd').length;
  for (let index = 0; index < 100; index++) await db.$transaction((transaction) => transaction.board.count());
  expect(readdirSync('/proc/self/fd').length).toBeLessThan(before + 5);
});

test('refuses a folder that is in use, until it is given up', async () => {
  const db = await open();
  await expect(open()).rejects.toThrow(/Another Edgewise server is using/);
  await db.$disconnect();
  expect(await boardIds(await open())).toEqual([]);
});

test("refuses a newer release's database, and changes no byte of it", async () => {
  const file = scratch.path(DATABASE_FILE);
  await migrate(file, [...bundledMigrations(), { name: '9999_future', sql: 'CREATE TABLE Future (id TEXT);' }]);
  const before = readFileSync(file);
  await expect(open()).rejects.toThrow(/newer release.*9999_future/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('refuses a file that is no database, and leaves it', async () => {
  const text = 'These are not the rows that you want. '.repeat(100);
  const file = scratch.write(DATABASE_FILE, text);
  await expect(open()).rejects.toThrow(/edgewise\.db is damaged or is no database/);
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('refuses a file as the data folder', async () => {
  await expect(open(scratch.write('file', ''))).rejects.toThrow(InputError);
});
