// A stand-in, on loopback, for an endpoint that speaks OpenAI's chat completions.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

/** Gives the new wording, or else answers by itself, or never. */
type Reply = (text: string, response: ServerResponse) => unknown;

export async function mockModel() {
  const requests: { url?: string; key?: string; model: string; text: string }[] = [];
  let reply: Reply = (text) => text;
  const server = createServer(async (request, response) => {
    const { model, messages } = (await json(request)) as { model: string; messages: { content: string }[] };
    const text = messages.at(-1)!.content;
    requests.push({ url: request.url, key: request.headers.authorization, model, text });
    const content = reply(text, response);
    if (typeof content === 'string')
      response.end(JSON.stringify({ choices: [{ message: { content }, finish_reason: 'stop' }] }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    requests,
    env: {
      EDGEWISE_LLM_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1/`,
      EDGEWISE_LLM_MODEL: 'mock',
      EDGEWISE_LLM_KEY: 'secret',
    },
    answer: (next: Reply) => void (reply = next),
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
