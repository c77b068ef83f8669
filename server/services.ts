import { setTimeout as delay } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { Revocations } from './auth/revocations';
import { News } from './boards/news';
import { LONE_BUS, type Bus } from './bus/bus';
import { connect } from './db/connect';
import type { Database } from './db/database';
import { Jobs } from './jobs/jobs';
import type { Lane, Queue } from './jobs/queue';
import { Refresher } from './jobs/refresher';
import { SHUTDOWN_GRACE_MS } from './limits';
import { createLog, type Log } from './log';
import { Metrics } from './metrics';
import { RateLimits } from './rate-limits';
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
  metrics: Metrics;
  limits: RateLimits;
  cluster: Cluster;
}

/** What differs between a server on its own and one of several. */
interface Cluster {
  bus: Bus;
  redis?: Redis;
  queueFor?: (lane: Lane) => Queue;
  close?: () => Promise<void>;
}

async function joinCluster({ redisUrl }: Settings, log: Log): Promise<Cluster> {
  if (redisUrl === undefined) return { bus: LONE_BUS };
  const [{ RedisBus }, { BullQueue }] = await Promise.all([
    import('./bus/redis-bus'),
    import('./jobs/bull/bull-queue'),
  ]);
  const bus = await RedisBus.connect(redisUrl, log);
  return { bus, redis: bus.redis, queueFor: (lane) => new BullQueue(lane, bus, log), close: () => bus.close() };
}

export async function openServices(settings: Settings): Promise<Services> {
  const log = createLog(settings.logLevel);
  const db = await connect(settings, log);
  const cluster = await joinCluster(settings, log).catch(async (error: unknown) => {
    await db.$disconnect();
    throw error;
  });
  const { bus, redis, queueFor } = cluster;
  const metrics = new Metrics().watchProcess();
  const limits = new RateLimits(metrics, redis);
  const revocations = new Revocations(bus);
  const rooms = new Rooms({ db, log, revocations, bus, metrics });
  const jobs = new Jobs({ db, log, rooms, bus, metrics, limits, queueFor });
  const news = new News(bus);
  return {
    news,
    stages: new Stages(news, bus),
    db,
    log,
    settings,
    revocations,
    rooms,
    jobs,
    refresher: new Refresher({ db, log, rooms, jobs }),
    chronicle: new Chronicle({ db, log, rooms }),
    metrics,
    limits,
    cluster,
  };
}

/** Jobs write to rooms, and rooms to the database: each is closed only once nothing can write to it. */
export async function closeServices({ db, rooms, jobs, refresher, chronicle, cluster }: Services): Promise<void> {
  refresher.close();
  try {
    await jobs.close();
    // Like a job's result, a version waits for a database that may never answer.
    await Promise.race([chronicle.close(), delay(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
  } finally {
    await rooms.close().finally(cluster.close);
    await db.$disconnect();
  }
}
