// A picture's bytes as upright sRGB pixels, up to 1,000 on the longer side, without a thin margin, and on an opaque ground.
import sharp from 'sharp';
import { MOST_IMAGE_PIXELS } from '@/collab/images';
import { InputError } from '@/compute/errors';
import type { Box } from '@/compute/geometry';
import { flatten, isBlank } from '@/compute/style/read/flatten';
import type { Pixels } from '@/compute/style/read/maps';
import { withinMargin } from '@/compute/style/read/margin';
import { PICTURE_SIDE } from '@/compute/style/reading';

const LEAST_SIDE = 32;
const MOST_ELONGATION = 25;
/** Beyond this a picture is only blur, so a thumbnail is read at less than the full size. */
const MOST_ENLARGEMENT = 3;

/** By their first bytes, read as Latin-1. Nothing else reaches the decoder. */
const SIGNATURE = /^(\x89PNG\r\n|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP)/;

function damaged(): never {
  throw new InputError('The picture is damaged or incomplete. Open it in an image editor, and save it again.');
}

/** The longer side, from the header alone. */
async function checkedSide(bytes: Uint8Array): Promise<number> {
  if (!SIGNATURE.test(Buffer.from(bytes.subarray(0, 16)).toString('latin1'))) {
    const cause = bytes.length === 0 ? 'The file is empty' : 'The file is not a picture that can be read';
    throw new InputError(`${cause}. Give a PNG, JPEG, WebP or GIF.`);
  }
  const { width, height } = await sharp(bytes, { limitInputPixels: false }).metadata().catch(damaged);
  const size = `${width} × ${height} pixels`;
  if (width * height > MOST_IMAGE_PIXELS) {
    throw new InputError(
      `The picture is too large: ${size}, and the most is ${MOST_IMAGE_PIXELS / 1e6} million. Scale it down.`,
    );
  }
  if (Math.min(width, height) < LEAST_SIDE) {
    throw new InputError(`The picture is too small: ${size}. Give one of at least ${LEAST_SIDE} on each side.`);
  }
  if (Math.max(width, height) > MOST_ELONGATION * Math.min(width, height)) {
    throw new InputError(`The picture is too narrow: ${size}. Crop it to the part that matters.`);
  }
  return Math.max(width, height);
}

/** A part of the pixels, scaled to `side` on its longer side. */
export async function scaled(pixels: Pixels, { x, y, width, height }: Box, side: number): Promise<Pixels> {
  const { data, info } = await sharp(pixels.data, { raw: { width: pixels.width, height: pixels.height, channels: 3 } })
    .extract({ left: x, top: y, width, height })
    .resize(side, side, { fit: 'inside' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export async function decodePicture(bytes: Uint8Array): Promise<Pixels> {
  const side = Math.min(PICTURE_SIDE, MOST_ENLARGEMENT * (await checkedSide(bytes)));
  const { data, info } = await sharp(bytes, { limitInputPixels: MOST_IMAGE_PIXELS, failOn: 'error' })
    .autoOrient()
    .resize(side, side, { fit: 'inside' })
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(damaged);
  const whole = { width: info.width, height: info.height, data: info.channels === 4 ? flatten(data) : data };
  const box = withinMargin(whole);
  const pixels = box.width === whole.width && box.height === whole.height ? whole : await scaled(whole, box, side);
  if (isBlank(pixels)) throw new InputError('The picture is blank. Give one that shows a network or a shape.');
  return pixels;
}
