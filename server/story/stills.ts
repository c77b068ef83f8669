// A story as pictures that stand still.
import type { Story } from '@/collab/story/story';
import { boxesOverlap } from '@/compute/geometry';
import { exportScene } from '@/server/export/export-scene';
import type { FindImage } from '@/server/export/images';

/** What chats expect. */
const PREVIEW = { width: 1200, height: 630 };

/** The top of the first frame, with its headline. */
export function previewOf({ title, sheets, steps }: Story, findImage: FindImage): Promise<Uint8Array> {
  const framed = sheets.filter(({ box, origin }) => box === origin);
  const sheet = steps.map(({ view }) => framed.find(({ box }) => boxesOverlap(view, box))).find(Boolean);
  const width = sheet?.box.width ?? PREVIEW.width;
  const scene = { title, width, height: (width * PREVIEW.height) / PREVIEW.width, shapes: sheet?.shapes ?? [] };
  return exportScene(scene, 'png', { scale: PREVIEW.width / width, findImage });
}
