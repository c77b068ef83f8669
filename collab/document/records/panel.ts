// One panel of a comic, as a job made it. Its key is the frame's id, a slash, and its own id, which follows from what it
// tells. So a job that tells the same again keeps all that people did to it.
import type * as Y from 'yjs';
import { z } from 'zod';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { cached } from '@/compute/cached';
import { CHANGES } from '@/compute/comics/characters';
import { pack, unpack } from '@/compute/graph/packing';
import { pointSchema } from './frame';

export const panelIdSchema = z.string().regex(/^p[0-9a-f]{1,32}$/);

const change = z.enum(CHANGES);
const index = z.number().int().min(0);

const drawnCastSchema = z
  .object({
    /** The main characters first. `x` and `y` are shares of the panel's picture. */
    actors: z.array(
      pointSchema.extend({
        id: z.string(),
        label: z.string(),
        main: z.boolean(),
        change,
        weight: z.number(),
        standing: z.number(),
      }),
    ),
    links: z.array(z.object({ source: index, target: index, directed: z.boolean(), weight: z.number(), change })),
    neighbours: index,
  })
  .refine(({ actors, links }) => links.every(({ source, target }) => Math.max(source, target) < actors.length));
export type DrawnCast = z.infer<typeof drawnCastSchema>;

/** What a panel is about. */
export const scriptSchema = z.object({
  /** The labels of its first and last snapshot. */
  from: z.string(),
  to: z.string(),
  /** The character that the comic followed when this was made. */
  character: z.string().nullable(),
  /** Main characters that a person chose. */
  leads: z.array(z.string()).nullable(),
  /** Nodes that a person added. */
  invited: z.array(z.string()),
  /** For an inset, the panel that it lies in. */
  parent: panelIdSchema.nullable(),
  /** A person asked for it, or for a change to it. */
  chosen: z.boolean(),
});
export type Script = z.infer<typeof scriptSchema>;

const side = z.number().min(1).max(20_000);

/** An element, or one end of a line, that lay on a panel when that was deleted. */
const riderSchema = z.object({
  elementId: z.string(),
  key: z.enum(['place', 'start', 'end']),
  /** Where it was left in the frame. Once someone moves it, it is no longer the panel's. */
  left: pointSchema,
  /** Where it lay, in shares of the panel. */
  share: pointSchema,
});
export type Rider = z.infer<typeof riderSchema>;

const panelSchema = scriptSchema.extend({
  generation: z.string(),
  /** Its place in reading order. */
  rank: index,
  /** Its place in its tier. An inset has its parent's. */
  box: pointSchema.extend({ width: side, height: side }),
  cast: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  /** Only while it is deleted, from the first layout without it. */
  riders: z.array(riderSchema).optional().catch(undefined),
});

/** Its `id` is without the frame's. */
export type Panel = Stored<z.infer<typeof panelSchema>>;
export const panels = new RecordKind('panels', panelSchema);

export const panelKey = (frameId: string, id: string): string => `${frameId}/${id}`;

/** Of all generations, in reading order. */
export function readPanels(board: Y.Doc, frameId: string): Panel[] {
  const prefix = panelKey(frameId, '');
  return [...panels.collection(board).keys()]
    .filter((key) => key.startsWith(prefix) && panelIdSchema.safeParse(key.slice(prefix.length)).success)
    .sort()
    .flatMap((key) => panels.get(board, key) ?? [])
    .map((panel) => ({ ...panel, id: panel.id.slice(prefix.length) }))
    .sort((a, b) => a.rank - b.rank);
}

export const packCast = (cast: DrawnCast): Uint8Array => pack(cast);

const unpacked = new WeakMap<Uint8Array, DrawnCast>();

function unpackCast(packed: Uint8Array): DrawnCast {
  try {
    return drawnCastSchema.parse(unpack(packed));
  } catch {
    return { actors: [], links: [], neighbours: 0 };
  }
}

/** Empty where it is damaged. Do not change it. */
export function castIn({ cast }: Panel): DrawnCast {
  return cached(unpacked, cast, () => unpackCast(cast));
}
