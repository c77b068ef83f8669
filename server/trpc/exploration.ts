// Questions about the graph behind a frame. They read the dataset, so all are for editors only.
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { explorations, explorationStateSchema } from '@/collab/document/records/exploration';
import { InputError } from '@/compute/errors';
import { LONGEST_KEYWORD } from '@/compute/extract/request';
import { RANKINGS } from '@/compute/extract/terrain';
import { findGraph } from '@/server/datasets/frame-graph';
import { boardProcedure, router } from './procedures';

/** Adds the frame's `graph` to the context, and its `exploration` if it is one. */
const graphProcedure = boardProcedure('editor')
  .input(z.object({ frameId: recordIdSchema }))
  .use(async ({ ctx, input, next }) => {
    const { graph, extra } = await findGraph(ctx.services, input, (board, { id }) => explorations.get(board, id));
    return next({ ctx: { graph, exploration: extra } });
  });

const nodeProcedure = graphProcedure.input(z.object({ id: z.string() }));

export const explorationRouter = router({
  search: graphProcedure
    .input(
      z.object({
        query: z.string().max(LONGEST_KEYWORD).default(''),
        ranking: z.enum(RANKINGS).default('pagerank'),
        drawn: z.boolean().default(false),
      }),
    )
    .query(({ ctx: { services, graph }, input }) =>
      services.jobs.lookUp(input.boardId, 'explorationSearch', { ...input, graph }),
    ),

  node: nodeProcedure.query(({ ctx: { services, graph }, input: { boardId, id } }) =>
    services.jobs.lookUp(boardId, 'explorationNode', { graph, id }),
  ),

  why: nodeProcedure.query(({ ctx: { services, graph, exploration }, input: { boardId, id } }) => {
    if (!exploration) throw new InputError('This frame is no exploration.');
    return services.jobs.lookUp(boardId, 'explorationWhy', {
      graph,
      id,
      state: explorationStateSchema.parse(exploration),
    });
  }),

  edge: graphProcedure
    .input(z.object({ ends: z.tuple([z.string(), z.string()]) }))
    .query(({ ctx: { services, graph }, input: { boardId, ends } }) =>
      services.jobs.lookUp(boardId, 'explorationEdge', { graph, ends }),
    ),
});
