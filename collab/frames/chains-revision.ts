// Changes to a frame of chains. Each names only what it changes, so that two people who change it at once both get their way.
import { z } from 'zod';

const ids = z.array(z.string());

export const chainsRevisionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('recheck') }),
  z.object({ type: z.literal('resources'), ids, on: z.boolean() }),
  z.object({ type: z.literal('field'), field: z.string().nullable(), on: z.boolean() }),
  z.object({ type: z.literal('chains'), ids, on: z.boolean() }),
  /** Adds those holders of a property that are most like the resources. */
  z.object({ type: z.literal('more'), id: z.string(), count: z.number().int().min(1) }),
]);
export type ChainsRevision = z.infer<typeof chainsRevisionSchema>;
