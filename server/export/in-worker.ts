import type { ExportFormat, ExportSize } from '@/collab/export';
import type { TaskOutput } from '@/server/jobs/tasks/registry';
import type { PreparedImage } from '@/server/images/prepare';
import type { Services } from '@/server/services';
import type { Page } from './page';

/** Draws a board's pages in a worker, since a large picture takes seconds. They can show only that board's images. */
export async function exportInWorker(
  { db, jobs }: Pick<Services, 'db' | 'jobs'>,
  boardId: string,
  order: { pages: Page[]; format: ExportFormat; size?: ExportSize; title?: string },
  signal?: AbortSignal,
): Promise<TaskOutput<'export'>> {
  const rows = await db.image.findMany({ where: { boardId } });
  const images = rows.map(({ id, type, width, height }) => ({
    id,
    type: type as PreparedImage['type'],
    width,
    height,
  }));
  // A scene has much more than is drawn, and all of it would be copied.
  const pages = order.pages.map(({ width, height, title, shapes, view }) => ({ width, height, title, shapes, view }));
  return jobs.ask(boardId, 'export', { ...order, pages, images }, { signal });
}
