import type { IncomingMessage } from 'node:http';
import ipaddr from 'ipaddr.js';
import proxyAddress from 'proxy-addr';
import type { Settings } from '@/server/settings';

/**
 * Where a request comes from, for rate limits. X-Forwarded-For counts only as far as trusted proxies wrote it. An IPv6
 * address stands for its /64, all of which one household has.
 */
export function addressOf(request: IncomingMessage, { trustedProxies }: Settings): string {
  const text = proxyAddress(request, trustedProxies) ?? '';
  if (!ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}
