// The textures of a photograph, from sensor noise to grass and fur, as layers of value noise.
import { Dice } from './dice';

const TILE = 128;

/** Changes RGBA pixels in place. The strength seeds the pattern too. */
export function addGrain(pixels: Buffer, width: number, strength: number): void {
  const dice = new Dice(Math.round(strength * 1e6));
  const tile = Float32Array.from({ length: TILE * TILE }, () => dice.normal());
  const at = (column: number, row: number): number => tile[(row % TILE) * TILE + (column % TILE)];
  const noise = (x: number, y: number): number => {
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const upper = at(column, row) + (at(column + 1, row) - at(column, row)) * (x - column);
    const lower = at(column, row + 1) + (at(column + 1, row + 1) - at(column, row + 1)) * (x - column);
    return upper + (lower - upper) * (y - row);
  };
  const [fine, coarse, streak, slant] = [dice.size(1, 4), dice.size(5, 25), dice.size(1, 5), dice.between(0, 1)];
  const clamped = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let pixel = 0; pixel < clamped.length / 4; pixel++) {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    const patch = Math.abs(noise(x / 150, y / 150));
    const light =
      strength * (patch * noise((x + slant * y) / fine, y / fine / streak) + 0.6 * noise(x / coarse, y / coarse));
    for (let channel = 0; channel < 3; channel++) clamped[4 * pixel + channel] += light;
  }
}
