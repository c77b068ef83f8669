import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { VERDICTS } from '@/collab/review/thread';
import { MOST_REVIEWERS } from '@/server/limits';
import { answerReview, askForReview, baselineOf, listReviews } from '@/server/review/reviews';
import { prose } from './inputs';
import { announcedProcedure, boardProcedure, router } from './procedures';

const reviewerIds = z.array(recordIdSchema).min(1, 'Choose someone to ask.').max(MOST_REVIEWERS);

export const reviewRouter = router({
  list: boardProcedure('commenter').query(({ ctx, input }) => listReviews(ctx.services.db, input.boardId)),

  ask: announcedProcedure('editor')
    .input(z.object({ reviewerIds, message: prose('The message').default('') }))
    .mutation(({ ctx, input }) => askForReview(ctx.services, ctx.access, input.reviewerIds, input.message)),

  withdraw: announcedProcedure('editor')
    .input(z.object({ reviewerId: recordIdSchema }))
    .mutation(async ({ ctx, input: { boardId, reviewerId } }) => {
      await ctx.services.db.review.deleteMany({ where: { boardId, reviewerId } });
    }),

  answer: announcedProcedure('commenter')
    .input(z.object({ verdict: z.enum(VERDICTS), note: prose('The note').default(''), seen: z.string().optional() }))
    .mutation(({ ctx, input }) => answerReview(ctx.services, ctx.access, input)),

  baseline: boardProcedure('commenter').query(async ({ ctx }) => ({
    state: Buffer.from(await baselineOf(ctx.services.db, ctx.access)).toString('base64'),
  })),
});
