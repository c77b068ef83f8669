import { Command } from 'commander';
import { InputError } from '@/compute/errors';
import { styleJson } from '@/compute/style/saved';
import { readPicture } from '@/server/style/read-picture';
import { loadFile } from './input';
import { outputFormat, outputOption, writeJson, type OutputOptions } from './output';

async function run(file: string, options: OutputOptions): Promise<void> {
  outputFormat(options, ['json']);
  const { bytes } = await loadFile(file);
  const reading = await readPicture(bytes).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  });
  await writeJson(options, styleJson(reading));
}

export const command = new Command('style')
  .description('read the colours, shape, nodes and edges of a picture, as a style that --style takes')
  .argument('<image>', 'a PNG, JPEG, WebP or GIF: a network, a photograph or a silhouette')
  .addOption(outputOption())
  .addHelpText('after', '\nExample:\n  edgewise style admired.png -o admired.json')
  .action(run);
