import { startPostgres, startRedis } from './daemons';
import { launch, startServer } from './server';

export async function startWorker(env: Record<string, string>) {
  let log = '';
  const start = () => launch(['worker', '--port', '0', '--concurrency', '2'], env, (text) => (log += text));
  let running = await start();
  return {
    url: () => running.url,
    pid: () => running.child.pid!,
    /** How often it has logged this. */
    count: (message: string) => log.split(`"msg":"${message}"`).length - 1,
    signal: (signal: NodeJS.Signals) => running.child.kill(signal),
    stop(signal: NodeJS.Signals = 'SIGKILL') {
      running.child.kill(signal);
      return running.exited;
    },
    /** Starts it again if it has ended. */
    async revive() {
      if (running.child.exitCode !== null || running.child.signalCode !== null) running = await start();
    },
  };
}

/** PostgreSQL, Redis, two servers and some workers. The servers start at the same moment, on an empty database. */
export async function startCluster({ workers: count = 2, web = false, settings = {} } = {}) {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const env = { DATABASE_URL: await postgres.create(), REDIS_URL: redis.url, ...settings };
  const [servers, workers] = await Promise.all([
    Promise.all([startServer({ env, web }), startServer({ env })]),
    Promise.all(Array.from({ length: count }, () => startWorker(env))),
  ]);
  return {
    env,
    postgres,
    redis,
    servers,
    workers,
    async stop() {
      await Promise.all([...servers.map((server) => server.stop()), ...workers.map((worker) => worker.stop())]);
      await Promise.all([postgres.remove(), redis.remove()]);
    },
  };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
