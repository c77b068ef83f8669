// A board's presentation as it is now, for those who may see the board.
import { isAtLeast, SHARE_TOKEN_HEADER } from '@/collab/roles';
import type { Venue } from '@/collab/story/script';
import { speakerNotes } from '@/collab/story/steps';
import { storyOf } from '@/collab/story/story';
import { InputError } from '@/compute/errors';
import { exportInWorker, markupInWorker } from '@/server/export/in-worker';
import { messagePage, storyPage } from '@/server/story/page';
import { slidesOf } from '@/server/story/stills';
import { nameDownload, sendDownload } from './downloads';
import { sendHtml } from './html';
import { whenClosed } from './responses';
import type { BoardRoute, Exchange } from './route';

async function venueOf({ services, request, query, boardId, access }: Exchange): Promise<Venue> {
  const token = query.get('token') ?? request.headers[SHARE_TOKEN_HEADER]?.toString();
  const live = `/live/${boardId}${token ? `?token=${encodeURIComponent(token)}` : ''}`;
  if (!isAtLeast(access.role, 'editor')) return { live };
  const notes = await services.rooms.readBoth(boardId, ({ workroom }) => speakerNotes.all(workroom));
  return { live, notes: Object.fromEntries(notes.map(({ id, text }) => [id, text])) };
}

export const presentRoute: BoardRoute = {
  name: 'present',
  method: 'GET',
  path: /^\/present$/,
  needs: 'viewer',
  async handle(exchange) {
    const { services, response, boardId } = exchange;
    try {
      const markup = await markupInWorker(services, boardId, await services.rooms.read(boardId, storyOf));
      await sendHtml(response, 200, storyPage(markup, await venueOf(exchange)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await sendHtml(response, 400, messagePage('Nothing to present', error.message));
    }
  },
};

/** With `?frame=`, of that frame alone. */
export const storyFileRoute: BoardRoute = {
  name: 'storyFile',
  method: 'GET',
  path: /^\/story\.(?<format>html|pdf)$/,
  needs: 'viewer',
  async handle({ services, response, query, boardId, params: { format } }) {
    const story = await services.rooms.read(boardId, (board) => storyOf(board, query.get('frame') ?? undefined));
    const download = { title: story.title, extension: format };
    if (format === 'html') {
      const markup = await markupInWorker(services, boardId, story);
      nameDownload(response, { ...download, warnings: markup.warnings });
      return sendHtml(response, 200, storyPage(markup));
    }
    const order = { pages: slidesOf(story), format: 'pdf', title: story.title } as const;
    const { bytes, warnings } = await exportInWorker(services, boardId, order, whenClosed(response));
    sendDownload(response, bytes, { ...download, warnings }, { 'Content-Type': 'application/pdf' });
  },
};
