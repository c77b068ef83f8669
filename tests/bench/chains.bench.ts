import { frames } from '@/collab/document/records/frame';
import { readChains } from '@/collab/frames/chains';
import { crossingsIn } from '@/collab/scene/chains/arrange';
import { countCrossings } from '@/compute/chains/crossings';
import { layOutOrdinary } from '@/compute/chains/ordinary';
import { readNetwork } from '@/compute/formats/read';
import { createRandom, shuffle } from '@/compute/random';
import { drawnAlone, FRAME_ID, makeAlone } from '@/server/cli/drawing';
import { corpusFiles, hasCorpus } from '@/tests/support/corpus';
import { medianMs, report } from './figures';

const SETS_OF_EACH_SIZE = 20;

if (hasCorpus) {
  const { dataset } = await readNetwork(corpusFiles('collections/IMDB-Movie-Data.csv'), {
    shape: 'rows',
    source: 'Title',
  });
  const random = createRandom(1);
  function chainsOf(count: number) {
    const ids = [...dataset.nodes.ids];
    shuffle(ids, random);
    const settings = { resources: ids.slice(0, count), fields: ['Genre', 'Director', 'Actors'] };
    return makeAlone(dataset, { kind: 'chains', settings, files: ['films'] }).board;
  }
  report(
    '50 films, chained and drawn, first of a process',
    await medianMs(1, () => drawnAlone(chainsOf(50))),
    'ms',
    500,
  );
  report('the same, median of 9 other sets', await medianMs(9, () => drawnAlone(chainsOf(50))), 'ms', 500);

  const sets = Array.from({ length: 7 * SETS_OF_EACH_SIZE }, (_, set) => {
    const board = chainsOf(6 + (set % 7));
    const content = readChains(board, frames.get(board, FRAME_ID)!)!;
    const { resources, chains } = content.record.map;
    // The plain stress layout, before anything is pushed apart, and without the properties that only one film has.
    const places = layOutOrdinary(
      resources.length,
      chains.map(({ members }) => members),
      { x: 0, y: 0, width: 1000, height: 1000 },
      1,
    );
    const lines = chains.flatMap(({ members }, chain) =>
      members.map((member) => [places[member], places[resources.length + chain]]),
    );
    return { chains: crossingsIn(content).chains, ordinary: countCrossings(lines) };
  });
  const [chains, ordinary] = (['chains', 'ordinary'] as const).map((kind) =>
    sets.reduce((sum, set) => sum + set[kind], 0),
  );
  report(`crossings in ${sets.length} sets of 6 to 12 films, as chains`, chains, '');
  report('  in the ordinary graph', ordinary, '');
  report('  chains against the ordinary graph', (100 * chains) / ordinary, '%', 50);
  report('  sets in which chains have more than half', sets.filter((set) => 2 * set.chains > set.ordinary).length, '');
} else console.log('  Skipped: there is no corpus.');
