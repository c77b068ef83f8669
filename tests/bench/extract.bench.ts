import { extract } from '@/compute/extract/extract';
import { DEFAULT_EXTRACTION } from '@/compute/extract/request';
import { searchNodes } from '@/compute/extract/search';
import { terrainOf } from '@/compute/extract/terrain';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import { createRandom } from '@/compute/random';
import { corpusFiles, hasCorpus } from '@/tests/support/corpus';
import { medianMs, report } from './figures';
import { ATTACHED_ATTRIBUTES, attachedDataset } from './networks';

const RUNS = 21;

async function measure(name: string, dataset: Dataset, by: string[], under: number) {
  const start = performance.now();
  const terrain = terrainOf(dataset);
  for (const column of terrain.searchable) terrain.indexOf(column);
  terrain.ranked('pagerank');
  report(`${name}: indices and PageRank, once`, performance.now() - start, 'ms');

  const random = createRandom(2);
  const { ids, labels } = dataset.nodes;
  const anyNode = () => Math.floor(random() * ids.length);
  const request = (foci: number, attributes: string[]) => ({
    ...DEFAULT_EXTRACTION,
    foci: Array.from({ length: foci }, () => ({
      id: ids[anyNode()],
      interests: attributes.map((attribute) => ({ attribute })),
    })),
  });
  report(`  extraction by ties alone`, await medianMs(RUNS, () => extract(terrain, request(1, []))), 'ms', under);
  report(`  extraction by ${by.join(', ')}`, await medianMs(RUNS, () => extract(terrain, request(1, by))), 'ms', under);
  report(`  the same from three foci`, await medianMs(RUNS, () => extract(terrain, request(3, by))), 'ms', under);
  const same = request(1, by);
  report(
    '  another size',
    await medianMs(RUNS, () => extract(terrain, { ...same, size: 20 + (anyNode() % 40) })),
    'ms',
  );
  for (const letters of [1, 4]) {
    const search = () => searchNodes(terrain, labels[anyNode()].slice(0, letters), 'pagerank');
    report(`  search for the first ${letters} of a name's letters`, await medianMs(RUNS, search), 'ms', 50);
  }
}

if (hasCorpus)
  await measure(
    'musae-pages',
    (await readNetwork(corpusFiles('large/musae-pages-edges.csv', 'large/musae-pages-nodes.csv'), {})).dataset,
    ['page_type'],
    30,
  );
await measure('200,000 nodes, a million edges', await attachedDataset(1_000_000), ATTACHED_ATTRIBUTES, 150);
report('peak memory of all that, reading the files included', process.resourceUsage().maxRSS / 1024, 'MB', 1024);
