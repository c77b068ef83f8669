// Who may make an account.
import { randomInt } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { TRPCError } from '@trpc/server';
import type { Prisma } from '@/generated/prisma/client';
import type { Database } from '@/server/db/database';
import type { Services } from '@/server/services';
import type { Settings } from '@/server/settings';
import { redeem } from './invitations';
import { hashToken } from './tokens';

/** "first": nobody has an account yet, and the first takes the code that the server printed. */
export type SignUp = 'open' | 'first' | 'invitation';

const CODE_LETTERS = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';
const FORWARDING = /^(?:forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip|true-client-ip)$/;
const LOOPBACK = /^(?:localhost|(?:::ffff:)?127(?:\.\d{1,3}){3}|::1|\[::1\])$/i;

/** Nearly sixty bits, in letters that are not taken for each other. */
function newSetupCode(): string {
  const group = (): string => Array.from({ length: 4 }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
  return [group(), group(), group()].join('-');
}

const digestOf = (code: string): string => hashToken(code.toUpperCase().replace(/[\s-]/g, ''));

/** Undefined once there is an account. */
export async function issueSetupCode(db: Database): Promise<string | undefined> {
  if ((await db.user.count()) > 0) return void (await db.setupCode.deleteMany());
  const code = newSetupCode();
  await db.setupCode.create({ data: { hash: digestOf(code) } });
  return code;
}

/** A proxy on this machine connects from loopback too, and so does a page of a site whose name has been pointed there. */
export function isDirect({ headers, socket }: IncomingMessage, { host, publicUrl }: Settings): boolean {
  const addresses = [host, socket.remoteAddress, headers.host?.replace(/:\d+$/, '')];
  return (
    publicUrl === undefined &&
    addresses.every((address) => LOOPBACK.test(address ?? '')) &&
    !Object.keys(headers).some((name) => FORWARDING.test(name))
  );
}

export async function signUpFor({ db, settings }: Services, direct: boolean): Promise<SignUp> {
  if (direct || settings.openSignUp) return 'open';
  return (await db.user.count()) === 0 ? 'first' : 'invitation';
}

export interface Pass {
  invitation?: string;
  code?: string;
}

/** Call it in the transaction that has just made the account, which it undoes by throwing. */
export async function checkPass(
  db: Prisma.TransactionClient,
  { signUp, userId }: { signUp: SignUp; userId: string },
  { invitation, code = '' }: Pass,
): Promise<void> {
  if (invitation !== undefined) return void (await redeem(db, invitation, userId));
  if (signUp === 'open') return;
  const isFirst = signUp === 'first' && (await db.user.count()) === 1;
  if (isFirst && (await db.setupCode.count({ where: { hash: digestOf(code) } })) > 0) return;
  const message = isFirst
    ? 'The first account needs the setup code that the server printed when it started.'
    : 'This server takes new accounts by invitation only. Ask a colleague to invite you to a board.';
  throw new TRPCError({ code: 'FORBIDDEN', message });
}
