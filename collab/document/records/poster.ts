import { z } from 'zod';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { partitionSpecSchema } from '@/compute/communities/partition';
import { DEFAULT_VOCABULARY, givenNameSchema, TOPICS } from '@/compute/facts/story';
import { FLOWS } from '@/compute/layout/poster/types';
import { DEFAULT_SEED } from '@/compute/run';
import { PAGE_NAMES } from './page-size';

export const LONGEST_NOUN = 40;
const word = z.string().trim().min(1).max(LONGEST_NOUN);
export const nounSchema = z.object({ one: word, many: word });

/** What a person asks of a poster. Null leaves the choice to the job. */
export const posterSettingsSchema = z.object({
  topic: z.enum(TOPICS).nullable(),
  partition: partitionSpecSchema.nullable(),
  /** The id of the node that a "neighbors" story is about. */
  centralNode: z.string().nullable(),
  page: z.enum(PAGE_NAMES),
  flow: z.enum(FLOWS).nullable(),
  /** Which of the stories that the graph offers is told, from 0 for the best. */
  alternative: z.number().int().min(0).max(1e6),
  /** Whether facts may read the weights of the edges. */
  weighted: z.boolean(),
  seed: z.number().int(),
  nodeNoun: nounSchema,
  edgeNoun: nounSchema,
});
export type PosterSettings = z.infer<typeof posterSettingsSchema>;

export const DEFAULT_POSTER_SETTINGS: PosterSettings = {
  topic: null,
  partition: null,
  centralNode: null,
  page: 'a3',
  flow: null,
  alternative: 0,
  weighted: false,
  seed: DEFAULT_SEED,
  nodeNoun: DEFAULT_VOCABULARY.node,
  edgeNoun: DEFAULT_VOCABULARY.edge,
};

/** It has its frame's id, as has its view. */
const posterSchema = posterSettingsSchema.extend({
  /** Whom the source line names. */
  credit: z.string(),
  names: z.array(givenNameSchema),
  /** What the job chose where the settings left it open. */
  told: z.object({ topic: z.enum(TOPICS), partition: partitionSpecSchema }),
});

export type Poster = Stored<z.infer<typeof posterSchema>>;
export const posters = new RecordKind('posters', posterSchema);
