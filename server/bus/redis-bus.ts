import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import { newId } from '@/collab/document/ids';
import type { Log } from '@/server/log';
import type { Bus, Subscriber } from './bus';
import { connectRedis, FAIL_FAST } from './redis';

const RETRY_MS = 1000;
/** A connection that only listens would never notice that its line has died. */
const PING_MS = 5000;

/** Redis pub/sub. */
export class RedisBus implements Bus {
  readonly id = newId();
  private readonly subscribers = new Map<string, Set<Subscriber<never>>>();
  private readonly prefix: string;
  private readonly pinger = setInterval(() => {
    for (const connection of [this.redis, this.listener]) connection.ping().catch(() => {});
  }, PING_MS).unref();

  private constructor(
    /** For any command. */
    readonly redis: Redis,
    private readonly listener: Redis,
    private readonly log: Log,
  ) {
    // Unlike keys, channels are common to all of a Redis server's numbered databases.
    this.prefix = `edgewise:${redis.options.db ?? 0}:`;
    listener.on('messageBuffer', (channel: Buffer, bytes: Buffer) => this.deliver(channel.toString(), bytes));
    listener.on('ready', () => this.subscribers.forEach((all, channel) => this.listen(channel, [...all])));
  }

  static async connect(url: string, log: Log): Promise<RedisBus> {
    const redis = await connectRedis(url, log);
    try {
      // ioredis would subscribe again without saying when that has happened.
      return new RedisBus(redis, await connectRedis(url, log, { ...FAIL_FAST, autoResubscribe: false }), log);
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  publish(channel: string, message: unknown): void {
    this.redis.publish(this.prefix + channel, serialize([this.id, message])).catch(() => {});
  }

  subscribe<Message>(name: string, subscriber: Subscriber<Message>): () => void {
    const channel = this.prefix + name;
    const all = this.subscribers.get(channel) ?? new Set();
    this.subscribers.set(channel, all.add(subscriber));
    this.listen(channel, [subscriber]);
    return () => {
      if (!all.delete(subscriber) || all.size > 0) return;
      this.subscribers.delete(channel);
      this.listener.unsubscribe(channel).catch(() => {});
    };
  }

  /** What was published still goes out. */
  async close(): Promise<void> {
    clearInterval(this.pinger);
    this.subscribers.clear();
    this.listener.disconnect();
    await this.redis.quit().catch(() => this.redis.disconnect());
  }

  private listen(channel: string, those: Subscriber<never>[]): void {
    const remaining = (): Subscriber<never>[] => those.filter((each) => this.subscribers.get(channel)?.has(each));
    if (this.listener.status !== 'ready' || remaining().length === 0) return;
    this.listener.subscribe(channel).then(
      () => remaining().forEach((subscriber) => subscriber.onGap?.()),
      () => setTimeout(() => this.listen(channel, those), RETRY_MS).unref(),
    );
  }

  private deliver(channel: string, bytes: Buffer): void {
    try {
      const [sender, message] = deserialize(bytes) as [string, never];
      if (sender === this.id) return;
      for (const subscriber of [...(this.subscribers.get(channel) ?? [])]) subscriber.onMessage(message);
    } catch (error) {
      this.log.error({ err: error, channel }, 'A message from another server could not be taken');
    }
  }
}
