import { TRPCError } from '@trpc/server';
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { texts } from '@/collab/document/records/text';
import { readRichText } from '@/collab/document/rich-text';
import { readFrame } from '@/collab/frames/registry';
import { InputError } from '@/compute/errors';
import { polish } from '@/server/polish/polish';
import { boardProcedure, router } from './procedures';

/** The endpoint may charge for each question. */
const MOST_AT_ONCE = 4;
const underWay = new Map<string, number>();

export const textRouter = router({
  canPolish: boardProcedure('editor').query(({ ctx }) => ctx.services.settings.languageModel !== undefined),

  /** Writes nothing. */
  polish: boardProcedure('editor')
    .input(z.object({ textId: recordIdSchema }))
    .mutation(async ({ ctx: { services }, input: { boardId, textId } }) => {
      const { languageModel } = services.settings;
      if (!languageModel)
        throw new InputError('This server has no language model. Its operator can set EDGEWISE_LLM_URL.');
      const { original, labels } = await services.rooms.readBoth(boardId, ({ board }) => {
        const text = texts.get(board, textId);
        if (!text)
          throw new TRPCError({ code: 'NOT_FOUND', message: 'The board has no such text. It may have been deleted.' });
        return {
          original: readRichText(text.content),
          labels: readFrame(board, text.frameId)?.draw().nodes.labels ?? [],
        };
      });
      const waiting = underWay.get(boardId) ?? 0;
      if (waiting >= MOST_AT_ONCE)
        throw new TRPCError({
          code: 'TOO_MANY_REQUESTS',
          message: 'Other texts of this board are being polished. Try again in a moment.',
        });
      underWay.set(boardId, waiting + 1);
      try {
        return { original, proposal: await polish(languageModel, original, labels) };
      } finally {
        const left = (underWay.get(boardId) ?? 1) - 1;
        if (left > 0) underWay.set(boardId, left);
        else underWay.delete(boardId);
      }
    }),
});
