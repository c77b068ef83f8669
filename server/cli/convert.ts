import { stat } from 'node:fs/promises';
import path from 'node:path';
import { Command } from 'commander';
import { InputError } from '@/compute/errors';
import { WRITE_FORMATS, writeNetwork } from '@/compute/formats/write/write-network';
import { readInput, withInputOptions, type InputOptions } from './input';
import { outputFormat, outputOption, warn, writeOutput, type OutputOptions } from './output';

/** The same for every name of one file, links included. Undefined where there is no file. */
async function identityOf(name: string): Promise<string | undefined> {
  const found = await stat(name, { bigint: true }).catch(() => undefined);
  return found && `${found.dev}:${found.ino}`;
}

async function refuseOverwrite(output: string | undefined, inputs: string[]): Promise<void> {
  const identity = output && (await identityOf(output));
  if (identity && (await Promise.all(inputs.map(identityOf))).includes(identity)) {
    throw new InputError(`${output} is one of the files being read. Give -o another name.`);
  }
}

function withSuffix(output: string, suffix: string): string {
  const extension = path.extname(output);
  return output.slice(0, output.length - extension.length) + suffix + extension;
}

async function run(inputs: string[], options: InputOptions & OutputOptions): Promise<void> {
  const { output } = options;
  const format = output === undefined ? 'json' : outputFormat(options, WRITE_FORMATS);
  await refuseOverwrite(output, inputs);
  const { dataset } = await readInput(inputs, options);
  const { files, warnings } = writeNetwork(dataset, format);
  const names = files.map(({ suffix }) => output && withSuffix(output, suffix));
  for (const name of names) await refuseOverwrite(name, inputs);

  warn(warnings);
  for (const [index, { bytes }] of files.entries()) await writeOutput({ output: names[index] }, bytes);
  for (const name of names.slice(1)) console.error(`The nodes are in ${name}.`);
}

export const command = withInputOptions(new Command('convert'))
  .description("write a network as GEXF, GraphML, graphology's JSON or CSV")
  .addOption(outputOption(WRITE_FORMATS))
  .addHelpText('after', '\nExample:\n  edgewise convert nodes.csv edges.csv -o network.gexf')
  .action(run);
