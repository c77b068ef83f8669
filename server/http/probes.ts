// What load balancers and Prometheus ask of a server or a worker.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { isDirect } from '@/server/auth/sign-up';
import { hashToken } from '@/server/auth/tokens';
import type { Database } from '@/server/db/database';
import { WORKERS_KEY } from '@/server/jobs/bull/contract';
import type { Metrics } from '@/server/metrics';
import type { Settings } from '@/server/settings';
import { sendJson } from './responses';

const ANSWER_MS = 2000;

interface Probed {
  db: Database;
  redis?: Redis;
  settings: Settings;
  metrics: Metrics;
}

/** Undefined if it fails or is late. */
const answerOf = <T>(question: Promise<T>): Promise<T | undefined> =>
  Promise.race([question.catch(() => undefined), delay(ANSWER_MS, undefined, { ref: false })]);

/** Without Redis or workers, boards can still be edited. If that made a server unready, none would be left. */
async function sendReadiness({ db, redis }: Probed, response: ServerResponse): Promise<void> {
  const [row, workers] = await Promise.all([
    answerOf(db.$queryRaw`SELECT 1`),
    redis && answerOf(redis.exists(WORKERS_KEY)),
  ]);
  const parts = { database: row !== undefined, ...(redis && { redis: workers !== undefined, workers: workers === 1 }) };
  const whenUp = Object.values(parts).every(Boolean) ? 'ok' : 'degraded';
  sendJson(response, parts.database ? 200 : 503, { status: parts.database ? whenUp : 'down', ...parts });
}

async function sendMetrics(
  { settings, metrics }: Probed,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { metricsToken } = settings;
  const shown = hashToken(request.headers.authorization ?? '');
  if (metricsToken ? shown !== hashToken(`Bearer ${metricsToken}`) : !isDirect(request, settings)) {
    const message = 'Metrics need the bearer token that EDGEWISE_METRICS_TOKEN sets.';
    return sendJson(response, 401, { error: { message } });
  }
  const text = await metrics.registry.metrics();
  response.writeHead(200, { 'Content-Type': metrics.registry.contentType }).end(text);
}

/** False if the request is for something else. */
export async function answerProbe(
  probed: Probed,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const [path] = (request.url ?? '').split('?');
  if (path === '/healthz') sendJson(response, 200, { status: 'ok' });
  else if (path === '/readyz') await sendReadiness(probed, response);
  else if (path === '/metrics') await sendMetrics(probed, request, response);
  else return false;
  return true;
}
