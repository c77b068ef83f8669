// A hull that a person drew around some nodes of a view. Its key is the frame's id, a slash, and its own id.
import type * as Y from 'yjs';
import { z } from 'zod';
import { newId } from '@/collab/document/ids';
import { colorSchema } from '@/collab/document/marks';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { LONGEST_LABEL } from './own-look';

const hullSchema = z.object({
  members: z.array(z.string()),
  name: z.string().max(LONGEST_LABEL),
  color: colorSchema,
  opacity: z.number().min(0).max(1),
  /** It shows a community of one snapshot, in a comic. */
  found: z.boolean().optional().catch(undefined),
});

/** Its `id` is without the frame's. */
export type Hull = Stored<z.infer<typeof hullSchema>>;
export const hulls = new RecordKind('hulls', hullSchema);

export const hullKey = (frameId: string, id: string): string => `${frameId}/${id}`;

export function readHulls(board: Y.Doc, frameId: string): Hull[] {
  const prefix = hullKey(frameId, '');
  const own = hulls.all(board).filter(({ id }) => id.startsWith(prefix));
  return own.map((hull) => ({ ...hull, id: hull.id.slice(prefix.length) }));
}

/** Returns its id. */
export function addHull(board: Y.Doc, frameId: string, members: string[], color: string, id = newId()): string {
  hulls.create(board, hullKey(frameId, id), { members, name: '', color, opacity: 0.15 });
  return id;
}
