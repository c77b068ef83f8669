// A task's input and its end, in Redis. BullMQ would turn them into JSON, which loses typed arrays and maps.
import { deserialize, serialize } from 'node:v8';
import type { Redis } from 'ioredis';
import { newId } from '@/collab/document/ids';

/** Small enough that other commands on the connection get in between. */
const CHUNK_BYTES = 1024 * 1024;
/** A parcel that nobody renews is gone after this long, and a worker stops a task whose input is gone. */
export const LEASE_MS = 30_000;

/** It appears whole or not at all, and does not replace one that is there. */
export async function putParcel(redis: Redis, key: string, value: unknown): Promise<void> {
  const bytes = serialize(value);
  const draft = `${key}:${newId()}`;
  const chunks = Math.ceil(bytes.length / CHUNK_BYTES);
  for (let index = 0; index < chunks; index++) {
    const chunk = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    const step = redis.multi().rpush(draft, chunk).pexpire(draft, LEASE_MS);
    const answers = await (index === chunks - 1 ? step.renamenx(draft, key).del(draft) : step).exec();
    // ioredis resolves even if a command of the transaction failed.
    const failure = answers?.find(([error]) => error)?.[0];
    if (failure || answers?.[0][1] !== index + 1) throw failure ?? new Error('Redis lost a part of a parcel.');
  }
}

/** Undefined if there is none. */
export async function getParcel<Value>(redis: Redis, key: string): Promise<Value | undefined> {
  const chunks: Buffer[] = [];
  const count = await redis.llen(key);
  while (chunks.length < count) {
    const chunk = await redis.lindexBuffer(key, chunks.length);
    if (!chunk) return undefined;
    chunks.push(chunk);
  }
  // Typed arrays come back as views of this buffer, so it must not be one from Node's shared pool.
  return count === 0 ? undefined : (deserialize(new Uint8Array(Buffer.concat(chunks))) as Value);
}
