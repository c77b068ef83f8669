import { z } from 'zod';

/** What can be selected. app/canvas/item-types.ts says how each behaves on the canvas. */
export const ITEM_TYPES = [
  'frame',
  'node',
  'edge',
  'community',
  'hull',
  'card',
  'text',
  'element',
  'panel',
  'chain',
] as const;

export const itemSchema = z.object({
  type: z.enum(ITEM_TYPES),
  /** Empty for an element, which stays the same item when it moves to another frame. */
  frameId: z.string(),
  /** Its record's id; for a node or an edge, its id in the frame's view; for a community, a member's. */
  id: z.string(),
});
