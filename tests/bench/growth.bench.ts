// How time and memory grow at ten times the size. Each task and size has a process of its own, which reads the table
// first. So a time is that of a first call, and peak memory includes the reading.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import { toSimpleGraph } from '@/compute/graph/simple-graph';
import { scratchFolder } from '@/tests/support/cli';
import { costOf, peakMegabytes, reportCost } from './cost';
import { report } from './figures';
import { groupedTable } from './networks';

const read = async (file: string) => (await readNetwork([{ name: 'edges.csv', bytes: readFileSync(file) }])).dataset;

/** Each prepares, and returns the work to time. */
const TASKS: Record<string, (dataset: Dataset) => Promise<() => unknown>> = {
  async PageRank(dataset) {
    const [{ pagerank }, graph] = [await import('@/compute/measures/pagerank'), toSimpleGraph(dataset)];
    return () => pagerank(graph);
  },
  async Louvain(dataset) {
    const [{ louvainCommunities }, graph] = [await import('@/compute/communities/louvain'), toSimpleGraph(dataset)];
    return () => louvainCommunities(graph, 1);
  },
  async 'Stress layout'(dataset) {
    const [{ stressLayout }, graph] = [await import('@/compute/layout/stress'), toSimpleGraph(dataset)];
    return () => stressLayout(graph, { seed: 1 });
  },
  async Extraction(dataset) {
    const { extract } = await import('@/compute/extract/extract');
    const { DEFAULT_EXTRACTION } = await import('@/compute/extract/request');
    const terrain = (await import('@/compute/extract/terrain')).terrainOf(dataset);
    return () => extract(terrain, { ...DEFAULT_EXTRACTION, foci: [{ id: dataset.nodes.ids[0], interests: [] }] });
  },
  async Poster(dataset) {
    const { boardWithPoster, sceneOf } = await import('@/tests/support/boards');
    return () => sceneOf(boardWithPoster(dataset));
  },
};

const [task, file] = process.argv.slice(2);
if (file) {
  const reading = await costOf(1, () => read(file));
  const { cpu, wall } = task === 'Reading' ? reading : await costOf(1, await TASKS[task](reading.result));
  console.log(JSON.stringify({ cpu, wall, megabytes: peakMegabytes() }));
} else {
  const scratch = scratchFolder();
  try {
    const files = [100_000, 1_000_000].map((edges) => scratch.write(`${edges}.csv`, groupedTable(edges)));
    for (const name of ['Reading', ...Object.keys(TASKS)]) {
      const [tenth, whole] = files.map((each) =>
        JSON.parse(
          execFileSync(process.execPath, [...process.execArgv, import.meta.filename, name, each], { encoding: 'utf8' }),
        ),
      );
      reportCost(`${name}: 100,000 edges`, tenth);
      reportCost('  1,000,000 edges', whole);
      report('  processor time grows', whole.cpu / tenth.cpu, 'times');
      report('  peak memory at 100,000 edges', tenth.megabytes, 'MB');
      report('  at 1,000,000', whole.megabytes, 'MB');
    }
  } finally {
    scratch.remove();
  }
}
