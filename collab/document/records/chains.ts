// A frame of kind "chains". Its record has the frame's id, as has its style.
import { z } from 'zod';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { pointSchema } from './frame';

export const MOST_RESOURCES = 60;
export const MOST_LINKS = 600;

/** What a person asks of it. */
export const chainSettingsSchema = z.object({
  /** Node ids. Null until someone chooses: then all of a few, or some that are alike. */
  resources: z.array(z.string()).nullable(),
  /** The attributes whose values are chained, with null for the neighbours. Null until someone chooses. */
  fields: z.array(z.string().nullable()).nullable(),
  /** The ids of properties that get no chain. */
  hidden: z.array(z.string()),
  seed: z.number().int(),
});
export type ChainSettings = z.infer<typeof chainSettingsSchema>;

const resourceSchema = z.object({
  id: z.string(),
  label: z.string(),
  /** The properties that no other resource here has. */
  own: z.array(z.string()),
  place: pointSchema,
  /** In the ordinary graph. */
  ordinary: pointSchema,
});

const chainSchema = z.object({
  id: z.string(),
  column: z.string(),
  value: z.string(),
  label: z.string(),
  /** Indices into the resources, from one end to the other. */
  members: z.array(z.number().int().min(0)).min(2),
  /** Gives it a colour and a pattern, which it keeps when others come and go. */
  slot: z.number().int().min(0),
  ordinary: pointSchema,
});
export type Chain = z.infer<typeof chainSchema>;

/** What a job made. It is one value, so that two results never mix. */
const mapSchema = z
  .object({
    resources: z.array(resourceSchema).max(MOST_RESOURCES),
    chains: z.array(chainSchema).max(MOST_LINKS),
    caption: z.string(),
  })
  .refine(({ resources, chains }) =>
    chains.every(({ members }) => members.every((member) => member < resources.length)),
  );
export type ChainMap = z.infer<typeof mapSchema>;

const recordSchema = chainSettingsSchema.extend({
  map: mapSchema,
  /** The ordinary graph is drawn in place of the chains. */
  ordinary: z.boolean(),
  /** Each resource lists what it alone has. */
  listsOwn: z.boolean(),
  /** What a resource is. */
  noun: z.object({ one: z.string(), many: z.string() }),
  /** Whom the source line names. */
  credit: z.string(),
});

export type ChainFrame = Stored<z.infer<typeof recordSchema>>;
export const chainFrames = new RecordKind('chains', recordSchema);
