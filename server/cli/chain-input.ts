// The `chain` command takes a table of things as readily as a network.
import { InputError } from '@/compute/errors';
import type { ReadOptions } from '@/compute/formats/options';
import { previewNetwork, type Preview } from '@/compute/formats/preview';
import { readNetwork } from '@/compute/formats/read';
import { indexOfName } from '@/compute/formats/table/names';
import type { Dataset } from '@/compute/graph/dataset';
import { loadFile, type InputOptions } from './input';
import { warn } from './output';
import { readOptionsOf } from './read-flags';

export interface CollectionOptions extends InputOptions {
  resource?: string;
  property?: string[];
  neighbours?: boolean;
}

/** The attribute that a name or a column's number stands for. */
function attributeOf(wanted: string, { interpretation }: Preview, { nodes }: Dataset): string {
  const attributes = nodes.columns.map(({ name }) => name);
  const columns =
    interpretation.shape === 'rows' ? interpretation.files[0].tables[0].columns.map(({ name }) => name) : attributes;
  const name = columns[indexOfName(columns, wanted)];
  if (attributes.includes(name)) return name;
  const remedy =
    attributes.length > 0 ? `Choose one of ${attributes.map((each) => `"${each}"`).join(', ')}.` : 'Try --neighbours.';
  throw new InputError(`--property: there are no properties in a column "${wanted}". ${remedy}`);
}

/** A lone table is read as rows if the flags name its columns, or if it is no evident network. Warnings go to standard error. */
export async function readCollection(
  names: string[],
  options: CollectionOptions,
): Promise<{ dataset: Dataset; fields?: (string | null)[] }> {
  const files = await Promise.all(names.map(loadFile));
  const given = readOptionsOf(options, files.length);
  const asRows: ReadOptions = { ...given, shape: 'rows', source: options.resource ?? given.source };
  let chosen = options.resource === undefined ? given : asRows;
  let preview = await previewNetwork(files, chosen);
  const isLoneTable = files.length === 1 && preview.interpretation.files[0].header !== undefined;
  const isMapped = options.neighbours || [given.shape, given.target, given.together].some((flag) => flag !== undefined);
  if (chosen !== asRows && isLoneTable && !isMapped && (options.property || 'problem' in preview)) {
    chosen = asRows;
    preview = await previewNetwork(files, chosen);
  }
  // Reading it again gives the error with its remedy in flags.
  const { dataset, warnings } = 'result' in preview ? preview.result : await readNetwork(files, chosen);
  warn(warnings);
  const fields = [
    ...(options.neighbours ? [null] : []),
    ...(options.property ?? []).map((wanted) => attributeOf(wanted, preview, dataset)),
  ];
  return { dataset, fields: fields.length > 0 ? fields : undefined };
}
