import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Option } from 'commander';
import { InputError } from '@/compute/errors';

export interface OutputOptions {
  output?: string;
}

export function outputOption(extensions: readonly string[] = ['json']): Option {
  const list = extensions.map((extension) => `.${extension}`).join(', ');
  return new Option('-o, --output <file>', `write to a file (${list}) instead of standard output`);
}

/** Which of `extensions` the output file has; the first when there is no file. Call it before the work, to fail early. */
export function outputFormat<Extension extends string>(
  options: OutputOptions,
  extensions: readonly Extension[],
): Extension {
  if (options.output === undefined) return extensions[0];
  const wanted = path.extname(options.output).slice(1).toLowerCase();
  const format = extensions.find((extension) => extension === wanted);
  if (format) return format;
  const list = extensions.map((extension) => `.${extension}`).join(', ');
  throw new InputError(`This command cannot write ${options.output}. End the name with one of: ${list}.`);
}

export async function writeOutput(options: OutputOptions, content: string | Uint8Array): Promise<void> {
  if (options.output === undefined) {
    process.stdout.write(content);
    return;
  }
  try {
    await writeFile(options.output, content);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    throw new InputError(`Cannot write ${options.output} (${cause}). Check that its folder exists and is writable.`);
  }
}

export async function writeJson(options: OutputOptions, value: unknown): Promise<void> {
  outputFormat(options, ['json']);
  await writeOutput(options, `${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0)}\n`);
}

/** On standard error, a line for each. */
export function warn(warnings: string | string[] = []): void {
  for (const warning of [warnings].flat()) console.error(`warning: ${warning}`);
}
