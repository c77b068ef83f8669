import { cutsFor, spansBetween } from '@/compute/comics/dendrogram';
import { Evolution } from '@/compute/comics/evolution';
import { layOutDendrogram } from '@/app/frames/comic/views/dendrogram-layout';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import { noSpells } from '@/compute/graph/timeline';
import { createRandom } from '@/compute/random';
import { readFrame } from '@/collab/frames/registry';
import { FRAME_ID, makeAlone } from '@/server/cli/drawing';
import { corpusFiles, hasCorpus } from '@/tests/support/corpus';
import { medianMs, report } from './figures';

const [SNAPSHOTS, LINKS, NODES] = [500, 2000, 1000];

/** In each snapshot, this share of the links is replaced, and every weight is new. */
function drifting(turnover: number): Dataset {
  const random = createRandom(1);
  const node = () => Math.floor(random() * NODES);
  const length = SNAPSHOTS * LINKS;
  const [source, target] = [new Uint32Array(length), new Uint32Array(length)];
  for (let edge = 0; edge < length; edge++) {
    const stays = edge >= LINKS && random() >= turnover;
    source[edge] = stays ? source[edge - LINKS] : node();
    target[edge] = stays ? target[edge - LINKS] : node();
  }
  const times = Float64Array.from({ length }, (_, edge) => Math.floor(edge / LINKS));
  const ids = Array.from({ length: NODES }, (_, index) => `n${index}`);
  return {
    directed: false,
    nodes: { ids, labels: ids, columns: [] },
    edges: { source, target, weight: times.map(() => 1 + 9 * random()), columns: [] },
    time: {
      scale: 'number',
      snapshots: Array.from({ length: SNAPSHOTS }, (_, at) => ({ label: String(at), start: at, end: at })),
      nodes: noSpells(),
      edges: { row: source.map((_, edge) => edge), start: times, end: times },
      nodeColumns: [],
      edgeColumns: [],
    },
  };
}

if (hasCorpus) {
  const files = corpusFiles('dynamic/IEEE VIS papers 1990-2018 - Main dataset.csv');
  async function fromFile() {
    const { dataset } = await readNetwork(files, { together: 'AuthorNames-Deduped', time: 'Year' });
    readFrame(
      makeAlone(dataset, { kind: 'comic', settings: { panels: 9 }, files: ['papers'] }).board,
      FRAME_ID,
    )!.draw();
  }
  report('Vispubdata, table to nine drawn panels, first of a process', await medianMs(1, fromFile), 'ms', 1000);
  report('the same, warm', await medianMs(5, fromFile), 'ms', 1000);
}

for (const turnover of [0, 0.1, 1]) {
  const dataset = drifting(turnover);
  const start = performance.now();
  const { merges } = new Evolution(dataset, []).clustering({ character: null, level: 1.5 });
  report(
    `500 snapshots of 2,000 links clustered, ${100 * turnover}% new in each`,
    performance.now() - start,
    'ms',
    5000,
  );
  if (turnover !== 0.1) continue;
  const plot = { x: 0, y: 0, width: 1200, height: 160 };
  const move = () => [
    spansBetween(cutsFor(merges, 30), SNAPSHOTS),
    layOutDendrogram(merges, { from: 0, to: SNAPSHOTS - 1 }, plot),
  ];
  report('one move of the depth slider over them, without painting', await medianMs(21, move), 'ms');
}
report('peak memory of all that', process.resourceUsage().maxRSS / 1024, 'MB', 1024);
