import { once } from 'node:events';
import { request } from 'node:http';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { edgewise, scratchFolder } from '@/tests/support/cli';
import { signUp, startServer, type TestServer } from '@/tests/support/server';

let server: TestServer;
beforeEach(async () => void (server = await startServer()));
afterEach(() => server.stop());

const isUp = () =>
  fetch(`${server.url}/healthz`).then(
    ({ ok }) => ok,
    () => false,
  );

test.each([
  ['SIGINT', 0],
  ['SIGTERM', 0],
  ['SIGKILL', null],
] as const)('after %s it starts again with its accounts, sessions and boards', async (signal, code) => {
  const { api } = await signUp(server, 'Owner');
  const { id: boardId } = await api.board.create.mutate();
  await api.board.rename.mutate({ boardId, title: 'Kept' });
  expect(await server.stop(signal)).toBe(code);
  await server.restart();
  expect(await api.board.list.query()).toMatchObject([{ id: boardId, title: 'Kept' }]);
});

test('a request under way is finished before it stops', async () => {
  const { api, cookie } = await signUp(server, 'Owner');
  const { id } = await api.board.create.mutate();
  const upload = request(`${server.url}/api/boards/${id}/uploads?name=a.csv`, {
    method: 'POST',
    headers: { cookie, expect: '100-continue' },
  });
  await once(upload, 'continue');
  const stopped = server.stop('SIGTERM');
  await expect.poll(isUp, { timeout: 4000 }).toBe(false);
  const [response] = await once(upload.end('a,b\n'), 'response');
  expect(response.statusCode).toBe(200);
  expect(await stopped).toBe(0);
});

test('a second server on the same data folder or port exits 2 with the cause, and the first lives on', async () => {
  const sameData = edgewise('serve', '--no-web', '--port', '0', '--data', server.data);
  expect(sameData).toMatchObject({ status: 2, stdout: '' });
  expect(sameData.stderr).toMatch(/^edgewise: Another Edgewise server is using .*--data\.\n$/);

  const scratch = scratchFolder();
  const { port } = new URL(server.url);
  const samePort = edgewise('serve', '--no-web', '--port', port, '--data', scratch.folder);
  scratch.remove();
  expect(samePort).toMatchObject({ status: 2, stdout: '' });
  expect(samePort.stderr).toMatch(new RegExp(`^edgewise: Port ${port} is already in use.*--port\\.\\n$`));
  expect(await isUp()).toBe(true);
});

test('a setting that it cannot honour stops it from starting', async () => {
  await expect(startServer({ env: { REDIS_URL: 'redis://localhost' } })).rejects.toThrow(
    /exited with 2: .*unset REDIS_URL/,
  );
});
