import { z } from 'zod';
import { InputError } from '@/compute/errors';
import type { Order } from './generator';

/** `what` starts the message: "The poster's settings". */
export function parseOrder<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new InputError(`${what} are not valid. ${z.prettifyError(parsed.error)}`);
  return parsed.data;
}

/** Undefined for an order that is no revision. */
export function parseRevision<Schema extends z.ZodType>(
  schema: Schema,
  { revision }: Order,
): z.output<Schema> | undefined {
  return revision === undefined ? undefined : parseOrder(schema, revision, 'The changes');
}
