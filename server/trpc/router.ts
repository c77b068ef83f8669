import { SAMPLES } from '@/server/samples';
import { authRouter } from './auth';
import { boardRouter } from './board';
import { clipboardRouter } from './clipboard';
import { comicRouter } from './comic';
import { commentRouter } from './comment';
import { datasetRouter } from './dataset';
import { chainsRouter } from './chains';
import { explorationRouter } from './exploration';
import { importRouter } from './import';
import { jobRouter } from './job';
import { invitationRouter, memberRouter } from './member';
import { factRouter, posterRouter } from './poster';
import { publicProcedure, router } from './procedures';
import { publicationRouter } from './publication';
import { reviewRouter } from './review';
import { shareRouter } from './share';
import { styleRouter } from './style';
import { tableRouter } from './table';
import { textRouter } from './text';
import { versionRouter } from './version';

export const appRouter = router({
  auth: authRouter,
  board: boardRouter,
  clipboard: clipboardRouter,
  comic: comicRouter,
  comment: commentRouter,
  dataset: datasetRouter,
  exploration: explorationRouter,
  chains: chainsRouter,
  fact: factRouter,
  import: importRouter,
  invitation: invitationRouter,
  job: jobRouter,
  member: memberRouter,
  poster: posterRouter,
  publication: publicationRouter,
  review: reviewRouter,
  sample: { list: publicProcedure.query(() => SAMPLES) },
  share: shareRouter,
  style: styleRouter,
  table: tableRouter,
  text: textRouter,
  version: versionRouter,
});

export type AppRouter = typeof appRouter;
