import { Command } from 'commander';
import { InputError } from '@/compute/errors';
import { readSettings, type ServeFlags } from '@/server/settings';
import { stopSignal } from './stop-signal';

const HELP = `
Example:
  DATABASE_URL=postgresql://edgewise@db/edgewise REDIS_URL=redis://cache edgewise worker --concurrency 4`;

function concurrencyOf(text?: string): number | undefined {
  if (text === undefined || /^[1-9]\d{0,2}$/.test(text)) return text === undefined ? undefined : Number(text);
  throw new InputError(`--concurrency is "${text}". Give it a number from 1 to 999.`);
}

async function work(flags: ServeFlags & { concurrency?: string }): Promise<void> {
  const { redisUrl, ...settings } = readSettings(flags, process.env);
  const options = { concurrency: concurrencyOf(flags.concurrency), listens: flags.port !== undefined };
  if (redisUrl === undefined) {
    throw new InputError(
      'A worker needs DATABASE_URL and REDIS_URL. Without them, "edgewise serve" runs its own jobs.',
    );
  }
  const stopped = stopSignal();
  const { startWorker } = await import('@/server/jobs/bull/start-worker');
  const worker = await startWorker({ ...settings, redisUrl }, options).catch((error: unknown) => {
    setImmediate(() => process.exit());
    throw error;
  });
  console.log(`The Edgewise worker is ready${worker.url ? ` at ${worker.url}` : ''}`);
  await stopped;
  await worker.close();
  // BullMQ may still be waiting for a Redis that is away.
  process.exit(0);
}

export const command = new Command('worker')
  .description('run the jobs of the servers that share DATABASE_URL and REDIS_URL')
  .option('--concurrency <number>', 'how many jobs at once (default: one for each core)')
  .option('--port <number>', 'answer /healthz, /readyz and /metrics on this port')
  .option('--host <address>', 'the address to listen on (EDGEWISE_HOST, default 127.0.0.1)')
  .addHelpText('after', HELP)
  .action(work);
