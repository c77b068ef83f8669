import { readFile, stat } from 'node:fs/promises';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '@/compute/errors';
import { checkFileSize, readNetwork, type ReadResult, type SourceFile } from '@/compute/formats/read';
import { DEFAULT_SEED } from '@/compute/run';
import { warn } from './output';
import { readOptionsOf, withReadFlags, type ReadFlags } from './read-flags';

export interface InputOptions extends ReadFlags {
  seed: number;
}

const LARGEST_SEED = 2 ** 32 - 1;

const FILE_PROBLEMS = new Map([
  ['ENOENT', 'does not exist. Check the name and the folder.'],
  ['EISDIR', 'is a folder. Name the network file inside it.'],
  ['EACCES', 'may not be read. Check its permissions.'],
]);

function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LARGEST_SEED) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${LARGEST_SEED}.`);
}

/** Adds the files, and the options that say how to read them. */
export function withInputOptions(command: Command): Command {
  const files = 'a network file, a node table and an edge table in either order, or one of these for each snapshot';
  return withReadFlags(command.argument('<files...>', files)).option(
    '--seed <number>',
    'the seed of whatever is random',
    parseSeed,
    DEFAULT_SEED,
  );
}

export async function loadFile(name: string): Promise<SourceFile> {
  try {
    checkFileSize(name, (await stat(name)).size);
    return { name, bytes: await readFile(name) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`${name} ${FILE_PROBLEMS.get(code) ?? `cannot be read (${code}). Check its path.`}`);
  }
}

/** Warnings go to standard error. */
export async function readInput(files: string[], options: InputOptions): Promise<ReadResult> {
  const chosen = readOptionsOf(options, files.length);
  const result = await readNetwork(await Promise.all(files.map(loadFile)), chosen);
  warn(result.warnings);
  return result;
}
