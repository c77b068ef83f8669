// The flags that say how to read the files, and the options that they stand for.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '@/compute/errors';
import { BINS, COLUMN_TYPES, readOptionsSchema, SHAPES } from '@/compute/formats/options';
import type { FileOptions, ReadOptions } from '@/compute/formats/options';
import { repeatable, repeated } from './flag-values';

const PER_FILE = ['encoding', 'sheet', 'separator', 'header', 'holds'] as const;
const SEPARATOR_NAMES = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', space: ' ', comma: ',', semicolon: ';', newline: '\n', '\\n': '\n' }),
);

type PerFile = (typeof PER_FILE)[number];
type Negatable = 'weight' | 'time' | 'label';

/** An undefined value in a list leaves that file's option to be guessed. */
export type ReadFlags = Omit<ReadOptions, PerFile | Negatable | 'files' | 'types'> & {
  [Key in PerFile]?: FileOptions[Key][];
} & { [Key in Negatable]?: string | false } & { type?: ReadOptions['types']; undirected?: boolean };

const perFile = <T>(parse: (text: string) => T): ((text: string, earlier?: (T | undefined)[]) => (T | undefined)[]) =>
  repeatable((text) => (text === '' ? undefined : parse(text)));

const parseMark = (text: string): string => SEPARATOR_NAMES.get(text.toLowerCase()) ?? text;

function parseSeparator(text: string): string {
  if (parseMark(text).length === 1) return parseMark(text);
  throw new InvalidArgumentError('Give one character, or tab or space.');
}

function parseHeader(text: string): number {
  if (/^(?:\d{1,9}|none)$/.test(text)) return text === 'none' ? 0 : Number(text);
  throw new InvalidArgumentError('Give the number of a line, or 0 for none.');
}

function parseHolds(text: string): FileOptions['holds'] {
  if (text === 'nodes' || text === 'edges') return text;
  throw new InvalidArgumentError('Give nodes or edges.');
}

function parseType(text: string): NonNullable<ReadOptions['types']>[number] {
  const types = [...COLUMN_TYPES, 'ignore'] as const;
  const at = text.lastIndexOf('=');
  const type = types.find((each) => each === text.slice(at + 1));
  if (at > 0 && type) return { column: text.slice(0, at), type };
  throw new InvalidArgumentError(`Give COLUMN=TYPE, where the type is one of ${types.join(', ')}.`);
}

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

export function withReadFlags(command: Command): Command {
  return command
    .option('--source <column>', 'the column where each edge starts, by name or by number from 1')
    .option('--target <column>', 'the column where each edge ends')
    .option('--together <column>', "link the items that share a cell of this column, such as a paper's authors")
    .option('--carry <column>', "with --together: give the items this column's values (repeats)", repeated)
    .addOption(choice('--shape <shape>', 'how a table becomes a network', SHAPES))
    .option('--item-separator <text>', 'what stands between the items of a linked cell', parseMark)
    .option('--weight <column>', "the column of the edges' weights")
    .option('--no-weight', 'take no column for the weight')
    .option('--time <column>', 'the column that says when each edge is there')
    .option('--no-time', 'read no times')
    .addOption(choice('--bin <length>', 'the length of a snapshot', BINS))
    .addOption(new Option('--directed', 'give every edge a direction').conflicts('undirected'))
    .option('--undirected', 'give no edge a direction')
    .option('--id <column>', 'the column of a node table that the edges refer to')
    .option('--label <column>', 'the column that names each node')
    .option('--no-label', 'call each node by its id')
    .option('--type <column=type>', `${COLUMN_TYPES.join(', ')} or ignore (repeats)`, repeatable(parseType))
    .addOption(choice('--date-order <order>', 'how to read 03/04/2021', ['day-first', 'month-first']))
    .addOption(choice('--decimal <mark>', 'how to read 1,234', ['point', 'comma']))
    .option('--encoding <name>', 'such as windows-1251 (once, or once for each file)', perFile(String))
    .option('--sheet <name>', "a workbook's sheet, by name or number (likewise)", perFile(String))
    .option(
      '--separator <character>',
      'what stands between cells: a character, tab or space (likewise)',
      perFile(parseSeparator),
    )
    .option('--header <line>', 'the line that names the columns; 0 for none (likewise)', perFile(parseHeader))
    .option('--holds <what>', 'whether a table holds nodes or edges (once for each file)', perFile(parseHolds));
}

export function readOptionsOf(flags: ReadFlags, fileCount: number): ReadOptions {
  const { source, target, together, carry, shape, itemSeparator, bin, id, dateOrder, decimal } = flags;
  const [weight, time, label] = [flags.weight, flags.time, flags.label].map((name) => (name === false ? null : name));
  const shared: Record<string, unknown> = {};
  const files = Array.from({ length: fileCount }, (): Record<string, unknown> => ({}));
  for (const key of PER_FILE) {
    const values = flags[key] ?? [];
    if (values.length === 1 && key !== 'holds') shared[key] = values[0];
    else if (values.length === 0 || values.length === fileCount) files.forEach((file, at) => (file[key] = values[at]));
    else
      throw new InputError(`--${key} is given ${values.length} times for ${fileCount} files. Give one for each file.`);
  }
  const directed = flags.undirected ? false : flags.directed;
  const columns = { source, target, together, carry, weight, time, id, label, types: flags.type };
  const parsed = readOptionsSchema.safeParse({
    ...shared,
    ...columns,
    files,
    shape,
    itemSeparator,
    bin,
    directed,
    dateOrder,
    decimal,
  });
  if (parsed.success) return parsed.data;
  const key = String(parsed.error.issues[0].path.find((part) => typeof part === 'string' && part !== 'files'));
  const flag = key === 'types' ? 'type' : key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  throw new InputError(`The value of --${flag} is empty or too long. Give another, or leave the flag out.`);
}
