import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { ROLES } from '@/collab/roles';
import { notSignedIn } from '@/server/auth/access';
import { foldEmail } from '@/server/auth/accounts';
import { changeAccess } from '@/server/auth/change-access';
import { createInvitation, findInvitation, pending, redeem } from '@/server/auth/invitations';
import { LINK_ROLES, type LinkRole } from '@/server/boards/links';
import { admit, changeRole, listMembers } from '@/server/boards/members';
import { LONGEST_EMAIL } from '@/server/limits';
import { lineOfText } from './inputs';
import { boardProcedure, publicProcedure, router, userProcedure } from './procedures';

/** A link is enough to edit, but not to see who has an account, or to let someone make one. */
const memberProcedure = boardProcedure('editor').use(({ ctx, next }) => {
  if (!ctx.caller.user) throw notSignedIn();
  if (ctx.access.linkId === undefined) return next();
  throw new TRPCError({
    code: 'FORBIDDEN',
    message: "This needs an editor who is a member of the board. Ask the board's owner.",
  });
});

const role = z.enum(LINK_ROLES);
const ofUser = z.object({ userId: recordIdSchema });
const byToken = z.object({ token: z.string() });

export const memberRouter = router({
  list: memberProcedure.query(({ ctx, input }) => listMembers(ctx.services.db, input.boardId)),

  add: memberProcedure
    .input(z.object({ email: lineOfText('The email', LONGEST_EMAIL), role }))
    .mutation(async ({ ctx, input }) => {
      const { db, revocations } = ctx.services;
      const user = await db.user.findUnique({ where: { email: foldEmail(input.email) } });
      if (!user)
        throw new TRPCError({
          code: 'NOT_FOUND',
          message: 'No account has this email. Send them an invitation link instead.',
        });
      await changeAccess(db, ctx.access, 'editor', (transaction) =>
        admit(transaction, input.boardId, user.id, input.role),
      );
      revocations.announce({ boardId: input.boardId });
      return { id: user.id };
    }),

  setRole: boardProcedure('owner')
    .input(ofUser.extend({ role: z.enum(ROLES) }))
    .mutation(({ ctx, input }) => changeRole(ctx.services, ctx.access, input.userId, input.role)),

  remove: boardProcedure('owner')
    .input(ofUser)
    .mutation(({ ctx, input }) => changeRole(ctx.services, ctx.access, input.userId, null)),

  leave: boardProcedure('viewer').mutation(({ ctx }) => {
    if (!ctx.caller.user) throw notSignedIn();
    return changeRole(ctx.services, ctx.access, ctx.caller.user.id, null);
  }),
});

export const invitationRouter = router({
  create: memberProcedure.input(z.object({ role })).mutation(async ({ ctx, input: { boardId, role } }) => {
    const invitation = await changeAccess(ctx.services.db, ctx.access, 'editor', (transaction) =>
      createInvitation(transaction, { boardId, role, makerId: ctx.access.identity.id }),
    );
    return { ...invitation, url: `${ctx.origin}/i/${invitation.token}` };
  }),

  list: memberProcedure.query(async ({ ctx, input: { boardId } }) => {
    const rows = await ctx.services.db.invitation.findMany({
      where: { boardId, ...pending() },
      orderBy: { createdAt: 'asc' },
    });
    return rows.map((row) => ({ id: row.id, role: row.role as LinkRole, expiresAt: row.expiresAt.toISOString() }));
  }),

  revoke: memberProcedure.input(z.object({ id: recordIdSchema })).mutation(async ({ ctx, input: { boardId, id } }) => {
    await ctx.services.db.invitation.deleteMany({ where: { boardId, id } });
  }),

  // Mutations, so that the token travels in the body and stays out of a proxy's log.
  open: publicProcedure.input(byToken).mutation(async ({ ctx: { services }, input }) => {
    const { boardId, role } = await findInvitation(services.db, input.token);
    const board = boardId === null ? null : await services.db.board.findUnique({ where: { id: boardId } });
    return { board: board && { id: board.id, title: board.title, role: role as LinkRole } };
  }),

  accept: userProcedure.input(byToken).mutation(async ({ ctx: { services, user }, input }) => {
    const boardId = await services.db.$transaction((transaction) => redeem(transaction, input.token, user.id));
    if (boardId !== null) services.revocations.announce({ boardId });
    return { boardId };
  }),
});
