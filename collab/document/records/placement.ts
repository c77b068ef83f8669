// What people did to the parts of a comic: its panels, and their captions and time labels. No job writes these. Each
// property of each part is one key, so that two people who change one part at once both keep their change.
import type * as Y from 'yjs';
import { z } from 'zod';
import { collectionOf } from '@/collab/document/epoch';
import { imageIdSchema } from '@/collab/images';
import { pointSchema } from './frame';

export const PANEL_TEXTS = ['time', 'caption'] as const;
export type PanelText = (typeof PANEL_TEXTS)[number];
export const PANEL_ZOOM = { least: 0.25, greatest: 8 };

const side = z.number().min(1).max(20_000);

/** The picture is scaled about its middle, and then moved by these shares of its size. */
export const panelViewSchema = z.object({
  x: z.number().min(-10).max(10),
  y: z.number().min(-10).max(10),
  zoom: z.number().min(PANEL_ZOOM.least).max(PANEL_ZOOM.greatest),
});
export type PanelView = z.infer<typeof panelViewSchema>;
export const WHOLE_VIEW: PanelView = { x: 0, y: 0, zoom: 1 };

const placementSchema = z
  .object({
    /** Of its top left corner, from where the layout has that. */
    offset: pointSchema,
    size: z.object({ width: side, height: side }),
    rotation: z.number().min(-360).max(360),
    /** Higher ones lie on top. */
    layer: z.number(),
    view: panelViewSchema,
    /** `aspect` is its width over its height. */
    background: z.object({ imageId: imageIdSchema, aspect: z.number().min(0.001).max(1000) }),
    filled: z.boolean(),
    bordered: z.boolean(),
    removed: z.boolean(),
  })
  .partial();
export type Placement = z.infer<typeof placementSchema>;

/** The key of a panel's text, which is that text's role too. A panel's own key is its id. */
export const partKey = (panelId: string, text: PanelText): string => `${panelId}.${text}`;
export const panelOfPart = (key: string): string => key.split('.')[0];

const placementsOf = (board: Y.Doc): Y.Map<unknown> => collectionOf(board, 'placements');

/** By the key of the part. */
export function readPlacements(board: Y.Doc, frameId: string): Map<string, Placement> {
  const placements = new Map<string, Placement>();
  for (const [key, value] of placementsOf(board).entries()) {
    const [owner, part, property] = key.split('/');
    const valid = owner === frameId && property ? placementSchema.safeParse({ [property]: value }).data : undefined;
    if (valid && property in valid) placements.set(part, { ...placements.get(part), ...valid });
  }
  return placements;
}

/** A property that is given as undefined goes back to its default. */
export function changePlacement(board: Y.Doc, frameId: string, part: string, changes: Placement): void {
  const placements = placementsOf(board);
  for (const [property, value] of Object.entries<unknown>(changes)) {
    const key = `${frameId}/${part}/${property}`;
    if (value === undefined) placements.delete(key);
    else if (JSON.stringify(placements.get(key)) !== JSON.stringify(value)) placements.set(key, value);
  }
}

export function clearPlacement(board: Y.Doc, frameId: string, part: string): void {
  const properties = Object.keys(placementSchema.shape).map((property) => [property, undefined]);
  changePlacement(board, frameId, part, Object.fromEntries(properties) as Placement);
}
