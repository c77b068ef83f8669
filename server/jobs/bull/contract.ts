// What servers and `edgewise worker` processes agree on. A BullMQ job carries nothing but its task's name and its id.
import type { Notice } from '@/server/jobs/messages';

export const QUEUE_PREFIX = 'edgewise';
/** Any worker renews it. While it is missing, there is none. */
export const WORKERS_KEY = 'edgewise:workers';
export const WORKERS_KEY_MS = 5000;
/** How often either side looks at Redis for what the bus did not bring. */
export const CHECK_MS = 1000;

export const inputKey = (id: string): string => `edgewise:task:${id}:input`;
export const endKey = (id: string): string => `edgewise:task:${id}:end`;
export const taskChannel = (id: string): string => `task:${id}`;

/** From the worker, whose last says that the end is there to be read; or from the server, which has stopped waiting. */
export type TaskMessage = Notice | { type: 'stop' };

export type RemoteEnd =
  { type: 'done'; output: unknown } | { type: 'failed'; cause: 'input' | 'lost' | 'fault'; message: string };
