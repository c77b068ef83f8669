// Calliope-Net, section 4.1.1: a fact is {type, subgraph, partition, measure, focus}.
// It names its parts instead of listing their nodes, so it is small, and can be checked against a changed graph.
import { z } from 'zod';
import { partitionSpecSchema } from '@/compute/communities/partition';

export const FACT_TYPES = ['extreme', 'rank', 'outlier', 'proportion', 'distribution', 'evenness'] as const;
export type FactType = (typeof FACT_TYPES)[number];

/** One community of a partition of the whole graph: the one that holds the node `member`. */
const filterSchema = z.object({
  partition: partitionSpecSchema,
  member: z.string(),
  /** Narrows the community to the neighbours of `member`, who is then left out. */
  around: z.boolean().optional(),
});
export type Filter = z.infer<typeof filterSchema>;

export const factSchema = z.object({
  type: z.enum(FACT_TYPES),
  /** The union of these communities. Empty for the whole graph. */
  subgraph: z.array(filterSchema),
  /** The communities that it compares. Null for a fact about nodes. */
  partition: partitionSpecSchema.nullable(),
  measure: z.string(),
  /** Node ids. In a fact about communities, the leading member of each. */
  focus: z.array(z.string()),
  /** The measure of each focus. */
  values: z.array(z.number()),
  score: z.number(),
});
export type Fact = z.infer<typeof factSchema>;
