import { randomBytes } from 'node:crypto';
import { sha256 } from '@/server/sha256';

/** 192 random bits, safe in an address and in a cookie. */
export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Only this is stored, so a copy of the database opens no session and no link. */
export function hashToken(token: string): string {
  return sha256(token);
}
