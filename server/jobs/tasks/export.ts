import type { ExportFormat, ExportSize } from '@/collab/export';
import { packBundle, unpackBundle, type Bundle } from '@/server/boards/bundle';
import { exportPages, exportWarnings } from '@/server/export/export-scene';
import type { FindImage } from '@/server/export/images';
import type { Page } from '@/server/export/page';
import type { PreparedImage } from '@/server/images/prepare';
import type { TaskContext } from '@/server/jobs/messages';

interface ExportOrder {
  pages: Page[];
  format: ExportFormat;
  size?: ExportSize;
  title?: string;
  /** Those that the pages may show. */
  images: (Omit<PreparedImage, 'bytes'> & { id: string })[];
}

async function exportTask(
  { pages, format, size, title, images }: ExportOrder,
  { blob }: TaskContext,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const findImage: FindImage = async (imageId) => {
    const image = images.find(({ id }) => id === imageId);
    return image && { ...image, bytes: await blob(imageId) };
  };
  return {
    bytes: await exportPages(pages, format, { ...size, title, findImage }),
    warnings: await exportWarnings(pages),
  };
}

export const EXPORT_TASKS = {
  export: exportTask,
  packBoard: (bundle: Bundle, { blob }: TaskContext) => packBundle(bundle, blob),
  unpackBoard: ({ file }: { file: Uint8Array }) => unpackBundle(file),
};
