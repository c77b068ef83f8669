// Copies a whole installation, row by row, between any two databases of the same release.
import { InputError } from '@/compute/errors';
import type { Prisma } from '@/generated/prisma/client';
import type { Database } from './database';

type Table = Uncapitalize<Prisma.ModelName>;
type Row = Record<string, unknown>;

interface Rows {
  findMany: (query: object) => Promise<Row[]>;
  createMany: (query: { data: Row[] }) => Promise<unknown>;
}

/** Each table's key. A table comes after those that it refers to. */
const KEYS: Record<Table, string[]> = {
  user: ['id'],
  session: ['id'],
  setupCode: ['hash'],
  board: ['id'],
  member: ['boardId', 'userId'],
  shareLink: ['id'],
  invitation: ['id'],
  document: ['id'],
  logHead: ['documentId'],
  documentUpdate: ['documentId', 'revision'],
  job: ['number'],
  blob: ['hash'],
  blobChunk: ['hash', 'position'],
  upload: ['id'],
  dataset: ['boardId', 'id'],
  image: ['boardId', 'id'],
  version: ['number'],
  thread: ['id'],
  comment: ['number'],
  threadRead: ['threadId', 'personId'],
  review: ['boardId', 'reviewerId'],
  publication: ['boardId'],
  publicationAddress: ['tokenHash'],
};
/** Fewer where a row can have megabytes. */
const PAGES: Partial<Record<Table, number>> = { document: 10, documentUpdate: 50, blobChunk: 20 };
const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

export interface Contents {
  accounts: number;
  boards: number;
}

export async function contentsOf({ user, board }: Prisma.TransactionClient): Promise<Contents> {
  return { accounts: await user.count(), boards: await board.count() };
}

/** The rows whose key comes after this row's. The outer bound lets the database start in the middle of its index. */
function after(row: Row, [first, second]: string[]): object {
  if (second === undefined) return { [first]: { gt: row[first] } };
  return { [first]: { gte: row[first] }, OR: [{ [first]: { gt: row[first] } }, { [second]: { gt: row[second] } }] };
}

async function copyTable(from: Prisma.TransactionClient, to: Prisma.TransactionClient, table: Table): Promise<void> {
  const [source, target] = [from[table], to[table]] as unknown as Rows[];
  const query = { orderBy: KEYS[table].map((column) => ({ [column]: 'asc' })), take: PAGES[table] ?? 500 };
  let data = await source.findMany(query);
  while (data.length > 0) {
    await target.createMany({ data });
    data = await source.findMany({ ...query, where: after(data[data.length - 1], KEYS[table]) });
  }
}

/** PostgreSQL's counters do not notice rows that come with their numbers. */
async function advanceCounter(db: Prisma.TransactionClient, table: Table): Promise<void> {
  const name = `"${table[0].toUpperCase()}${table.slice(1)}"`;
  await db.$queryRawUnsafe(`SELECT setval(pg_get_serial_sequence('${name}', 'number'), MAX("number")) FROM ${name}`);
}

/** Reads one moment of `source`, whoever writes to it meanwhile. `target` must be empty, and gets all of it or nothing. */
export function copyDatabase(source: Database, target: Database): Promise<Contents> {
  const patience = { timeout: WEEK_MS };
  const snapshot = source.isShared ? { ...patience, isolationLevel: 'RepeatableRead' as 'Serializable' } : patience;
  async function copy(from: Prisma.TransactionClient, to: Prisma.TransactionClient): Promise<Contents> {
    const { accounts, boards } = await contentsOf(to);
    if (accounts + boards > 0) {
      throw new InputError(
        'The database to be filled has accounts or boards, and was left as it is. Give an empty one.',
      );
    }
    await to.setupCode.deleteMany();
    for (const table of Object.keys(KEYS) as Table[]) {
      await copyTable(from, to, table);
      if (target.isShared && KEYS[table][0] === 'number') await advanceCounter(to, table);
    }
    return contentsOf(to);
  }
  return source.$transaction((from) => target.$transaction((to) => copy(from, to), patience), snapshot);
}
