// Changes to an exploration. Each names one thing, so that two people who change it at once both get their way.
import { z } from 'zod';
import { explorationStateSchema, MOST_EXPANDED } from '@/collab/document/records/exploration';
import { styleSchema } from '@/collab/document/records/style';
import { placesSchema } from '@/collab/workroom/steps';
import { criterionSchema, LONGEST_KEYWORD } from '@/compute/extract/request';
import { GROUP_SHAPES } from '@/compute/layout/place-group';

const node = z.string();

const controlsSchema = explorationStateSchema
  .pick({ size: true, alpha: true, delta: true, match: true, relevance: true })
  .partial()
  .strict();
export type Controls = z.infer<typeof controlsSchema>;

export const explorationRevisionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('recheck') }),
  z.object({ type: z.literal('style'), changes: styleSchema.partial().strict() }),
  z.object({ type: z.literal('controls'), changes: controlsSchema }),
  /** `alone` lets the other foci go. */
  z.object({ type: z.literal('focus'), node, alone: z.boolean().optional() }),
  z.object({ type: z.literal('unfocus'), node }),
  z.object({ type: z.literal('interest'), node, criterion: criterionSchema, on: z.boolean() }),
  z.object({ type: z.literal('keyword'), text: z.string().trim().min(1).max(LONGEST_KEYWORD), on: z.boolean() }),
  z.object({
    type: z.literal('expand'),
    node,
    count: z.number().int().min(1).max(MOST_EXPANDED),
    /** Null ranks by relevance. */
    attribute: z.string().nullable(),
    shape: z.enum(GROUP_SHAPES),
  }),
  z.object({ type: z.literal('collapse'), node }),
  /** One condition for each node and attribute. */
  z.object({ type: z.literal('condition'), node, criterion: criterionSchema, on: z.boolean() }),
  z.object({ type: z.literal('restore'), state: explorationStateSchema, places: placesSchema }),
]);
export type ExplorationRevision = z.infer<typeof explorationRevisionSchema>;
