import type { Log } from '@/server/log';
import type { Settings } from '@/server/settings';
import { openDatabase, type Database } from './database';

/** The database that the settings name. PostgreSQL's packages are loaded only where it is used. */
export async function connect(
  { databaseUrl, dataFolder }: Settings,
  log: Log,
  options?: { besideServer: boolean },
): Promise<Database> {
  if (databaseUrl === undefined) return openDatabase(dataFolder, options);
  return (await import('./postgres')).openPostgres(databaseUrl, log);
}
