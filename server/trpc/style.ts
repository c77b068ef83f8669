import * as Y from 'yjs';
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { styleSchema } from '@/collab/document/records/style';
import { findGraph } from '@/server/datasets/frame-graph';
import { prepareFrame } from '@/server/frames/generate';
import { boardProcedure, router } from './procedures';

export const styleRouter = router({
  /** It changes nothing. A saliency map is too long for the address of a query. */
  preview: boardProcedure('editor')
    .input(z.object({ frameId: recordIdSchema, changes: styleSchema.partial().strict() }))
    .mutation(async ({ ctx: { services }, input }) => {
      const { graph, extra } = await findGraph(services, input, (board, { id: frameId, kind }) => ({
        task: prepareFrame(board, { frameId, kind, revision: { type: 'style', changes: input.changes } }),
        state: Y.encodeStateAsUpdate(board),
      }));
      return services.jobs.lookUp(input.boardId, 'tryOut', { graph, ...extra });
    }),
});
