// An uploaded image is decoded and written anew, as a PNG or a JPEG. So what is stored is known to be a picture, lies the
// right way up for every renderer, and no longer says where and with what it was taken.
import { LONGEST_IMAGE_SIDE, MOST_IMAGE_PIXELS } from '@/collab/images';
import { InputError } from '@/compute/errors';
import type { Size } from '@/compute/geometry';

const JPEG_QUALITY = 92;

/** By their first bytes, read as Latin-1. Nothing else reaches the decoder. */
const SIGNATURES = { png: /^\x89PNG\r\n/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8[79]a/, webp: /^RIFF[^]{4}WEBP/ };

export interface PreparedImage extends Size {
  bytes: Uint8Array;
  type: 'image/png' | 'image/jpeg';
}

function formatOf(bytes: Buffer, name: string): string {
  const start = bytes.toString('latin1', 0, 1024);
  const format = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (format) return format;
  if (/<svg[\s>]/.test(start)) throw new InputError(`${name} is an SVG, which can hold scripts. Save it as a PNG.`);
  throw new InputError(`${name} is no PNG, JPEG, WebP or GIF image, whatever its name says. Save it as one of these.`);
}

/** Of an animation, the first picture is kept. */
export async function prepareImage(bytes: Buffer, name: string): Promise<PreparedImage> {
  const format = formatOf(bytes, name);
  const { default: sharp } = await import('sharp');
  const damaged = (): never => {
    throw new InputError(`${name} is damaged or incomplete. Open it in an image editor, and save it again.`);
  };
  const { width, height, hasAlpha } = await sharp(bytes, { limitInputPixels: false }).metadata().catch(damaged);
  if (width * height > MOST_IMAGE_PIXELS) {
    throw new InputError(
      `${name} has ${width} × ${height} pixels, and the most is ${MOST_IMAGE_PIXELS / 1e6} million. Scale it down.`,
    );
  }
  const upright = sharp(bytes, { limitInputPixels: MOST_IMAGE_PIXELS, failOn: 'error' })
    .autoOrient()
    .resize(LONGEST_IMAGE_SIDE, LONGEST_IMAGE_SIDE, { fit: 'inside', withoutEnlargement: true });
  const photograph = format === 'jpeg' || (format === 'webp' && !hasAlpha);
  const encoder = photograph ? upright.jpeg({ quality: JPEG_QUALITY, chromaSubsampling: '4:4:4' }) : upright.png();
  const { data, info } = await encoder.toBuffer({ resolveWithObject: true }).catch(damaged);
  return { bytes: data, type: photograph ? 'image/jpeg' : 'image/png', width: info.width, height: info.height };
}

/** Undefined unless the bytes are a whole picture such as `prepareImage` writes. They are kept, as their hash names them. */
export async function describeStoredImage(bytes: Uint8Array): Promise<Omit<PreparedImage, 'bytes'> | undefined> {
  const start = Buffer.from(bytes.subarray(0, 16)).toString('latin1');
  const format = (['png', 'jpeg'] as const).find((each) => SIGNATURES[each].test(start));
  if (!format) return undefined;
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(bytes, { limitInputPixels: LONGEST_IMAGE_SIDE ** 2, failOn: 'error' });
    const { width, height, orientation = 1 } = await image.metadata();
    if (Math.max(width, height) > LONGEST_IMAGE_SIDE || orientation !== 1) return undefined;
    await image.raw().toBuffer();
    return { type: `image/${format}`, width, height };
  } catch {
    return undefined;
  }
}

/** No larger than it takes to fill a box of this size. */
export async function shrinkImage(image: PreparedImage, { width, height }: Size): Promise<PreparedImage> {
  const factor = Math.max(width / image.width, height / image.height);
  if (factor > 0.75) return image;
  const { default: sharp } = await import('sharp');
  const smaller = sharp(image.bytes).resize(Math.max(Math.ceil(image.width * factor), 1));
  const encoder = image.type === 'image/jpeg' ? smaller.jpeg({ quality: JPEG_QUALITY }) : smaller.png();
  const { data, info } = await encoder.toBuffer({ resolveWithObject: true });
  return { ...image, bytes: data, width: info.width, height: info.height };
}
