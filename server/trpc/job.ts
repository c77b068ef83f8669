import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import type { JobEvent } from '@/collab/presence/job-events';
import { grantOf } from '@/server/auth/access';
import { frameSourceRequestSchema } from '@/server/datasets/part';
import { startFrameJob } from '@/server/jobs/frame-job';
import { watchAccess } from '@/server/rooms/watch-access';
import { boardProcedure, router } from './procedures';

const editorProcedure = boardProcedure('editor');
const jobProcedure = editorProcedure.input(z.object({ jobId: recordIdSchema }));

const limitedProcedure = editorProcedure.use(async ({ ctx, next }) => {
  await ctx.services.limits.take('jobs', grantOf(ctx.access));
  return next();
});

const startInput = z.object({
  frameId: recordIdSchema,
  kind: recordIdSchema,
  source: frameSourceRequestSchema.optional(),
  settings: z.unknown().optional(),
  sessionId: recordIdSchema.optional(),
});

const reviseInput = startInput.pick({ frameId: true, source: true, sessionId: true }).extend({
  revision: z.looseObject({ type: z.string() }),
  /** It goes on with the requester's last change, and is undone with it. */
  follows: z.boolean().optional(),
});

export const jobRouter = router({
  start: limitedProcedure.input(startInput).mutation(async ({ ctx, input }) => ({
    jobId: await startFrameJob(ctx.services, ctx.access, input),
  })),

  revise: limitedProcedure.input(reviseInput).mutation(async ({ ctx, input }) => ({
    jobId: await startFrameJob(ctx.services, ctx.access, input),
  })),

  cancel: jobProcedure.mutation(({ ctx, input }) => ctx.services.jobs.cancel(input.boardId, input.jobId)),

  status: jobProcedure.query(async ({ ctx, input }) => {
    const status = await ctx.services.jobs.status(input.boardId, input.jobId);
    if (status) return status;
    const message = 'This board has no such job. It may have ended long ago.';
    throw new TRPCError({ code: 'NOT_FOUND', message });
  }),

  events: editorProcedure.subscription(async function* ({ ctx, signal }): AsyncGenerator<JobEvent> {
    const { caller, access } = ctx;
    const { db, revocations, jobs } = ctx.services;
    const { feed, stop } = await jobs.follow(access.boardId);
    const onCheck = (current: Promise<unknown>): void => feed.holdFor(current);
    const stopWatching = watchAccess(db, revocations, { caller, access, needed: 'editor', onCheck });
    try {
      // tRPC hands a WebSocket each event at once, so only the socket knows that its reader is behind.
      yield* feed.read(signal, () => ctx.socket?.bufferedAmount ?? 0);
    } finally {
      stopWatching();
      stop();
    }
  }),
});
