import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { InputError } from '@/compute/errors';
import { packagePath } from '@/server/paths';
import type { Settings } from '@/server/settings';

export interface Pages {
  request: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  /** Offers Next a socket, for hot reloading. False if it has no use for one. */
  upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => boolean;
  close: () => Promise<void>;
}

/** Only scripts from this server, and those in the page that carry its nonce. Nothing is loaded from or sent to elsewhere. */
function pagePolicy(dev: boolean): string {
  return [
    `default-src 'self'`,
    `script-src 'self' 'nonce-${randomBytes(16).toString('base64')}'${dev ? ` 'unsafe-eval'` : ''}`,
    `style-src 'self' 'unsafe-inline'`,
    `img-src 'self' data: blob:`,
    `object-src 'none'`,
    `base-uri 'none'`,
    `form-action 'self'`,
    `frame-ancestors 'none'`,
  ].join('; ');
}

/** Starts Next.js, unless the settings leave it out. */
export async function startPages({ web, host, port }: Settings): Promise<Pages | undefined> {
  if (web === 'none') return undefined;
  const dev = web === 'development';
  if (!dev && !existsSync(packagePath('.next/BUILD_ID'))) {
    throw new InputError(`The web pages are not built. Run "npm run build" in ${packagePath()}.`);
  }
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');

  // Next listens for every upgrade of the server that it is given, and ends the sockets that match one of its routes.
  // So it gets a server that never listens, and hears only what is passed on.
  const standIn = createServer();
  const app = next({ dev, webpack: true, dir: packagePath(), hostname: host, port, httpServer: standIn });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    request(request, response) {
      // Next finds the nonce for its own scripts in the request's header.
      request.headers['content-security-policy'] = pagePolicy(dev);
      response.setHeader('Content-Security-Policy', request.headers['content-security-policy']);
      return handle(request, response);
    },
    upgrade: (request, socket, head) => dev && standIn.emit('upgrade', request, socket, head),
    close: () => app.close(),
  };
}
