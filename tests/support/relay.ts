import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands between a client and a loopback address. `silence` makes the lines so far go dead without closing, as in a failover. */
export async function startRelay(address: string) {
  const url = new URL(address);
  const port = Number(url.port);
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = `${(server.address() as AddressInfo).port}`;
  return { url: url.href, silence: () => sockets.forEach((socket) => socket.unpipe().pause()) };
}
