import os from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '@/compute/errors';
import { readSettings } from '@/server/settings';

test("by default the server is private, and its data is the user's", () => {
  const settings = readSettings({}, { EDGEWISE_PORT: '', EDGEWISE_HOST: '', DATABASE_URL: '' });
  expect(settings).toMatchObject({ port: 3000, host: '127.0.0.1', publicUrl: undefined, web: 'built' });
  expect(settings.dataFolder.startsWith(os.homedir())).toBe(true);
});

test('a flag wins over its variable', () => {
  const env = { EDGEWISE_PORT: '4000', EDGEWISE_HOST: '::1', EDGEWISE_DATA: 'a' };
  expect(readSettings({}, env)).toMatchObject({ port: 4000, host: '::1', dataFolder: path.resolve('a') });
  expect(readSettings({ port: '0', host: 'localhost', data: 'b' }, env)).toMatchObject({
    port: 0,
    host: 'localhost',
    dataFolder: path.resolve('b'),
  });
});

test('the public address is reduced to its origin', () => {
  expect(readSettings({}, { EDGEWISE_PUBLIC_URL: 'https://Boards.example.org:443/' }).publicUrl).toBe(
    'https://boards.example.org',
  );
});

test.each([
  [{ port: 'http' }, {}, '"http" is no port'],
  [{ port: '65536' }, {}, '"65536" is no port'],
  [{}, { EDGEWISE_PORT: '80.5' }, '"80.5" is no port'],
  [{ host: '' }, {}, '--host is empty'],
  [{ data: '' }, {}, '--data is empty'],
  [{}, { EDGEWISE_PUBLIC_URL: 'boards.example.org' }, 'EDGEWISE_PUBLIC_URL must be'],
  [{}, { EDGEWISE_PUBLIC_URL: 'https://example.org/boards' }, 'without a path'],
  [{}, { EDGEWISE_LOG_LEVEL: 'loud' }, 'EDGEWISE_LOG_LEVEL is "loud"'],
  [{}, { DATABASE_URL: 'mysql://localhost/db' }, 'DATABASE_URL must look like'],
  [{}, { DATABASE_URL: 'postgres://localhost/db?schema=other' }, 'names a schema'],
  [{}, { DATABASE_URL: 'postgres://localhost/db', REDIS_URL: 'localhost:6379' }, 'REDIS_URL must look like'],
  [{}, { REDIS_URL: 'redis://localhost' }, 'cannot share SQLite'],
  [{}, { EDGEWISE_TRUSTED_PROXIES: 'proxy.example.org' }, 'List addresses or ranges'],
])('refuses %j %j', (flags, env, message) => {
  expect(() => readSettings(flags, env)).toThrow(InputError);
  expect(() => readSettings(flags, env)).toThrow(message);
});
