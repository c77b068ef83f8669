import { Redis, type RedisOptions } from 'ioredis';
import { InputError } from '@/compute/errors';
import type { Log } from '@/server/log';

/**
 * Left alone, ioredis holds commands back while Redis is away and sends them all when it returns. Ours fail at once:
 * a late message misleads, and each caller has another way.
 */
export const FAIL_FAST = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  commandTimeout: 5000,
  // A command that times out leaves its connection as it is, even a dead one. This ends it.
  socketTimeout: 5000,
} satisfies RedisOptions;

/** Resolves once Redis answers. From then on it connects again by itself, for as long as it takes. */
export async function connectRedis(url: string, log: Log, options: RedisOptions = FAIL_FAST): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    keepAlive: 10_000,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    ...options,
  });
  let cause: Error | undefined;
  let isUp = false;
  redis.on('error', (error: Error) => {
    if (isUp) log.warn({ reason: error.message }, 'A connection to Redis was lost');
    [cause, isUp] = [error, false];
  });
  redis.on('ready', () => (isUp = true));
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    redis.disconnect();
    const { message, code } = (cause ?? error) as NodeJS.ErrnoException;
    throw new InputError(`Redis at ${new URL(url).host} cannot be used: ${message || code}. Check REDIS_URL.`);
  }
}
