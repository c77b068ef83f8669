import { Command } from 'commander';
import type * as Y from 'yjs';
import { chainFrames, MOST_RESOURCES } from '@/collab/document/records/chains';
import { frames } from '@/collab/document/records/frame';
import { readChains } from '@/collab/frames/chains';
import { arrangeChains, crossingsIn } from '@/collab/scene/chains/arrange';
import { candidatesIn, usualFacets } from '@/compute/chains/choose';
import { collectionIn } from '@/compute/chains/facets';
import { InputError } from '@/compute/errors';
import { figure } from '@/compute/facts/words/numbers';
import type { Dataset } from '@/compute/graph/dataset';
import { findNode } from '@/compute/graph/find-node';
import { readCollection, type CollectionOptions } from './chain-input';
import { addPictureOptions, DRAWING_FORMATS, FRAME_ID, makeAlone, writePicture, type PictureOptions } from './drawing';
import { repeated } from './flag-values';
import { withInputOptions } from './input';
import { parseLook, withLookOptions, type LookOptions } from './look-options';
import { outputFormat, warn, writeJson } from './output';

interface ChainOptions extends CollectionOptions, LookOptions, PictureOptions {
  only?: string[];
  ordinary?: boolean;
  credit?: string;
}

/** A name that several resources have stands for them all. */
function resourcesOf(dataset: Dataset, only: string[] | undefined): string[] {
  const { ids, labels } = dataset.nodes;
  const candidates = candidatesIn(collectionIn(dataset));
  if (!only && candidates.length > MOST_RESOURCES)
    throw new InputError(
      `There are ${figure(candidates.length)} resources, and chains compare up to ${MOST_RESOURCES}. Name some with --only, as in --only "${labels[candidates[0]]}" --only "${labels[candidates[1]]}".`,
    );
  const named = only?.flatMap((name) => {
    const namesakes = candidates.filter((node) => labels[node] === name).map((node) => ids[node]);
    if (namesakes.length < 2) return findNode(dataset.nodes, name, '--only');
    warn(`${namesakes.length} resources are called "${name}", and all were taken: ${namesakes.join(', ')}.`);
    return namesakes;
  });
  return named ?? candidates.map((node) => ids[node]);
}

function describeChains(board: Y.Doc): object {
  const frame = frames.get(board, FRAME_ID);
  const content = frame && readChains(board, frame);
  if (!content) throw new Error('The chains that were just made cannot be read back.');
  const [{ resources, chains }, { stations, courses }] = [content.record.map, arrangeChains(content, [], false)];
  return {
    width: content.frame.width,
    height: content.frame.height,
    resources: resources.map(({ id, label, own }, node) => ({
      id,
      label,
      x: stations[node].x,
      y: stations[node].y,
      r: stations[node].radius,
      own,
    })),
    chains: chains.map(({ column, value, members }, chain) => ({
      property: { column, value },
      resources: members.map((member) => resources[member].id),
      links: courses[chain].lines.map((line) => line.map(({ x, y }) => [x, y])),
      labels: courses[chain].labels,
    })),
    crossings: crossingsIn(content),
  };
}

async function run(files: string[], options: ChainOptions): Promise<void> {
  const format = outputFormat(options, DRAWING_FORMATS);
  const { dataset, fields = usualFacets(collectionIn(dataset)).map(({ field }) => field) } = await readCollection(
    files,
    options,
  );
  const style = await parseLook(options);
  const settings = { resources: resourcesOf(dataset, options.only), fields, seed: options.seed, style };
  const { board } = makeAlone(dataset, { kind: 'chains', settings, files, credit: options.credit });
  const map = chainFrames.get(board, FRAME_ID)?.map;
  if (map?.chains.length === 0) warn(`nothing is shared. ${map.caption}`);
  if (format === 'json') return writeJson(options, describeChains(board));
  chainFrames.update(board, FRAME_ID, { ordinary: Boolean(options.ordinary) });
  await writePicture(board, format, options);
}

export const command = withLookOptions(withInputOptions(new Command('chain')))
  .description('show what some things have in common, with a line for each shared property')
  .option('--resource <column>', "the column that names a table's things")
  .option('--property <column>', 'a column of properties; can be repeated (default: all but amounts)', repeated)
  .option('--neighbours', "take a node's neighbours as its properties")
  .option('--only <name>', 'a resource to show; can be repeated (default: all)', repeated)
  .option('--ordinary', 'draw the ordinary graph in place of the chains')
  .addHelpText(
    'after',
    '\nExample:\n  edgewise chain films.csv --resource Title --property Actors --only Heat --only Ronin -o films.png',
  )
  .action(run);
addPictureOptions(command);
