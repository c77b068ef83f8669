import { greedyCommunities } from '@/compute/communities/greedy';
import { louvainCommunities } from '@/compute/communities/louvain';
import { modularity } from '@/compute/communities/modularity';
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { stressLayout, stressOf } from '@/compute/layout/stress';
import { measureNodes } from '@/compute/measures/node-measures';
import { hasCorpus } from '@/tests/support/corpus';
import { medianMs, report } from './figures';
import { corpusGraph } from './networks';

const RUN = { seed: 1 };

async function benchLayout(name: string, graph: SimpleGraph, firstFrameTarget?: number) {
  report(`${name}: stress layout`, await medianMs(5, () => stressLayout(graph, RUN)), 'ms');
  const frameTimes: number[] = [];
  const start = performance.now();
  const positions = stressLayout(graph, { ...RUN, onInterim: () => frameTimes.push(performance.now() - start) });
  report(`${name}: first interim frame`, frameTimes[0], 'ms', firstFrameTarget);
  report(`${name}: stress over all pairs`, stressOf(graph, positions), '');
}

async function benchCommunities(name: string, graph: SimpleGraph, find: (graph: SimpleGraph) => Int32Array) {
  report(name, await medianMs(5, () => find(graph)), 'ms');
  report(`${name}, modularity`, modularity(graph, find(graph)), '');
}

async function benchPaths(name: string, graph: SimpleGraph) {
  for (const measure of ['betweenness', 'closeness'] as const) {
    let estimated = false;
    const time = await medianMs(3, () => ({ estimated } = measureNodes(graph, measure, RUN)));
    report(`${name}: ${measure}, ${estimated ? 'sampled' : 'exact'}`, time, 'ms');
  }
}

if (hasCorpus) {
  const asoiaf = await corpusGraph('asoiaf-all');
  const power = await corpusGraph('power');
  const pages = await corpusGraph('musae-pages');
  await benchLayout('asoiaf-all', asoiaf);
  await benchLayout('power', power);
  await benchLayout('musae-pages', pages, 200);
  await benchCommunities('power: greedy', power, (graph) => greedyCommunities(graph));
  await benchCommunities('musae-pages: Louvain', pages, (graph) => louvainCommunities(graph, RUN.seed));
  await benchPaths('power', power);
  await benchPaths('musae-pages', pages);
}
