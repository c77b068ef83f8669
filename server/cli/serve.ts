import { Command, Option } from 'commander';
import { readSettings, type ServeFlags } from '@/server/settings';
import { stopSignal } from './stop-signal';

const ENVIRONMENT = `
Environment:
  EDGEWISE_PUBLIC_URL       the address behind a proxy, such as https://boards.example.org
  EDGEWISE_TRUSTED_PROXIES  that proxy's addresses, such as loopback or 10.0.0.0/8
  EDGEWISE_SIGN_UP          invitation (default), or open to anyone who reaches the server
  EDGEWISE_METRICS_TOKEN    the bearer token for /metrics
  DATABASE_URL              PostgreSQL, in place of the data folder
  REDIS_URL                 with DATABASE_URL, for several servers; "edgewise worker" then runs the jobs
  EDGEWISE_LOG_LEVEL        debug, info (default), warn, error or silent

Example:
  edgewise serve --port 8080 --data ./edgewise-data`;

async function serve(flags: ServeFlags): Promise<void> {
  const settings = readSettings(flags, process.env);
  const stopped = stopSignal();
  // Imported here, so that --help and a mistaken flag load neither Next nor the database.
  const { startServer } = await import('@/server/http/server');
  const server = await startServer(settings);
  console.log(`Edgewise is ready at ${server.url}${settings.publicUrl ? `, for ${settings.publicUrl}` : ''}`);
  if (server.setupCode)
    console.log(`From another machine or behind a proxy, the first account needs the setup code ${server.setupCode}`);
  await stopped;
  await server.close();
  // Everything is on disk. Next may still hold watchers and timers.
  process.exit(0);
}

export const command = new Command('serve')
  .description('run the server: pages, API and live editing on one port')
  .option('--port <number>', 'the port; 0 picks a free one (EDGEWISE_PORT, default 3000)')
  .option('--host <address>', 'the address to listen on (EDGEWISE_HOST, default 127.0.0.1)')
  .option('--data <folder>', "where boards and accounts are kept (EDGEWISE_DATA, default in the user's data directory)")
  .option('--dev', 'build the pages as they change, for work on Edgewise itself')
  .addOption(new Option('--no-web', 'leave the pages out').hideHelp())
  .addHelpText('after', ENVIRONMENT)
  .action(serve);
