import { TRPCError } from '@trpc/server';
import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes, type RateLimiterAbstract } from 'rate-limiter-flexible';
import { hashToken } from './auth/tokens';
import { RATES } from './limits';
import type { Metrics } from './metrics';

export type Rate = keyof typeof RATES;

const WHAT: Record<Rate, string> = {
  signIn: 'wrong passwords',
  signInFrom: 'wrong passwords',
  signInAs: 'wrong passwords',
  signUp: 'refused attempts to sign up',
  storyPassword: 'wrong passwords',
  storyPasswordFromAll: 'wrong passwords',
  jobs: 'jobs in a short time',
  tasks: 'exports and previews of this board in a short time',
};

function tooMany(rate: Rate, waitMs: number): TRPCError {
  const minutes = Math.ceil(waitMs / 60_000);
  const message = `There were too many ${WHAT[rate]}. Try again in ${minutes > 1 ? `${minutes} minutes` : 'a minute'}.`;
  return new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
}

/** Counts in Redis where there is one. While that is away, each server counts for itself. */
export class RateLimits {
  private readonly limiters = new Map<Rate, RateLimiterAbstract>();

  constructor(
    private readonly metrics: Metrics,
    private readonly redis?: Redis,
  ) {}

  /** Counts one, and throws if that is one too many. */
  async take(rate: Rate, key: string): Promise<void> {
    try {
      // A key may hold an email, which is nothing for Redis to keep.
      await this.limiterOf(rate).consume(hashToken(key));
    } catch (error) {
      if (!(error instanceof RateLimiterRes)) throw error;
      this.metrics.limited.inc({ limit: rate });
      throw tooMany(rate, error.msBeforeNext);
    }
  }

  /**
   * Makes a guess, which is wrong if it throws. It is counted first, so that guesses made at once all count, and given
   * back if it was right. Name the narrowest limit first: what that refuses does not use up the others.
   */
  async guess<T>(keys: Partial<Record<Rate, string>>, attempt: () => Promise<T>): Promise<T> {
    const counted = Object.entries(keys) as [Rate, string][];
    for (const [rate, key] of counted) await this.take(rate, key);
    const result = await attempt();
    await Promise.all(counted.map(([rate, key]) => this.limiterOf(rate).reward(hashToken(key))));
    return result;
  }

  private limiterOf(rate: Rate): RateLimiterAbstract {
    let limiter = this.limiters.get(rate);
    if (limiter) return limiter;
    const options = { points: RATES[rate].most, duration: RATES[rate].seconds, keyPrefix: `edgewise:rate:${rate}` };
    limiter = new RateLimiterMemory(options);
    if (this.redis) limiter = new RateLimiterRedis({ ...options, storeClient: this.redis, insuranceLimiter: limiter });
    this.limiters.set(rate, limiter);
    return limiter;
  }
}
