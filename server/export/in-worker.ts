import type { ExportFormat, ExportSize } from '@/collab/export';
import type { Story } from '@/collab/story/story';
import type { BoardImages } from '@/server/jobs/tasks/export';
import type { TaskOutput } from '@/server/jobs/tasks/registry';
import type { PreparedImage } from '@/server/images/prepare';
import type { Services } from '@/server/services';
import type { Page } from './page';

async function imagesOf(db: Services['db'], boardId: string): Promise<BoardImages> {
  const rows = await db.image.findMany({ where: { boardId } });
  return rows.map(({ id, type, width, height }) => ({ id, type: type as PreparedImage['type'], width, height }));
}

/** A story's HTML, made in a worker, since cutting its fonts down takes a while. */
export async function markupInWorker(
  { db, jobs }: Pick<Services, 'db' | 'jobs'>,
  boardId: string,
  story: Story,
): Promise<TaskOutput<'markup'>> {
  return jobs.ask(boardId, 'markup', { story, images: await imagesOf(db, boardId) });
}

/** Draws a board's pages in a worker, since a large picture takes seconds. They can show only that board's images. */
export async function exportInWorker(
  { db, jobs }: Pick<Services, 'db' | 'jobs'>,
  boardId: string,
  order: { pages: Page[]; format: ExportFormat; size?: ExportSize; title?: string },
  signal?: AbortSignal,
): Promise<TaskOutput<'export'>> {
  const images = await imagesOf(db, boardId);
  // A scene has much more than is drawn, and all of it would be copied.
  const pages = order.pages.map(({ width, height, title, shapes, view }) => ({ width, height, title, shapes, view }));
  return jobs.ask(boardId, 'export', { ...order, pages, images }, { signal });
}
