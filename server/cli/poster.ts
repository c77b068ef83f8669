import { Command, Option } from 'commander';
import { frames } from '@/collab/document/records/frame';
import { PAGE_NAMES, type PageName } from '@/collab/document/records/page-size';
import type { PosterSettings } from '@/collab/document/records/poster';
import type { Style } from '@/collab/document/records/style';
import { readPoster } from '@/collab/frames/poster';
import { TOPICS, type Noun, type Topic } from '@/compute/facts/story';
import { FLOWS, type Flow } from '@/compute/layout/poster/types';
import { findNode } from '@/compute/graph/find-node';
import { describePoster } from '@/server/frames/poster/describe';
import { addPictureOptions, DRAWING_FORMATS, FRAME_ID, makeAlone, writePicture, type PictureOptions } from './drawing';
import { parseNoun } from './flag-values';
import { readInput, withInputOptions, type InputOptions } from './input';
import { outputFormat, writeJson } from './output';
import { parsePartition, partitionOption } from './partition-option';
import { parseStyle, withStyleOptions, type StyleOptions } from './style-options';

interface PosterOptions extends InputOptions, StyleOptions, PictureOptions {
  topic?: Topic;
  partition?: string;
  centralNode?: string;
  page?: PageName;
  flow?: Flow;
  alternative: number;
  weighted?: boolean;
  nodeNoun?: Noun;
  edgeNoun?: Noun;
  credit?: string;
}

async function run(files: string[], options: PosterOptions): Promise<void> {
  const format = outputFormat(options, DRAWING_FORMATS);
  const { dataset } = await readInput(files, options);
  const { topic, page, flow, alternative, weighted, seed, nodeNoun, edgeNoun } = options;
  const settings: Partial<PosterSettings> & { style: Partial<Style> } = {
    topic: topic ?? (options.centralNode === undefined ? undefined : 'neighbors'),
    centralNode:
      options.centralNode === undefined ? undefined : findNode(dataset.nodes, options.centralNode, '--central-node'),
    page,
    flow,
    style: await parseStyle(options, dataset),
    partition: parsePartition(options.partition, seed),
    alternative,
    weighted,
    seed,
    nodeNoun,
    edgeNoun,
  };
  const { board } = makeAlone(dataset, { kind: 'poster', settings, files, credit: options.credit });
  const frame = frames.get(board, FRAME_ID);
  const content = frame && readPoster(board, frame);
  if (!content) throw new Error('The poster that was just made cannot be read back.');

  if (format === 'json') await writeJson(options, describePoster(dataset, content));
  else await writePicture(board, format, options);
}

export const command = withStyleOptions(withInputOptions(new Command('poster')))
  .description('make an annotated poster of the facts in a network')
  .addOption(
    new Option('--topic <topic>', 'what the story is about (default: whichever suits the network)').choices(TOPICS),
  )
  .addOption(partitionOption())
  .option('--central-node <node>', 'the id or label of the node that a "neighbors" story is about')
  .addOption(new Option('--page <page>', 'the size of the page (default: a3)').choices(PAGE_NAMES))
  .addOption(
    new Option('--flow <flow>', 'the path that the story takes over the page (default: the best)').choices(FLOWS),
  )
  .option('--alternative <number>', 'tell another story: 0 is the best, 1 the next', Number, 0)
  .option('--weighted', 'rank nodes by the weights of their edges too')
  .option('--node-noun <one[,many]>', 'what a node is, such as "character" or "person,people"', parseNoun)
  .option('--edge-noun <one[,many]>', 'what an edge is, such as "shared chapter"', parseNoun)
  .addHelpText(
    'after',
    '\nExample:\n  edgewise poster network.gml --topic hidden-ties --node-noun character --theme midnight -o poster.png',
  )
  .action(run);
addPictureOptions(command);
