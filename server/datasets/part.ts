// Some of a frame's nodes as the source of another frame. They become a dataset of their own, with the team's edits in it.
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { readView } from '@/collab/document/records/view';
import { InputError } from '@/compute/errors';
import { firstCharacters } from '@/compute/shortened';
import type { Database } from '@/server/db/database';
import { LONGEST_NAME } from '@/server/limits';
import type { Rooms } from '@/server/rooms/rooms';
import { findGraph } from './frame-graph';
import type { FrameSource } from './graph';
import { findSource, sourceRequestSchema, type FoundSource } from './sources';

export const frameSourceRequestSchema = z.discriminatedUnion('type', [
  ...sourceRequestSchema.options,
  /** Without `nodes`, all that the frame draws. */
  z.object({
    type: z.literal('part'),
    frameId: recordIdSchema,
    nodes: z.array(z.string()).optional(),
    name: z.string().trim().min(1),
  }),
]);
export type FrameSourceRequest = z.infer<typeof frameSourceRequestSchema>;

export async function findFrameSource(
  services: { db: Database; rooms: Rooms },
  boardId: string,
  request: FrameSourceRequest,
): Promise<FoundSource<FrameSource>> {
  if (request.type !== 'part') return findSource(services.db, boardId, request);
  const { graph, extra: drawn } = await findGraph(
    services,
    { boardId, frameId: request.frameId },
    (board, { id }) => readView(board, id)?.ids,
  );
  const ids = request.nodes ?? drawn ?? [];
  if (ids.length === 0) throw new InputError('This frame shows no nodes to make anything of.');
  const { origin } = await findSource(services.db, boardId, { type: 'dataset', datasetId: graph.datasetId });
  const name = firstCharacters(request.name, LONGEST_NAME);
  return { source: { type: 'part', graph, ids }, origin: { ...origin, name } };
}
