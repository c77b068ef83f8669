import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { anchorSchema, OUTCOMES, suggestionSchema } from '@/collab/review/thread';
import { inboxOf } from '@/server/review/inbox';
import { peopleOn } from '@/server/review/people';
import {
  deleteComment,
  editComment,
  findThread,
  markRead,
  reply,
  settleSuggestion,
  startThread,
  threadsWhere,
} from '@/server/review/threads';
import { prose } from './inputs';
import { announcedProcedure, boardProcedure, router, userProcedure } from './procedures';

const commenter = announcedProcedure('commenter');
const body = prose('A comment').min(1, 'The comment is empty. Write something.');
const [threadId, commentId] = [recordIdSchema, recordIdSchema];

export const commentRouter = router({
  list: boardProcedure('commenter').query(async ({ ctx: { services, access }, input: { boardId } }) => ({
    threads: await threadsWhere(services.db, { boardId }, access.identity.id),
    people: await peopleOn(services.db, boardId),
  })),

  create: commenter
    .input(
      z.object({ anchor: anchorSchema, body: prose('A comment').default(''), suggestion: suggestionSchema.optional() }),
    )
    .mutation(async ({ ctx, input }) => ({ threadId: await startThread(ctx.services.db, ctx.access, input) })),

  reply: commenter.input(z.object({ threadId, body })).mutation(async ({ ctx, input }) => ({
    commentId: await reply(ctx.services.db, ctx.access, input.threadId, input.body),
  })),

  edit: commenter
    .input(z.object({ commentId, body }))
    .mutation(({ ctx, input }) => editComment(ctx.services.db, ctx.access, input.commentId, input.body)),

  delete: commenter
    .input(z.object({ commentId }))
    .mutation(({ ctx, input }) => deleteComment(ctx.services.db, ctx.access, input.commentId)),

  resolve: commenter
    .input(z.object({ threadId, resolved: z.boolean() }))
    .mutation(async ({ ctx: { services, access }, input }) => {
      const { id } = await findThread(services.db, input.boardId, input.threadId);
      await services.db.thread.updateMany({
        where: { id },
        data: { resolvedBy: input.resolved ? access.identity.name : null },
      });
    }),

  /** It records the answer. The wording itself is an edit like any other, made by the editor's own tab. */
  settle: announcedProcedure('editor')
    .input(z.object({ threadId, outcome: z.enum(OUTCOMES) }))
    .mutation(({ ctx, input }) => settleSuggestion(ctx.services.db, ctx.access, input.threadId, input.outcome)),

  markRead: boardProcedure('commenter')
    .input(z.object({ threadId, upTo: z.int32().min(0) }))
    .mutation(({ ctx, input }) => markRead(ctx.services.db, ctx.access, input.threadId, input.upTo)),

  inbox: userProcedure.query(({ ctx }) => inboxOf(ctx.services.db, ctx.user.id)),
});
