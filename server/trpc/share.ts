import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { authorize, liveLink, notSignedIn } from '@/server/auth/access';
import { rememberGuest } from '@/server/auth/cookies';
import { createLink, LINK_ROLES, listLinks, revokeLink } from '@/server/boards/links';
import { futureTime } from './inputs';
import { boardProcedure, publicProcedure, router } from './procedures';

export const shareRouter = router({
  create: boardProcedure('editor')
    .input(z.object({ role: z.enum(LINK_ROLES), expiresAt: futureTime.optional() }))
    .mutation(async ({ ctx, input }) => {
      const { id, token } = await createLink(ctx.services.db, ctx.access, input.role, input.expiresAt);
      return { id, token, url: `${ctx.origin}/s/${token}` };
    }),

  list: boardProcedure('editor').query(({ ctx, input }) => listLinks(ctx.services.db, input.boardId)),

  revoke: publicProcedure.input(z.object({ id: recordIdSchema })).mutation(async ({ ctx, input }) => {
    const { caller, services } = ctx;
    if (!caller.user && !caller.token) throw notSignedIn();
    const link = await services.db.shareLink.findUnique({ where: { id: input.id } });
    if (!link) throw noSuchLink();
    await authorize(services.db, caller, link.boardId, 'editor').catch((error: unknown) => {
      throw error instanceof TRPCError && error.code === 'NOT_FOUND' ? noSuchLink() : error;
    });
    await revokeLink(services, link);
  }),

  // A mutation, so that the token travels in the body and stays out of a proxy's log.
  open: publicProcedure.input(z.object({ token: z.string() })).mutation(async ({ ctx, input }) => {
    const link = await liveLink(ctx.services.db, input.token);
    if (!link) throw noSuchLink();
    if (ctx.response) rememberGuest(ctx.response, ctx.services.settings, ctx.caller);
    return { boardId: link.boardId };
  }),
});

function noSuchLink(): TRPCError {
  const message =
    'This link does not work: it is incomplete, has expired or was revoked, or its board is in the trash.';
  return new TRPCError({ code: 'NOT_FOUND', message });
}
