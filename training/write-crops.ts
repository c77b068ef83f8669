// Writes the map network's training data: for each crop, its RGB pixels, its targets and its background.
// Usage: write-crops.ts FILE COUNT SEED
import { open } from 'node:fs/promises';
import sharp from 'sharp';
import { Dice } from './pictures/dice';
import { boxOf, within } from './pictures/marks';
import { scenes } from './pictures/mixture';
import { render } from './pictures/render';
import type { Box, Scene } from './pictures/scene';
import { targetsOf } from './pictures/targets';

const CROP = 256;
const CROPS_A_SCENE = 2;
const PAPER_SHARE = 0.14;

/** Mostly near a node, since much of a picture is empty. */
function randomWindow(scene: Scene, dice: Dice): Box {
  let [x, y] = [dice.between(0, scene.width), dice.between(0, scene.height)];
  if (scene.over.length > 0 && dice.chance(0.15)) ({ x, y } = boxOf(dice.pick(scene.over)));
  else if (scene.nodes.length > 0 && dice.chance(0.85)) ({ x, y } = dice.pick(scene.nodes));
  const start = (middle: number, side: number): number =>
    Math.max(0, Math.min(side - CROP, middle - CROP * dice.between(0.15, 0.85)));
  return { x: start(x, scene.width), y: start(y, scene.height), width: CROP, height: CROP };
}

const [file, count, seed] = process.argv.slice(2);
sharp.concurrency(1);
sharp.cache(false);
const output = await open(file, 'w');
const source = scenes(Number(seed), PAPER_SHARE);
const dice = new Dice(-Number(seed));
let scene = source.next().value;
for (let crop = 1; crop <= Number(count); crop++) {
  const window = randomWindow(scene, dice);
  const image = await render(within(scene, window), window);
  await output.writev([
    await image.resize(CROP, CROP).raw().toBuffer(),
    targetsOf(scene, window),
    Buffer.from(scene.background.slice(1), 'hex'),
  ]);
  if (crop % CROPS_A_SCENE === 0) scene = source.next().value;
}
await output.close();
