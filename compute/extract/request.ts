// What is asked of an extraction. TS-Extractor (Fu and others, 2020), section 3.1.
import { z } from 'zod';

export const MOST_FOCI = 12;
export const MOST_KEYWORDS = 12;
export const LONGEST_KEYWORD = 200;

/** What it takes to be like a node in one attribute. What is left out is taken from that node. */
export const criterionSchema = z.object({
  attribute: z.string(),
  /** For a text or a list: any of these. By default, all that the node has. */
  values: z.array(z.string()).max(200).optional(),
  /** For a number or a date. A null end is open. By default, at least the node's. */
  range: z.object({ least: z.number().nullable(), greatest: z.number().nullable() }).optional(),
});
export type Criterion = z.infer<typeof criterionSchema>;

const focusSchema = z.object({ id: z.string(), interests: z.array(criterionSchema).max(50) });

const share = z.number().min(0).max(1);

export const extractionSchema = z.object({
  foci: z.array(focusSchema).max(MOST_FOCI),
  keywords: z.array(z.string().trim().min(1).max(LONGEST_KEYWORD)).max(MOST_KEYWORDS),
  match: z.enum(['exact', 'similar']),
  relevance: z.enum(['specific', 'paper']),
  /** For each focus, itself included. */
  size: z.number().int().min(1),
  /** The weight of relevance against global PageRank. */
  alpha: share,
  /** How much of a node's score spreads to its neighbours. */
  delta: share,
});
export type ExtractionRequest = z.infer<typeof extractionSchema>;

export const DEFAULT_EXTRACTION: ExtractionRequest = {
  foci: [],
  keywords: [],
  match: 'similar',
  relevance: 'specific',
  size: 30,
  alpha: 0.9,
  delta: 0.85,
};
