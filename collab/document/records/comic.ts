// A frame of kind "comic". Its record has the frame's id, as has its style.
import { z } from 'zod';
import { colorSchema } from '@/collab/document/marks';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { MOST_PANELS } from '@/compute/comics/dendrogram';
import { DEFAULT_VOCABULARY } from '@/compute/facts/story';
import { DEFAULT_SEED } from '@/compute/run';
import { nounSchema } from './poster';

export const COMIC_LAYOUTS = ['basic', 'filled', 'fixed'] as const;
export type ComicLayout = (typeof COMIC_LAYOUTS)[number];

const percent = z.number().min(0).max(100);

/** What a person asks of a comic. */
export const comicSettingsSchema = z.object({
  /** Null leaves the number to the data. */
  panels: z.number().int().min(1).nullable(),
  /** The snapshots that start a panel, where branches were cut at several depths. They overrule `panels`. */
  cuts: z
    .array(z.number().int().min(1))
    .max(MOST_PANELS - 1)
    .nullable(),
  /** The node whose ego network is clustered, and who leads every panel. */
  character: z.string().nullable(),
  /** The attributes that snapshots are compared by, besides the weights. */
  by: z.array(z.string()).max(20),
  level: z.union([z.literal(1), z.literal(1.5)]),
  /** The share of the neighbours that is drawn. Null is the default, with its bounds. */
  supporters: percent.nullable(),
  highlighted: percent,
  layout: z.enum(COMIC_LAYOUTS),
  /** What a neighbour is. */
  noun: nounSchema,
  seed: z.number().int(),
});
export type ComicSettings = z.infer<typeof comicSettingsSchema>;

export const DEFAULT_COMIC_SETTINGS: ComicSettings = {
  panels: null,
  cuts: null,
  character: null,
  by: [],
  level: 1.5,
  supporters: null,
  highlighted: 10,
  layout: 'filled',
  noun: DEFAULT_VOCABULARY.edge,
  seed: DEFAULT_SEED,
};

const paint = z.union([z.literal('auto'), colorSchema]).catch('auto');

const comicSchema = comicSettingsSchema.extend({
  /** Whom the source line names. */
  credit: z.string(),
  /** Of the thinnest and the widest line. Null where all weigh the same. */
  weights: z.object({ least: z.number(), greatest: z.number() }).nullable(),
  mainColor: paint,
  highlightColor: paint,
});

export type Comic = Stored<z.infer<typeof comicSchema>>;
export const comics = new RecordKind('comics', comicSchema);
