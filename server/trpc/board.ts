import { z } from 'zod';
import { LONGEST_TITLE, setTitle, UNTITLED } from '@/collab/document/records/meta';
import { notSignedIn } from '@/server/auth/access';
import { rememberGuest } from '@/server/auth/cookies';
import { createBoard, duplicateBoard, listBoards, restoreBoard, trashBoard } from '@/server/boards/boards';
import { eraseBoard } from '@/server/boards/erase';
import { watchAccess } from '@/server/rooms/watch-access';
import { lineOfText } from './inputs';
import { boardProcedure, router, userProcedure } from './procedures';

const title = lineOfText('The title', LONGEST_TITLE);
const ownerProcedure = boardProcedure('owner', { evenInTrash: true });

export const boardRouter = router({
  create: userProcedure.input(z.object({ title: title.optional() }).optional()).mutation(async ({ ctx, input }) => ({
    id: await createBoard(ctx.services, ctx.user.id, input?.title || UNTITLED),
  })),

  list: userProcedure
    .input(z.object({ trashed: z.boolean().optional() }).optional())
    .query(({ ctx, input }) => listBoards(ctx.services.db, ctx.user.id, input?.trashed ?? false)),

  get: boardProcedure('viewer').query(async ({ ctx }) => {
    const { boardId, role, identity } = ctx.access;
    const board = await ctx.services.db.board.findUniqueOrThrow({ where: { id: boardId } });
    if (ctx.response) rememberGuest(ctx.response, ctx.services.settings, ctx.caller);
    return {
      id: boardId,
      title: board.title,
      role,
      identity,
      isGuest: !ctx.caller.user,
      isMember: !ctx.access.linkId,
      isNamed: Boolean(ctx.caller.user ?? ctx.caller.guestName),
    };
  }),

  /** One event at once, and another whenever comments, reviews, the publication or the presenter may have changed. */
  news: boardProcedure('viewer').subscription(async function* ({ ctx: { services, caller, access }, signal }) {
    let [isDue, wake] = [true, (): void => {}];
    let allowed: Promise<unknown> = Promise.resolve();
    const onNews = (): void => {
      isDue = true;
      wake();
    };
    const onCheck = (current: Promise<unknown>): void => void (allowed = current).catch(onNews);
    const stops = [
      services.news.subscribe(access.boardId, onNews),
      // Whoever joins or leaves the board changes who can be mentioned.
      services.revocations.subscribe(({ boardId }) => boardId === access.boardId && onNews()),
      watchAccess(services.db, services.revocations, { caller, access, needed: 'viewer', onCheck }),
    ];
    signal?.addEventListener('abort', onNews);
    try {
      while (!signal?.aborted) {
        if (!isDue) await new Promise<void>((resolve) => (wake = resolve));
        isDue = false;
        await allowed;
        yield { presenter: services.stages.presenterOn(access.boardId) };
      }
    } finally {
      for (const stop of stops) stop();
    }
  }),

  rename: boardProcedure('editor')
    .input(z.object({ title }))
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.change(input.boardId, (board) => setTitle(board, input.title || UNTITLED)),
    ),

  duplicate: boardProcedure('editor').mutation(async ({ ctx, input }) => {
    if (!ctx.caller.user) throw notSignedIn();
    return { id: await duplicateBoard(ctx.services, ctx.caller.user.id, input.boardId) };
  }),

  trash: ownerProcedure.mutation(({ ctx, input }) => trashBoard(ctx.services, input.boardId)),

  restore: ownerProcedure.mutation(({ ctx, input }) => restoreBoard(ctx.services.db, input.boardId)),

  delete: ownerProcedure.mutation(({ ctx, input }) => eraseBoard(ctx.services, input.boardId)),
});
