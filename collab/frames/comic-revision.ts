// Changes to a comic that keep its panels. Snapshots are named by their labels.
import { z } from 'zod';
import { colorSchema } from '@/collab/document/marks';
import { comicSettingsSchema } from '@/collab/document/records/comic';
import { panelIdSchema as panelId } from '@/collab/document/records/panel';
import { MOST_PANELS } from '@/compute/comics/dendrogram';

export const MOST_INSETS = 6;
export const THUMBNAILS_A_PAGE = 40;

const snapshots = z.array(z.string()).min(1).max(MOST_PANELS);

export const comicRevisionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('recheck') }),
  z.object({
    type: z.literal('redraw'),
    changes: comicSettingsSchema.pick({ level: true, supporters: true, layout: true, noun: true }).partial().strict(),
  }),
  z.object({ type: z.literal('span'), from: z.string(), to: z.string() }),
  z.object({ type: z.literal('insets'), panelId, snapshots }),
  z.object({ type: z.literal('replace'), panelId, snapshots }),
  z.object({ type: z.literal('lead'), panelId, node: z.string(), on: z.boolean() }),
  z.object({ type: z.literal('invite'), panelId, node: z.string() }),
  z.object({
    type: z.literal('community'),
    panelId,
    snapshot: z.string(),
    /** Null is Louvain. */
    attribute: z.string().nullable(),
    /** Its place by size, from 0. */
    rank: z.number().int().min(0),
    color: colorSchema,
  }),
  /** Takes every community out of the panels. */
  z.object({ type: z.literal('ungroup') }),
  /** Brings back the panels, texts, nodes and edges that were deleted. */
  z.object({ type: z.literal('restore') }),
  /** Hands a panel back to the layout, which may drop it at the next cut. */
  z.object({ type: z.literal('reset'), panelId }),
]);
export type ComicRevision = z.infer<typeof comicRevisionSchema>;
