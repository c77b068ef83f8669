// `/p/<token>`: a published story, for anyone. These are the only pages that another site may frame.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Publication } from '@/generated/prisma/client';
import { readCookie, writeCookie } from '@/server/auth/cookies';
import { getBlob } from '@/server/db/blobs';
import { LONGEST_PASSWORD } from '@/server/limits';
import type { Services } from '@/server/services';
import { messagePage, passwordPage, storyPage } from '@/server/story/page';
import { isPassword, keyOf, livePublication, markupIn, opens } from '@/server/story/publications';
import { addressOf } from './address';
import { readBody } from './body';
import { sendHtml } from './html';
import { ownOrigin } from './origin';
import { targetOf } from './route';

const KEY_COOKIE = 'edgewise_story';
const GONE = messagePage(
  'This story is not available',
  'Its link is incomplete, has expired or was withdrawn. Ask whoever sent it for another.',
);

/** Why the password that was posted does not open it, if it does not. */
async function refusalOf(
  { limits, settings }: Services,
  request: IncomingMessage,
  publication: Publication,
): Promise<{ status: number; problem: string } | undefined> {
  const body = await readBody(request, 'The password', 16 * LONGEST_PASSWORD, 'The password is too long.');
  const { boardId } = publication;
  try {
    const keys = { storyPassword: `${boardId} ${addressOf(request, settings)}`, storyPasswordFromAll: boardId };
    await limits.guess(keys, async () => {
      if (await isPassword(publication, new URLSearchParams(body.toString()).get('password') ?? '')) return;
      throw new TRPCError({ code: 'FORBIDDEN', message: 'This is not the password. Try again.' });
    });
    return undefined;
  } catch (error) {
    if (!(error instanceof TRPCError)) throw error;
    return { status: getHTTPStatusCodeFromError(error), problem: error.message };
  }
}

export async function handlePublished(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { db, settings } = services;
  response.removeHeader('X-Frame-Options');
  response.setHeader('X-Robots-Tag', 'noindex');
  const [, token, isPreview] = /^\/p\/([\w-]+)(?:\/?|(\/preview\.png))$/.exec(targetOf(request).pathname) ?? [];
  const publication = token ? await livePublication(db, token) : null;
  const hasPassword = Boolean(publication?.passwordHash);
  if (!publication || (isPreview && hasPassword)) return sendHtml(response, 404, GONE);
  if (isPreview) {
    const picture = await getBlob(db, publication.previewHash);
    return void response.writeHead(200, { 'Content-Type': 'image/png' }).end(picture);
  }

  const path = `/p/${token}`;
  if (!opens(publication, readCookie(request, KEY_COOKIE))) {
    if (request.method !== 'POST') return sendHtml(response, 200, passwordPage());
    const refusal = await refusalOf(services, request, publication);
    if (refusal) return sendHtml(response, refusal.status, passwordPage(refusal.problem));
    // The story follows at once, not after a redirect: in another site's frame, a browser drops the cookie.
    writeCookie(response, settings, KEY_COOKIE, keyOf(publication), path);
  }
  const live = `${path}/live${hasPassword ? `?key=${keyOf(publication)}` : ''}`;
  const preview = hasPassword
    ? undefined
    : `${ownOrigin(request, settings)}${path}/preview.png?v=${publication.previewHash.slice(0, 8)}`;
  await sendHtml(response, 200, storyPage(await markupIn(db, publication), { live }, preview));
}
