import { destination, pino, stdTimeFunctions, type Logger } from 'pino';

export type Log = Logger;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const SECRETS = ['token', 'password', 'cookie', 'headers'];

/** JSON lines on standard error. Never log a request's address: a share link's token is part of it. */
export function createLog(level: LogLevel = 'info'): Log {
  const redact = SECRETS.flatMap((key) => [key, `*.${key}`]);
  // On a full disk, lines wait up to a limit and are then dropped. Without a listener, the error would end the process.
  const output = destination({ fd: 2, sync: true, maxLength: 1024 * 1024 }).on('error', () => {});
  // A dropped line does not try the disk again, but an empty one does.
  output.on('drop', () => output.write(''));
  return pino({ level, redact, base: undefined, timestamp: stdTimeFunctions.isoTime }, output);
}
