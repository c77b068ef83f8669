import sharp, { type Sharp } from 'sharp';
import { drawWithCairo } from './cairo';
import { addGrain } from './grain';
import { marksOf } from './marks';
import type { Box, Scene } from './scene';
import { drawWithSkia } from './skia';

/** A window of the scene, or all of it, at the size at which it was drawn and with its finish. */
export async function render(scene: Scene, part?: Box): Promise<Sharp> {
  const window = part ?? { x: 0, y: 0, width: scene.width, height: scene.height };
  const { renderer, scale, jpegQuality, blur, grain } = scene.finish;
  const [width, height] = [Math.round(window.width * scale), Math.round(window.height * scale)];
  const marks = marksOf(scene);
  const pixels =
    renderer === 'skia'
      ? drawWithSkia(marks, scene.background, window, width, height)
      : await drawWithCairo(marks, scene.background, window, width, height, renderer === 'aliased');
  if (grain) addGrain(pixels, width, grain);
  const image = sharp(pixels, { raw: { width, height, channels: 4 } }).removeAlpha();
  if (blur) image.blur(blur);
  return jpegQuality ? sharp(await image.jpeg({ quality: jpegQuality, optimiseCoding: false }).toBuffer()) : image;
}
