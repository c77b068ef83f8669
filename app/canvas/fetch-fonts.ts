import { canvasFont } from '@/collab/scene/text/fonts';
import type { Picture } from './pictures';

/** Words that are too small to read are painted without their fonts, which must be there when someone zooms in. */
export async function fetchFonts(pictures: Picture[]): Promise<void> {
  const runs = pictures
    .flatMap(({ scene }) => scene?.shapes ?? [])
    .flatMap((shape) => (shape.kind === 'text' ? shape.runs : []));
  const fonts = new Set(runs.map(({ font }) => font));
  await Promise.allSettled([...fonts].map((font) => document.fonts.load(canvasFont(font, 10))));
}
