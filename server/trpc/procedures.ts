import type { ServerResponse } from 'node:http';
import { initTRPC } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import type { Role } from '@/collab/roles';
import { authorize, notSignedIn, refreshCaller, type Caller } from '@/server/auth/access';
import { checkNesting } from '@/server/nesting';
import type { Services } from '@/server/services';
import { publicError } from './errors';
import { boardInput } from './inputs';

export interface Context {
  services: Services;
  caller: Caller;
  /** The origin that the caller reaches this server at. */
  origin: string;
  /** The caller is on this machine, and no proxy stands in between. */
  isDirect: boolean;
  /** Where the call comes from, for rate limits. */
  address: string;
  /** Absent on a WebSocket. */
  response?: ServerResponse;
  /** Absent over HTTP. A subscription can tell by it that its reader is behind. */
  socket?: { bufferedAmount: number };
}

const trpc = initTRPC.context<Context>().create({
  isDev: false,
  errorFormatter({ error, shape }) {
    const told = publicError(error);
    return {
      message: told.message,
      code: TRPC_ERROR_CODES_BY_KEY[told.code],
      data: { code: told.code, httpStatus: getHTTPStatusCodeFromError(told), path: shape.data.path },
    };
  },
});

export const { router } = trpc;

/** A socket's context is made once, when it opens, so there each call looks at the session again. */
export const publicProcedure = trpc.procedure.use(async ({ ctx, getRawInput, next }) => {
  checkNesting(await getRawInput());
  return next({ ctx: { caller: ctx.response ? ctx.caller : await refreshCaller(ctx.services.db, ctx.caller) } });
});

/** Adds `user` to the context. */
export const userProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.caller.user) throw notSignedIn();
  return next({ ctx: { user: ctx.caller.user } });
});

/** Takes `boardId`, and adds `access` to the context. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- tRPC's builder types can only be inferred.
export function boardProcedure(needed: Role, options?: { evenInTrash: boolean }) {
  return publicProcedure
    .input(boardInput)
    .use(async ({ ctx, input, next }) =>
      next({ ctx: { access: await authorize(ctx.services.db, ctx.caller, input.boardId, needed, options) } }),
    );
}

/** The same for a change that the board's open tabs should hear of. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- As above.
export function announcedProcedure(needed: Role) {
  return boardProcedure(needed).use(async ({ ctx, input, next }) => {
    const result = await next();
    if (result.ok) ctx.services.news.announce(input.boardId);
    return result;
  });
}
