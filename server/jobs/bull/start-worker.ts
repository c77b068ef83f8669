import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { connectRedis } from '@/server/bus/redis';
import { RedisBus } from '@/server/bus/redis-bus';
import { connect } from '@/server/db/connect';
import { listen } from '@/server/http/listen';
import { answerProbe } from '@/server/http/probes';
import { sendJson } from '@/server/http/responses';
import { LANES } from '@/server/jobs/queue';
import { SHUTDOWN_GRACE_MS } from '@/server/limits';
import { createLog } from '@/server/log';
import { Metrics } from '@/server/metrics';
import type { Settings } from '@/server/settings';
import { BullWorker } from './bull-worker';

export interface RunningWorker {
  /** Where it answers probes, if it does. */
  url?: string;
  close: () => Promise<void>;
}

/** Whatever it opens holds the process, so the caller ends that if this fails. */
export async function startWorker(
  settings: Settings & { redisUrl: string },
  { concurrency, listens }: { concurrency?: number; listens: boolean },
): Promise<RunningWorker> {
  const log = createLog(settings.logLevel);
  const db = await connect(settings, log);
  const bus = await RedisBus.connect(settings.redisUrl, log);
  const connection = await connectRedis(settings.redisUrl, log, { maxRetriesPerRequest: null, socketTimeout: 30_000 });
  const metrics = new Metrics().watchProcess();
  const probes = createServer((request, response) => {
    void answerProbe({ db, settings, metrics, redis: bus.redis }, request, response).then(
      (answered) => answered || sendJson(response, 404, { error: { message: 'A worker serves no pages.' } }),
    );
  });
  const url = listens ? await listen(probes, settings) : undefined;

  const workers = LANES.map((lane) => new BullWorker(lane, { db, log, bus, connection, concurrency }));
  metrics.gauge('tasks_under_way', 'Tasks that this worker runs', () =>
    workers.reduce((sum, { tasks }) => sum + tasks, 0),
  );
  await Promise.all(workers.map((worker) => worker.whenReady()));
  log.info({ url }, 'Started');

  async function close(): Promise<void> {
    const deadline = delay(SHUTDOWN_GRACE_MS);
    await Promise.all(workers.map((worker) => worker.close(deadline)));
    await Promise.all([bus.close(), db.$disconnect()]);
    log.info('Stopped');
  }
  return { url, close };
}
