import type { ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { contentPolicy } from '@/server/story/page';

/** For the pages of server/story. A page may be framed only if its route has taken X-Frame-Options away. */
export async function sendHtml(response: ServerResponse, status: number, html: string): Promise<void> {
  const packs = /\bgzip\b/.test(String(response.req.headers['accept-encoding']));
  const body = packs ? await promisify(gzip)(html) : Buffer.from(html);
  response.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy':
      contentPolicy() + (response.hasHeader('X-Frame-Options') ? `; frame-ancestors 'none'` : ''),
    'Content-Length': body.length,
    Vary: 'Accept-Encoding',
    ...(packs && { 'Content-Encoding': 'gzip' }),
  });
  response.end(body);
}
