import type { ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { InputError } from '@/compute/errors';
import { checkCredentials, createAccount, foldEmail, setPassword, type Credentials } from '@/server/auth/accounts';
import { GUEST_NAME_COOKIE, SESSION_COOKIE, writeCookie } from '@/server/auth/cookies';
import { endSession, startSession, type User } from '@/server/auth/sessions';
import { checkPass, signUpFor } from '@/server/auth/sign-up';
import { LONGEST_EMAIL, LONGEST_NAME, LONGEST_PASSWORD, SHORTEST_PASSWORD } from '@/server/limits';
import { lineOfText } from './inputs';
import { publicProcedure, router, userProcedure, type Context } from './procedures';

const email = lineOfText('The email', LONGEST_EMAIL);
const password = z.string().max(LONGEST_PASSWORD, `The password can have at most ${LONGEST_PASSWORD} characters.`);

const name = lineOfText('The name', LONGEST_NAME).min(1, 'Give the name that your colleagues will see.');
const newPassword = password.min(SHORTEST_PASSWORD, `The password needs at least ${SHORTEST_PASSWORD} characters.`);

const signUpInput = z.object({
  name,
  email: email.regex(/^[^\s@]+@[^\s@]+$/, 'The email must look like name@example.org.'),
  password: newPassword,
  invitation: z.string().optional(),
  code: z.string().optional(),
});

const cookieProcedure = publicProcedure.use(({ ctx, next }) => {
  if (ctx.response) return next({ ctx: { response: ctx.response } });
  throw new TRPCError({ code: 'BAD_REQUEST', message: 'A WebSocket cannot set a cookie. Make this call over HTTP.' });
});

async function endCurrentSession({ services, caller: { sessionId } }: Context): Promise<void> {
  if (sessionId === undefined) return;
  await endSession(services.db, sessionId);
  services.revocations.announce({ sessionId });
}

async function signIn(ctx: Context & { response: ServerResponse }, user: User): Promise<User> {
  // Once its cookie is replaced, nobody could sign out of the old session.
  await endCurrentSession(ctx);
  writeCookie(ctx.response, ctx.services.settings, SESSION_COOKIE, await startSession(ctx.services.db, user.id));
  return user;
}

function guessPassword({ services, address }: Context, credentials: Credentials): Promise<User> {
  const account = foldEmail(credentials.email);
  const keys = { signIn: `${address} ${account}`, signInFrom: address, signInAs: account };
  return services.limits.guess(keys, () => checkCredentials(services.db, credentials));
}

export const authRouter = router({
  signUp: cookieProcedure.input(signUpInput).mutation(async ({ ctx, input }) => {
    const { db, limits } = ctx.services;
    const signUp = await signUpFor(ctx.services, ctx.isDirect);
    const create = (): Promise<User> =>
      createAccount(db, input, (transaction, userId) => checkPass(transaction, { signUp, userId }, input));
    return signIn(ctx, await (ctx.isDirect ? create() : limits.guess({ signUp: ctx.address }, create)));
  }),

  signUpNeeds: publicProcedure.query(({ ctx }) => signUpFor(ctx.services, ctx.isDirect)),

  changePassword: userProcedure
    .input(z.object({ current: password, password: newPassword }))
    .mutation(async ({ ctx, input }) => {
      const { db, revocations } = ctx.services;
      await guessPassword(ctx, { email: ctx.user.email, password: input.current }).catch((error: unknown) => {
        const isWrong = error instanceof TRPCError && error.code === 'UNAUTHORIZED';
        throw isWrong ? new InputError('The current password is wrong.') : error;
      });
      for (const sessionId of await setPassword(db, ctx.user.id, input.password, ctx.caller.sessionId))
        revocations.announce({ sessionId });
    }),

  nameGuest: cookieProcedure.input(z.object({ name })).mutation(({ ctx, input }) => {
    writeCookie(ctx.response, ctx.services.settings, GUEST_NAME_COOKIE, Buffer.from(input.name).toString('base64url'));
  }),

  signIn: cookieProcedure
    .input(z.object({ email, password }))
    .mutation(async ({ ctx, input }) => signIn(ctx, await guessPassword(ctx, input))),

  signOut: cookieProcedure.mutation(async ({ ctx }) => {
    await endCurrentSession(ctx);
    writeCookie(ctx.response, ctx.services.settings, SESSION_COOKIE, '');
  }),

  me: publicProcedure.query(({ ctx }) => ctx.caller.user),
});
