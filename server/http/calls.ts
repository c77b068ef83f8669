// tRPC's two transports.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { TRPCError } from '@trpc/server';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { applyWSSHandler } from '@trpc/server/adapters/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { SHARE_TOKEN_HEADER } from '@/collab/roles';
import { callerOf } from '@/server/auth/access';
import { isDirect } from '@/server/auth/sign-up';
import { LARGEST_CALL_BYTES, MOST_CALLS_IN_BATCH, SOCKET_CALLS } from '@/server/limits';
import type { Services } from '@/server/services';
import { isUnexpected } from '@/server/trpc/errors';
import type { Context } from '@/server/trpc/procedures';
import { appRouter } from '@/server/trpc/router';
import { addressOf } from './address';
import { checkOrigin, ownOrigin } from './origin';

const GOING_AWAY = 1001;

/** tRPC starts a call for each message, however many are under way. */
function endIfFlooding(client: WebSocket): void {
  let [count, since] = [0, Date.now()];
  client.on('message', () => {
    if (Date.now() - since > SOCKET_CALLS.seconds * 1000) [count, since] = [0, Date.now()];
    if (++count <= SOCKET_CALLS.most) return;
    client.removeAllListeners('message');
    client.terminate();
  });
}

export class Calls {
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_CALL_BYTES });

  constructor(private readonly services: Services) {
    applyWSSHandler({
      wss: this.sockets,
      router: appRouter,
      maxBatchSize: MOST_CALLS_IN_BATCH,
      keepAlive: { enabled: true, pingMs: 30_000, pongWaitMs: 30_000 },
      createContext: async ({ req, res, info }) => ({
        ...(await this.contextOf(req, info.connectionParams?.[SHARE_TOKEN_HEADER])),
        socket: res,
      }),
      onError: (failure) => this.report(failure),
    });
  }

  /** `path` names the procedure, or several with commas between. */
  request(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    return nodeHTTPRequestHandler({
      router: appRouter,
      req: request,
      res: response,
      path,
      maxBodySize: LARGEST_CALL_BYTES,
      maxBatchSize: MOST_CALLS_IN_BATCH,
      createContext: async () => {
        if (request.method !== 'GET') checkOrigin(request, this.services.settings);
        return { ...(await this.contextOf(request)), response };
      },
      onError: (failure) => this.report(failure),
    });
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.sockets.handleUpgrade(request, socket, head, (client) => {
      endIfFlooding(client);
      this.sockets.emit('connection', client, request);
    });
  }

  close(): void {
    for (const client of this.sockets.clients) client.close(GOING_AWAY);
    this.sockets.close();
  }

  private async contextOf(request: IncomingMessage, token?: string): Promise<Context> {
    const { services } = this;
    return {
      services,
      caller: await callerOf(services, request, token),
      origin: ownOrigin(request, services.settings),
      address: addressOf(request, services.settings),
      isDirect: isDirect(request, services.settings),
    };
  }

  private report({ error, path }: { error: TRPCError; path?: string }): void {
    if (isUnexpected(error)) this.services.log.error({ err: error.cause ?? error, procedure: path }, 'A call failed');
  }
}
