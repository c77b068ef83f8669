import { z } from 'zod';
import { itemSchema } from './item-schema';
import { FONT_SIZE, geometrySchema, sketchSchema } from './records/element';
import { coordinateSchema } from './records/frame';
import { panelViewSchema } from './records/placement';

export { itemSchema };

/** Something on a board that can be selected. */
export type Item = z.infer<typeof itemSchema>;

/** Items on their way somewhere. While it lasts this is presence; the document is written once, on release. */
export const dragSchema = z.object({
  items: z.array(itemSchema),
  dx: coordinateSchema,
  dy: coordinateSchema,
  /** What a handle makes of each element, or of each part of a comic. */
  reshaped: z
    .array(
      geometrySchema.extend({
        id: z.string(),
        fontSize: z.number().min(FONT_SIZE.least).max(FONT_SIZE.greatest).optional(),
      }),
    )
    .optional(),
  /** An element that is being drawn. */
  sketch: sketchSchema.optional(),
  /** The panel stays, and its picture is panned or zoomed to this. */
  view: panelViewSchema.optional(),
  /** The items stay, and copies of them move. */
  copies: z.boolean().optional(),
});
export type Drag = z.infer<typeof dragSchema>;

export const elementItem = (id: string): Item => ({ type: 'element', frameId: '', id });

export function idsOf(items: Item[], type: Item['type']): string[] {
  return items.filter((item) => item.type === type).map(({ id }) => id);
}

export function itemKey(item: Item): string {
  return `${item.type}/${item.frameId}/${item.id}`;
}
