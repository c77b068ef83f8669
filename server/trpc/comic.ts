// Questions about a comic's graph. They read the dataset, so all are for editors only.
import { z } from 'zod';
import { recordIdSchema } from '@/collab/document/ids';
import { comics, comicSettingsSchema } from '@/collab/document/records/comic';
import { panelIdSchema, readPanels, scriptSchema } from '@/collab/document/records/panel';
import { characterQuerySchema } from '@/compute/comics/character-table';
import { InputError } from '@/compute/errors';
import { findGraph } from '@/server/datasets/frame-graph';
import { boardProcedure, router } from './procedures';

const MOST_PATHS = 8;

/** Adds `question` to the context, the comic's graph and settings, and its `panels`. */
const comicProcedure = boardProcedure('editor')
  .input(z.object({ frameId: recordIdSchema }))
  .use(async ({ ctx, input, next }) => {
    const { graph, extra } = await findGraph(ctx.services, input, (board, { id }) => ({
      comic: comics.get(board, id),
      panels: readPanels(board, id),
    }));
    if (!extra.comic) throw new InputError('This frame is no comic.');
    return next({
      ctx: { question: { graph, settings: comicSettingsSchema.parse(extra.comic) }, panels: extra.panels },
    });
  });

const panelProcedure = comicProcedure.input(z.object({ panelId: panelIdSchema })).use(({ ctx, input, next }) => {
  const panel = ctx.panels.find(({ id }) => id === input.panelId);
  if (!panel) throw new InputError('The comic no longer has this panel. Select another.');
  return next({ ctx: { script: scriptSchema.parse(panel) } });
});

export const comicRouter = router({
  summary: comicProcedure.query(({ ctx, input }) =>
    ctx.services.jobs.lookUp(input.boardId, 'comicSummary', ctx.question),
  ),

  characters: comicProcedure
    .input(characterQuerySchema)
    .query(({ ctx, input }) =>
      ctx.services.jobs.lookUp(input.boardId, 'comicCharacters', { ...ctx.question, query: input }),
    ),

  supporters: panelProcedure.query(({ ctx: { services, question, script }, input }) =>
    services.jobs.lookUp(input.boardId, 'comicSupporters', { ...question, script }),
  ),

  timeline: panelProcedure
    .input(z.object({ offset: z.number().int().min(0).default(0) }))
    .query(({ ctx: { services, question, script }, input: { boardId, offset } }) =>
      services.jobs.lookUp(boardId, 'comicTimeline', { ...question, script, offset }),
    ),

  communities: comicProcedure
    .input(
      z.object({
        attribute: z.string().nullable().default(null),
        characters: z.array(z.string()).max(MOST_PATHS).default([]),
      }),
    )
    .query(({ ctx, input: { boardId, attribute, characters } }) =>
      ctx.services.jobs.lookUp(boardId, 'comicCommunities', { ...ctx.question, attribute, characters }),
    ),
});
