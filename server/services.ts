import { setTimeout as delay } from 'node:timers/promises';
import { Revocations } from './auth/revocations';
import { newSetupCode } from './auth/sign-up';
import { News } from './boards/news';
import { openDatabase, type Database } from './db/database';
import { Jobs } from './jobs/jobs';
import { Refresher } from './jobs/refresher';
import { SHUTDOWN_GRACE_MS } from './limits';
import { createLog, type Log } from './log';
import { Rooms } from './rooms/rooms';
import type { Settings } from './settings';
import { Stages } from './story/stages';
import { Chronicle } from './versions/chronicle';

/** What lives as long as the server does. */
export interface Services {
  db: Database;
  log: Log;
  settings: Settings;
  revocations: Revocations;
  rooms: Rooms;
  jobs: Jobs;
  refresher: Refresher;
  chronicle: Chronicle;
  news: News;
  stages: Stages;
  /** What the first account needs where sign-up is not open. */
  setupCode: string;
}

export async function openServices(settings: Settings): Promise<Services> {
  const log = createLog(settings.logLevel);
  const db = await openDatabase(settings.dataFolder);
  const revocations = new Revocations();
  const rooms = new Rooms({ db, log, revocations });
  const jobs = new Jobs({ db, log, rooms });
  const news = new News();
  return {
    news,
    stages: new Stages(news),
    db,
    log,
    settings,
    revocations,
    rooms,
    jobs,
    refresher: new Refresher({ db, log, rooms, jobs }),
    chronicle: new Chronicle({ db, log, rooms }),
    setupCode: newSetupCode(),
  };
}

/** Jobs write to rooms, and rooms to the database: each is closed only once nothing can write to it. */
export async function closeServices({ db, rooms, jobs, refresher, chronicle }: Services): Promise<void> {
  refresher.close();
  try {
    await jobs.close();
    // Like a job's result, a version waits for a database that may never answer.
    await Promise.race([chronicle.close(), delay(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
  } finally {
    await rooms.close();
    await db.$disconnect();
  }
}
