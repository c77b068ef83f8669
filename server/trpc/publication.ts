import { z } from 'zod';
import type { Publication } from '@/generated/prisma/client';
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from '@/server/limits';
import { protect, publish, tokenFor, unpublish } from '@/server/story/publications';
import { futureTime } from './inputs';
import { announcedProcedure, boardProcedure, router, type Context } from './procedures';

const password = z
  .string()
  .min(SHORTEST_PASSWORD, `The password needs at least ${SHORTEST_PASSWORD} characters.`)
  .max(LONGEST_PASSWORD);
const protection = z.object({ password: password.nullish(), expiresAt: futureTime.nullish() });

interface PublicationEntry extends Pick<Publication, 'digest' | 'publishedBy'> {
  token: string;
  url: string;
  hasPassword: boolean;
  expiresAt: string | null;
  publishedAt: string;
}

async function entryOf(publication: Publication, { services, caller, origin }: Context): Promise<PublicationEntry> {
  const { digest, passwordHash, expiresAt, publishedBy, publishedAt } = publication;
  const token = await tokenFor(services.db, publication, caller);
  return {
    token,
    url: `${origin}/p/${token}`,
    digest,
    hasPassword: passwordHash !== null,
    expiresAt: expiresAt?.toISOString() ?? null,
    publishedBy,
    publishedAt: publishedAt.toISOString(),
  };
}

export const publicationRouter = router({
  get: boardProcedure('editor').query(async ({ ctx, input: { boardId } }) => {
    const publication = await ctx.services.db.publication.findUnique({ where: { boardId } });
    return publication && entryOf(publication, ctx);
  }),

  publish: announcedProcedure('editor')
    .input(protection)
    .mutation(async ({ ctx, input }) => entryOf(await publish(ctx.services, ctx.access, input), ctx)),

  protect: announcedProcedure('editor')
    .input(protection)
    .mutation(({ ctx, input }) => protect(ctx.services, input.boardId, input)),

  revoke: announcedProcedure('editor').mutation(({ ctx, input }) => unpublish(ctx.services, input.boardId)),
});
