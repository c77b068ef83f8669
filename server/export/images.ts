import type { Scene } from '@/collab/scene/scene';
import type { Size } from '@/compute/geometry';
import { shrinkImage, type PreparedImage } from '@/server/images/prepare';

export type FindImage = (imageId: string) => Promise<PreparedImage | undefined>;

/** By id. */
export type EmbeddedImages = Map<string, { href: string }>;

/** An image's pixels to one of the page, in a format that has none itself: about 300 to the inch in print. */
export const PRINT_DENSITY = 3;

/** Shapes, and how many of an image's pixels go to one of their units. */
export interface Showing extends Pick<Scene, 'shapes'> {
  density: number;
}

/** By id, each no larger than its largest showing needs. One that is not found is left out. */
export async function fittedImages(showings: Showing[], find: FindImage): Promise<Map<string, PreparedImage>> {
  const needs = new Map<string, Size>();
  for (const { shapes, density } of showings) {
    for (const { imageId, width, height } of shapes.filter((shape) => shape.kind === 'image')) {
      const most = needs.get(imageId) ?? { width: 0, height: 0 };
      needs.set(imageId, {
        width: Math.max(most.width, width * density),
        height: Math.max(most.height, height * density),
      });
    }
  }
  const fitted = new Map<string, PreparedImage>();
  for (const [imageId, size] of needs) {
    const stored = await find(imageId);
    if (stored) fitted.set(imageId, await shrinkImage(stored, size));
  }
  return fitted;
}

export const dataAddress = ({ bytes, type }: PreparedImage): string =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

/** The scene's images as data addresses, each with no more than `density` pixels to one of the page. */
export async function embeddedImages(
  { shapes }: Pick<Scene, 'shapes'>,
  find: FindImage,
  density: number,
): Promise<EmbeddedImages> {
  const fitted = await fittedImages([{ shapes, density }], find);
  return new Map([...fitted].map(([imageId, image]) => [imageId, { href: dataAddress(image) }]));
}
