// Reads an edge table, then finds PageRank and Louvain's communities, with Edgewise or with graphology. Each side loads
// only its own code, and prints its figures as JSON.
import { readFileSync } from 'node:fs';
import { costOf, peakMegabytes } from '@/tests/bench/cost';

const [side, file] = process.argv.slice(2);

async function withEdgewise() {
  const { readNetwork } = await import('@/compute/formats/read');
  const { toSimpleGraph } = await import('@/compute/graph/simple-graph');
  const { pagerank } = await import('@/compute/measures/pagerank');
  const { louvainCommunities } = await import('@/compute/communities/louvain');
  const { modularity } = await import('@/compute/communities/modularity');
  const reading = await costOf(1, async () => {
    const { dataset } = await readNetwork([{ name: file, bytes: readFileSync(file) }]);
    return toSimpleGraph(dataset);
  });
  const graph = reading.result;
  const ranking = await costOf(1, () => pagerank(graph));
  const grouping = await costOf(1, () => louvainCommunities(graph, 1));
  return { steps: [reading, ranking, grouping], modularity: modularity(graph, grouping.result) };
}

/** graphology reads no CSV, so Papa Parse hands it the rows, one at a time. */
async function withGraphology() {
  const { default: Papa } = await import('papaparse');
  const { UndirectedGraph } = await import('graphology');
  const { default: pagerank } = await import('graphology-metrics/centrality/pagerank.js');
  const { default: louvain } = await import('graphology-communities-louvain');
  const { createRandom } = await import('@/compute/random');
  const graph = new UndirectedGraph();
  const reading = await costOf(1, () => {
    Papa.parse<{ source: string; target: string }>(readFileSync(file, 'utf8'), {
      header: true,
      step: ({ data }) => graph.mergeEdge(data.source, data.target),
    });
  });
  const ranking = await costOf(1, () => pagerank(graph, { getEdgeWeight: null }));
  const grouping = await costOf(1, () => louvain.detailed(graph, { getEdgeWeight: null, rng: createRandom(1) }));
  return { steps: [reading, ranking, grouping], modularity: grouping.result.modularity };
}

const { steps, modularity } = await (side === 'graphology' ? withGraphology() : withEdgewise());
console.log(
  JSON.stringify({ steps: steps.map(({ cpu, wall }) => ({ cpu, wall })), modularity, megabytes: peakMegabytes() }),
);
