import type { ExportFormat, ExportSize } from '@/collab/export';
import type { Story } from '@/collab/story/story';
import { packBundle, unpackBundle, type Bundle } from '@/server/boards/bundle';
import { exportPages, exportWarnings } from '@/server/export/export-scene';
import type { FindImage } from '@/server/export/images';
import type { Page } from '@/server/export/page';
import type { PreparedImage } from '@/server/images/prepare';
import type { TaskContext } from '@/server/jobs/messages';
import type { Markup } from '@/server/story/markup';

export type BoardImages = (Omit<PreparedImage, 'bytes'> & { id: string })[];

interface ExportOrder {
  pages: Page[];
  format: ExportFormat;
  size?: ExportSize;
  title?: string;
  /** Those that the pages may show. */
  images: BoardImages;
}

function finderOf(images: BoardImages, { blob }: TaskContext): FindImage {
  return async (imageId) => {
    const image = images.find(({ id }) => id === imageId);
    return image && { ...image, bytes: await blob(imageId) };
  };
}

async function markupTask(
  { story, images }: { story: Story; images: BoardImages },
  context: TaskContext,
): Promise<Markup> {
  const { markupOf } = await import('@/server/story/markup');
  return markupOf(story, finderOf(images, context));
}

async function exportTask(
  { pages, format, size, title, images }: ExportOrder,
  context: TaskContext,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const findImage = finderOf(images, context);
  return {
    bytes: await exportPages(pages, format, { ...size, title, findImage }),
    warnings: await exportWarnings(pages),
  };
}

export const EXPORT_TASKS = {
  export: exportTask,
  markup: markupTask,
  packBoard: (bundle: Bundle, { blob }: TaskContext) => packBundle(bundle, blob),
  unpackBoard: ({ file }: { file: Uint8Array }) => unpackBundle(file),
};
