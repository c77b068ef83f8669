// A frame of kind "exploration". Its record has the frame's id, as have its view and its style.
import { z } from 'zod';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { criterionSchema, DEFAULT_EXTRACTION, extractionSchema } from '@/compute/extract/request';
import { GROUP_SHAPES } from '@/compute/layout/place-group';
import { DEFAULT_SEED } from '@/compute/run';

export const MOST_SIZE = 150;
export const MOST_EXPANDED = 30;
export const MOST_EXPANSIONS = 20;
export const MOST_CONDITIONS = 5;

/** The view's columns that an exploration adds to those of its style. */
export const EXPLORED = {
  /** From 1, for the most relevant. */
  rank: 'rank',
  /** How many of its neighbours are not shown. */
  unshown: 'unshown',
  /** One bit for each condition that it meets. */
  met: 'met',
  /** The id of the drawn node that it was reached from. */
  via: 'via',
} as const;

const expansionSchema = z.object({
  node: z.string(),
  shape: z.enum(GROUP_SHAPES),
  /** The best first. */
  added: z.array(z.string()).max(MOST_EXPANDED),
});

/** Nodes that are like `node` get a halo. Its slot gives it a colour, which it keeps when others go. */
const conditionSchema = criterionSchema.extend({
  node: z.string(),
  slot: z
    .number()
    .int()
    .min(0)
    .max(MOST_CONDITIONS - 1),
});

/** All that decides what is shown. A step of the history is one of these. */
export const explorationStateSchema = extractionSchema.extend({
  size: extractionSchema.shape.size.max(MOST_SIZE),
  /** Nobody chose its one focus, so the first that somebody chooses takes its place. */
  suggested: z.boolean(),
  expansions: z.array(expansionSchema).max(MOST_EXPANSIONS),
  conditions: z.array(conditionSchema).max(MOST_CONDITIONS),
  seed: z.number().int(),
});
export type ExplorationState = z.infer<typeof explorationStateSchema>;

export const DEFAULT_EXPLORATION: ExplorationState = {
  ...DEFAULT_EXTRACTION,
  suggested: false,
  expansions: [],
  conditions: [],
  seed: DEFAULT_SEED,
};

const explorationSchema = explorationStateSchema.extend({
  /** The job's line under the headline. */
  caption: z.string(),
  /** What the legend calls each condition. */
  conditionNames: z.array(z.string()),
  /** The paths of interest, as ids. */
  paths: z.array(z.array(z.string())),
  /** Whom the source line names. */
  credit: z.string(),
  /** What the caption calls its nodes. */
  things: z.string().optional(),
});

export type Exploration = Stored<z.infer<typeof explorationSchema>>;
export const explorations = new RecordKind('explorations', explorationSchema);
