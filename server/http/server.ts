import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { issueSetupCode } from '@/server/auth/sign-up';
import { startSweeper } from '@/server/boards/sweeper';
import { LONGEST_REQUEST_MS, SHUTDOWN_GRACE_MS } from '@/server/limits';
import { closeServices, openServices, type Services } from '@/server/services';
import type { Settings } from '@/server/settings';
import { Calls } from './calls';
import { listen } from './listen';
import { startPages } from './pages';
import { handleRequest } from './requests';
import { handleUpgrade } from './upgrades';

export interface RunningServer {
  url: string;
  /** Given while there is no account, unless sign-up is open. */
  setupCode?: string;
  /** Takes no more requests, lets those under way finish, and puts every edit on disk. */
  close: () => Promise<void>;
}

async function serve(services: Services): Promise<RunningServer> {
  const { db, log, metrics, settings } = services;
  const handlers = { services, calls: new Calls(services), pages: await startPages(settings) };
  const setupCode = settings.openSignUp ? undefined : await issueSetupCode(db);
  const underWay = new Set<Promise<unknown>>();

  const server = createServer({ requestTimeout: LONGEST_REQUEST_MS }, (request, response) => {
    const answered = new Promise((resolve) => response.once('close', resolve));
    underWay.add(answered);
    void answered.then(() => {
      underWay.delete(answered);
      metrics.requests.inc({ status: response.statusCode });
    });
    void handleRequest(handlers, request, response);
  });
  server.on('upgrade', (request, socket, head) => void handleUpgrade(handlers, request, socket, head));

  const url = await listen(server, settings).catch(async (error: unknown) => {
    await handlers.pages?.close();
    throw error;
  });
  const stopSweeper = startSweeper(db, log);
  log.info({ url, data: db.isShared ? 'PostgreSQL' : settings.dataFolder }, 'Started');

  async function close(): Promise<void> {
    server.close();
    handlers.calls.close();
    services.stages.close();
    await Promise.race([Promise.all(underWay), delay(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
    server.closeAllConnections();
    await stopSweeper();
    await closeServices(services);
    await handlers.pages?.close();
    log.info('Stopped');
  }
  return { url, setupCode, close };
}

/** Pages, API and live editing, on one port. It resolves when they are all ready. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const services = await openServices(settings);
  try {
    return await serve(services);
  } catch (error) {
    await closeServices(services);
    throw error;
  }
}
