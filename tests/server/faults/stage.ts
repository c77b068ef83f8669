import { onTestFinished } from 'vitest';
import { openDatabaseFile, type Database } from '@/server/db/database';
import { startCrowd } from '@/tests/support/crowd';
import { signUp, startServer } from '@/tests/support/server';

export async function withDatabaseOf<T>(server: { data: string }, work: (db: Database) => Promise<T>) {
  const db = await openDatabaseFile(`${server.data}/edgewise.db`);
  return work(db).finally(() => db.$disconnect());
}

/** A server on its own, and a board that ten people are editing. */
export async function startStage() {
  const server = await startServer();
  onTestFinished(async () => void (await server.stop()));
  const owner = await signUp(server, 'Owner');
  const { id: boardId } = await owner.api.board.create.mutate({});
  const crowd = await startCrowd([server], boardId, owner);
  await crowd.whenSaving();
  return {
    server,
    owner,
    boardId,
    crowd,
    lost: () => withDatabaseOf(server, (db) => crowd.lostFrom(db)),
    converge: () => withDatabaseOf(server, (db) => crowd.converge(db)),
  };
}
