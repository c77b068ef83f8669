import type { IncomingMessage, ServerResponse } from 'node:http';
import { Cookie } from 'lucia';
import type { Settings } from '@/server/settings';

export const SESSION_COOKIE = 'edgewise_session';
/** Gives someone without an account the same name and colour in every request. It grants nothing. */
export const GUEST_COOKIE = 'edgewise_guest';
/** What a guest has asked to be called, in Base64. */
export const GUEST_NAME_COOKIE = 'edgewise_guest_name';

/** The most that browsers allow. The database says when a session ends, so a renewal needs no new cookie. */
const LIFE_SECONDS = 400 * 24 * 60 * 60;

/** Lucia's reader decodes every cookie of the host, and throws on another program's stray percent sign. */
export function readCookie(request: IncomingMessage, name: string): string | undefined {
  const pairs = (request.headers.cookie ?? '').split(';').map((pair) => pair.trim());
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) || undefined;
}

/** An empty value removes the cookie. */
export function writeCookie(
  response: ServerResponse,
  settings: Settings,
  name: string,
  value: string,
  path = '/',
): void {
  const cookie = new Cookie(name, value, {
    httpOnly: true,
    sameSite: 'lax',
    path,
    secure: settings.publicUrl?.startsWith('https:') ?? false,
    maxAge: value ? LIFE_SECONDS : 0,
  });
  response.appendHeader('Set-Cookie', cookie.serialize());
}

export function rememberGuest(
  response: ServerResponse,
  settings: Settings,
  caller: { user: unknown; guestKey?: string },
): void {
  if (caller.user || !caller.guestKey || readCookie(response.req, GUEST_COOKIE)) return;
  writeCookie(response, settings, GUEST_COOKIE, caller.guestKey);
}
