import { hash, verify } from '@node-rs/argon2';
import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import type { Prisma } from '@/generated/prisma/client';
import { inTurn, isUniqueViolation, type Database } from '@/server/db/database';
import type { User } from './sessions';

/** For Argon2id, the library's default variant: 19 MiB and two passes. Each hash records its own costs. */
const COSTS = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

export interface Credentials {
  email: string;
  password: string;
}

/** Two keyboards can spell one accented letter in different ways. */
const normalise = (text: string): string => text.normalize('NFKC');
export const foldEmail = (email: string): string => normalise(email).trim().toLowerCase();

/** `check` runs in the transaction that makes the account, and can refuse it. */
export async function createAccount(
  db: Database,
  { name, email, password }: Credentials & { name: string },
  check: (transaction: Prisma.TransactionClient, userId: string) => Promise<void>,
): Promise<User> {
  const user = { id: newId(), name, email: foldEmail(email) };
  const passwordHash = await hash(normalise(password), COSTS);
  await inTurn(db, 'accounts', async (transaction) => {
    // The email is set last, so that someone who may not sign up does not learn which emails have an account.
    await transaction.user.create({ data: { ...user, email: user.id, passwordHash } });
    await check(transaction, user.id);
    await transaction.user.update({ where: { id: user.id }, data: { email: user.email } }).catch((error: unknown) => {
      if (!isUniqueViolation(error)) throw error;
      throw new TRPCError({
        code: 'CONFLICT',
        message: 'There is already an account with this email. Sign in instead.',
      });
    });
  });
  return user;
}

/** An unknown email and a wrong password get the same answer, after the same work. */
export async function checkCredentials(db: Database, { email, password }: Credentials): Promise<User> {
  const account = await db.user.findUnique({ where: { email: foldEmail(email) } });
  if (!account) {
    await hash(normalise(password), COSTS);
  } else if (await verify(account.passwordHash, normalise(password))) {
    return { id: account.id, name: account.name, email: account.email };
  }
  throw new TRPCError({ code: 'UNAUTHORIZED', message: 'The email or the password is wrong.' });
}

/** Ends the account's sessions, but for one. Returns their ids. */
export async function setPassword(db: Database, userId: string, password: string, keptSession = ''): Promise<string[]> {
  const passwordHash = await hash(normalise(password), COSTS);
  return db.$transaction(async ({ user, session }) => {
    const where = { userId, id: { not: keptSession } };
    const ended = await session.findMany({ where });
    await user.update({ where: { id: userId }, data: { passwordHash } });
    await session.deleteMany({ where });
    return ended.map(({ id }) => id);
  });
}
