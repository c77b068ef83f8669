import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { LONGEST_COMMENT } from '@/collab/review/thread';

export const boardInput = z.object({ boardId: recordIdSchema });

export const futureTime = z.iso
  .datetime({ offset: true, error: 'Give the expiry as a time such as 2030-01-31T12:00:00Z.' })
  .transform((text) => new Date(text))
  .refine((time) => time > new Date(), 'The expiry must lie in the future.');

/** Trimmed, and on as many lines as it likes. `what` starts the messages: "A comment". */
export function prose(what: string): z.ZodString {
  return z
    .string()
    .trim()
    .max(LONGEST_COMMENT, `${what} can have at most ${LONGEST_COMMENT} characters.`)
    .regex(/^(?:[^\p{Cc}\p{Cs}]|[\n\r\t])*$/u, `${what} cannot hold control characters.`);
}

/** A name or a title, trimmed. `what` starts the messages: "The title". */
export function lineOfText(what: string, longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(longest, `${what} can have at most ${longest} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, `${what} must be one line of text, without control characters.`);
}
