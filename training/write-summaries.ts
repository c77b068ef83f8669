// Writes the head's training data: what the product's own reader sums up from whole pictures, and the right answers.
// Usage: write-summaries.ts FILE COUNT SEED
import { open } from 'node:fs/promises';
import sharp from 'sharp';
import { InputError } from '@/compute/errors';
import { answersFor, zoomOf } from '@/compute/style/read/answers';
import { summarise } from '@/compute/style/read/summary';
import { lookAt } from '@/server/style/read-picture';
import { scenes } from './pictures/mixture';
import { render } from './pictures/render';
import { truthOf } from './pictures/truth';

const PAPER_SHARE = 0.25;

const [file, count, seed] = process.argv.slice(2);
sharp.concurrency(1);
sharp.cache(false);
const output = await open(file, 'w');
const source = scenes(Number(seed), PAPER_SHARE);
for (let written = 0; written < Number(count);) {
  const scene = source.next().value;
  const png = await (await render(scene)).png({ compressionLevel: 0 }).toBuffer();
  try {
    const { pixels, maps } = await lookAt(png);
    const { summary } = summarise(pixels, maps);
    const answers = answersFor(truthOf(scene), scene.kind === 'network', zoomOf(pixels));
    await output.write(`${JSON.stringify({ summary, answers })}\n`);
    written++;
  } catch (error) {
    // Now and then a scene comes out blank, and the reader refuses it.
    if (!(error instanceof InputError)) throw error;
  }
}
await output.close();
