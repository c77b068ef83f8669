import { pino } from 'pino';
import { afterAll, beforeAll } from 'vitest';
import type { Database } from '@/server/db/database';
import { openPostgres } from '@/server/db/postgres';
import { newBoard } from '@/tests/server/jobs/jobs-api';
import { startCluster, type Cluster } from '@/tests/support/cluster';
import { signUp, visitor } from '@/tests/support/server';

/** One cluster for all the tests of a file. */
export function useCluster(options?: Parameters<typeof startCluster>[0]) {
  const cluster = {} as Cluster & { db: Database };
  beforeAll(async () => {
    Object.assign(cluster, await startCluster(options));
    cluster.db = await openPostgres(cluster.env.DATABASE_URL, pino({ level: 'silent' }));
  });
  afterAll(async () => {
    await cluster.db.$disconnect();
    await cluster.stop();
  });
  return cluster;
}

/** A board that is made on the first server. `there` is its owner on the second. */
export async function boardOn({ servers: [first, second] }: Cluster) {
  const owner = await signUp(first, 'Owner');
  return { owner, there: visitor(second, owner.headers).api, ...(await newBoard(first, owner)) };
}
