import { Command, InvalidArgumentError, Option } from 'commander';
import { COMIC_LAYOUTS, type ComicLayout } from '@/collab/document/records/comic';
import { plainText } from '@/collab/document/rich-text';
import { distancesInTurn, evolutionOf } from '@/compute/comics/evolution';
import type { Noun } from '@/compute/facts/story';
import type { Dataset } from '@/compute/graph/dataset';
import { findNode } from '@/compute/graph/find-node';
import type { ComicResult } from '@/server/frames/comic/types';
import { addPictureOptions, DRAWING_FORMATS, makeAlone, writePicture, type PictureOptions } from './drawing';
import { parseCount, parseNoun, repeated } from './flag-values';
import { readInput, withInputOptions, type InputOptions } from './input';
import { parseLook, withLookOptions, type LookOptions } from './look-options';
import { outputFormat, warn, writeJson } from './output';

interface ComicOptions extends InputOptions, LookOptions, PictureOptions {
  panels?: number;
  character?: string;
  by?: string[];
  ego?: string;
  supporters?: number;
  highlight?: number;
  layout?: ComicLayout;
  noun?: Noun;
  credit?: string;
}

function parsePercent(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new InvalidArgumentError('Give a percentage from 0 to 100.');
}

function describeComic(dataset: Dataset, { page, record, panels, texts }: ComicResult): object {
  const evolution = evolutionOf(dataset, record.by);
  return {
    ...page,
    title: plainText(texts.headline),
    snapshots: evolution.series.labels,
    distances: distancesInTurn(evolution.clustering(record)),
    panels: panels.map(({ from, to, box, main, added, removed, texts: { caption = [] } }) => ({
      from,
      to,
      ...box,
      main,
      added,
      removed,
      caption: plainText(caption),
    })),
  };
}

async function run(files: string[], options: ComicOptions): Promise<void> {
  const format = outputFormat(options, DRAWING_FORMATS);
  const { dataset } = await readInput(files, options);
  const { panels, by, supporters, highlight: highlighted, layout, noun, seed, credit } = options;
  const character =
    options.character === undefined ? undefined : findNode(dataset.nodes, options.character, '--character');
  const level = options.ego === undefined ? undefined : Number(options.ego);
  const style = await parseLook(options);
  const settings = { panels, character, by, level, supporters, highlighted, layout, noun, seed, style };
  const { board, result } = makeAlone(dataset, { kind: 'comic', settings, files, credit });
  warn(result.notes);
  if (format === 'json') return writeJson(options, describeComic(dataset, result as ComicResult));
  await writePicture(board, format, options);
}

export const command = withLookOptions(withInputOptions(new Command('comic')))
  .description('make a comic of how a network changes over time')
  .option('--panels <number>', 'how many panels (default: up to 6)', parseCount)
  .option('--character <node>', 'the id or label of one node to follow through every panel')
  .option('--by <attribute>', 'compare snapshots by this number too; can be repeated', repeated)
  .addOption(
    new Option('--ego <level>', '1.5 also draws the ties among neighbours (default: 1.5)').choices(['1', '1.0', '1.5']),
  )
  .option(
    '--supporters <percent>',
    'the share of neighbours that is drawn (default: 30, but 5 to 25 of them)',
    parsePercent,
  )
  .option('--highlight <percent>', 'the share of neighbours that is highlighted (default: 10)', parsePercent)
  .addOption(
    new Option('--layout <layout>', '"fixed" keeps each node in place across panels (default: filled)').choices(
      COMIC_LAYOUTS,
    ),
  )
  .option('--noun <one[,many]>', 'what a neighbour is, such as "co-author" or "ally,allies"', parseNoun)
  .addHelpText(
    'after',
    '\nExample:\n  edgewise comic papers.csv --together Authors --time Year --panels 9 -o comic.png',
  )
  .action(run);
addPictureOptions(command);
