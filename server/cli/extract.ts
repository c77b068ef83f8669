import { Command, InvalidArgumentError, Option } from 'commander';
import { MOST_SIZE } from '@/collab/document/records/exploration';
import { InputError } from '@/compute/errors';
import { extract } from '@/compute/extract/extract';
import {
  DEFAULT_EXTRACTION,
  extractionSchema,
  type Criterion,
  type ExtractionRequest,
} from '@/compute/extract/request';
import { terrainOf, type Terrain } from '@/compute/extract/terrain';
import { findNode } from '@/compute/graph/find-node';
import { neighborsOf } from '@/compute/graph/simple-graph';
import { FIRST_STYLE } from '@/server/frames/exploration/generator';
import { parseOrder } from '@/server/frames/parse-order';
import { addPictureOptions, DRAWING_FORMATS, makeAlone, writePicture, type PictureOptions } from './drawing';
import { parseCount, repeated } from './flag-values';
import { readInput, withInputOptions, type InputOptions } from './input';
import { outputFormat, warn, writeJson } from './output';
import { parseStyle, withStyleOptions, type StyleOptions } from './style-options';

interface ExtractOptions
  extends InputOptions, StyleOptions, Omit<ExtractionRequest, 'foci' | 'keywords'>, PictureOptions {
  focus: string[];
  by?: string[];
  atMost?: string[];
  range?: string[];
  keyword?: string[];
  credit?: string;
}

function parseShare(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 1.');
}

function parseRange(terrain: Terrain, text: string): Criterion {
  const [, attribute, ...ends] = /^(.*)=(.*?)\.\.(.*)$/s.exec(text) ?? [];
  const isDate = attribute !== undefined && terrain.columnNamed(attribute).type === 'date';
  const [least, greatest] = ends.map((end) =>
    end.trim() === '' ? null : !isDate ? Number(end) : /^\d{4}-\d\d-\d\d$/.test(end) ? Date.parse(end) : NaN,
  );
  if (attribute !== undefined && [least, greatest].every((end) => end === null || Number.isFinite(end)))
    return { attribute, range: { least, greatest } };
  throw new InputError(
    `--range: "${text}" is no range. Write it as papers=3..9, or born=1950-01-01.. with an open end.`,
  );
}

function atMost(terrain: Terrain, attribute: string, id: string): Criterion {
  const column = terrain.columnNamed(attribute);
  if (column.type !== 'number' && column.type !== 'date')
    throw new InputError(`--at-most: "${attribute}" holds no numbers. Use --by.`);
  const greatest = column.values[terrain.nodeOf(id) ?? -1];
  return Number.isNaN(greatest) ? { attribute } : { attribute, range: { least: null, greatest } };
}

function requestOf(terrain: Terrain, options: ExtractOptions): ExtractionRequest {
  const ids = new Set(options.focus.map((name) => findNode(terrain.dataset.nodes, name, '--focus')));
  const foci = Array.from(ids, (id) => ({
    id,
    interests: [
      ...(options.by ?? []).map((attribute) => ({ attribute })),
      ...(options.atMost ?? []).map((attribute) => atMost(terrain, attribute, id)),
      ...(options.range ?? []).map((text) => parseRange(terrain, text)),
    ],
  }));
  return parseOrder(extractionSchema, { ...options, foci, keywords: options.keyword ?? [] }, 'The flags');
}

function describeExtraction(terrain: Terrain, request: ExtractionRequest): object {
  const named = request.foci.flatMap(({ interests }) =>
    interests.map(({ attribute }) => terrain.columnNamed(attribute)),
  );
  // The index is built once for a dataset, and so is no part of the time.
  for (const column of request.keywords.length > 0 ? terrain.searchable : named) terrain.indexOf(column);
  const start = performance.now();
  const { nodes, scoreOf, notes } = extract(terrain, request);
  const [{ ids, labels }, taken] = [terrain.dataset.nodes, new Set(nodes)];
  const edges = nodes.flatMap((node) =>
    [...neighborsOf(terrain.graph, node)].flatMap((other) =>
      other > node && taken.has(other) ? [[ids[node], ids[other]]] : [],
    ),
  );
  const computeMs = performance.now() - start;
  warn(notes);
  return {
    nodes: nodes.map((node) => ({ id: ids[node], label: labels[node], score: scoreOf(node) })),
    edges,
    computeMs,
  };
}

async function run(files: string[], options: ExtractOptions): Promise<void> {
  const format = outputFormat(options, DRAWING_FORMATS);
  if (format !== 'json' && options.size > MOST_SIZE)
    throw new InputError(`--size: a picture takes up to ${MOST_SIZE} nodes for each focus.`);
  const { dataset } = await readInput(files, options);
  const terrain = terrainOf(dataset);
  const request = requestOf(terrain, options);
  if (format === 'json') return writeJson(options, describeExtraction(terrain, request));
  const settings = { ...request, seed: options.seed, style: await parseStyle(options, dataset, FIRST_STYLE) };
  const { board, result } = makeAlone(dataset, { kind: 'exploration', settings, files, credit: options.credit });
  warn(result.notes);
  await writePicture(board, format, options);
}

const { match, relevance, size, alpha, delta } = DEFAULT_EXTRACTION;

export const command = withStyleOptions(withInputOptions(new Command('extract')))
  .description('take the part of a large network that is most relevant to a few nodes')
  .requiredOption('--focus <node>', 'the id or label of a node to start from; can be repeated', repeated)
  .option(
    '--by <attribute>',
    'favour nodes that share its values with a focus, or have at least its number; can be repeated',
    repeated,
  )
  .option('--at-most <attribute>', 'favour nodes that have at most the number of a focus', repeated)
  .option('--range <attribute=low..high>', 'favour nodes whose number or date lies in a range', repeated)
  .option('--keyword <text>', 'favour nodes that have this in their name or any attribute; can be repeated', repeated)
  .addOption(
    new Option('--match <how>', '"similar" also matches by words').choices(['exact', 'similar']).default(match),
  )
  .addOption(
    new Option('--relevance <rule>', '"specific" favours rare values')
      .choices(['specific', 'paper'])
      .default(relevance),
  )
  .option('--size <number>', 'nodes for each focus', parseCount, size)
  .option('--alpha <share>', 'the weight of relevance against global PageRank', parseShare, alpha)
  .option('--delta <share>', 'how much of a score spreads to the neighbours', parseShare, delta)
  .addHelpText(
    'after',
    '\nExample:\n  edgewise extract nodes.csv edges.csv --focus "Ada Lovelace" --by interests -o around-ada.png',
  )
  .action(run);
addPictureOptions(command);
