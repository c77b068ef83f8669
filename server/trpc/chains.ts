import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { chainFrames, chainSettingsSchema } from '@/collab/document/records/chains';
import { InputError } from '@/compute/errors';
import { findGraph } from '@/server/datasets/frame-graph';
import { boardProcedure, router } from './procedures';

export const chainsRouter = router({
  choices: boardProcedure('editor')
    .input(z.object({ frameId: recordIdSchema }))
    .query(async ({ ctx: { services }, input }) => {
      const { graph, extra: record } = await findGraph(services, input, (board, { id }) => chainFrames.get(board, id));
      if (!record) throw new InputError('This frame has no chains.');
      return services.jobs.lookUp(input.boardId, 'chainChoices', {
        graph,
        settings: chainSettingsSchema.parse(record),
      });
    }),
});
