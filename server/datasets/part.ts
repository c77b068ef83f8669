// Some of a frame's nodes as the source of another frame. They become a dataset of their own, with the team's edits in it.
// Of a frame of chains, that dataset is what the chains draw: the resources, linked to what they share.
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { chainFrames, type ChainFrame } from '@/collab/document/records/chains';
import { readView } from '@/collab/document/records/view';
import type { Ties } from '@/compute/chains/ties';
import { InputError } from '@/compute/errors';
import type { Noun } from '@/compute/facts/story';
import { counted } from '@/compute/facts/words/numbers';
import { firstCharacters } from '@/compute/shortened';
import type { Database } from '@/server/db/database';
import type { Origin } from '@/server/frames/generator';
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

/** The chains that link any two of these resources. */
function tiesAmong({ map, noun }: Pick<ChainFrame, 'map' | 'noun'>, ids?: string[]): Ties {
  const kept = [...map.resources.keys()].filter((place) => ids?.includes(map.resources[place].id) ?? true);
  const chains = map.chains
    .map((chain) => ({ ...chain, members: chain.members.map((place) => kept.indexOf(place)).filter((at) => at >= 0) }))
    .filter(({ members }) => members.length > 1);
  if (chains.length === 0) throw new InputError('No chain links these. Choose some that share a property.');
  return { kind: noun.one, resources: kept.map((place) => map.resources[place]), chains };
}

/** Whatever is printed of a part must say that it is one, or its figures would pass for those of the whole. */
function creditOfPart({ credit }: Origin, count: number, noun: Noun = { one: 'node', many: 'nodes' }): string {
  const extract = `An extract of ${counted(count, noun)}; figures count only these`;
  const source = credit.replace(/(^|\. )An extract of .*; figures count only these$/, '');
  return source ? `${source}. ${extract}` : extract;
}

export async function findFrameSource(
  services: { db: Database; rooms: Rooms },
  boardId: string,
  request: FrameSourceRequest,
): Promise<FoundSource<FrameSource>> {
  if (request.type !== 'part') return findSource(services.db, boardId, request);
  const {
    graph,
    extra: { drawn, chains },
  } = await findGraph(services, { boardId, frameId: request.frameId }, (board, { id }) => ({
    drawn: readView(board, id)?.ids,
    chains: chainFrames.get(board, id),
  }));
  const { origin } = await findSource(services.db, boardId, { type: 'dataset', datasetId: graph.datasetId });
  const name = firstCharacters(request.name, LONGEST_NAME);
  if (chains) {
    const ties = tiesAmong(chains, request.nodes);
    const credit = creditOfPart(origin, ties.resources.length, chains.noun);
    return { source: { type: 'ties', ties }, origin: { name, credit } };
  }
  const ids = request.nodes ?? drawn ?? [];
  if (ids.length === 0) throw new InputError('This frame shows no nodes to make anything of.');
  const credit = creditOfPart(origin, ids.length, origin.vocabulary?.node);
  return { source: { type: 'part', graph, ids }, origin: { ...origin, name, credit } };
}
