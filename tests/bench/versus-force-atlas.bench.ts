// graphology's ForceAtlas2 with the settings that it infers, which at this size include Barnes and Hut's approximation.
import { UndirectedGraph } from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import { forEachEdge, type SimpleGraph } from '@/compute/graph/simple-graph';
import { stressLayout, stressOf } from '@/compute/layout/stress';
import { createRandom } from '@/compute/random';
import { hasCorpus } from '@/tests/support/corpus';
import { costOf, reportCost, reportSpeedUp, type Cost } from './cost';
import { report } from './figures';
import { corpusGraph } from './networks';

const STEPS = 300;

async function forceAtlas(graph: SimpleGraph) {
  const random = createRandom(1);
  const spread = 10 * Math.sqrt(graph.nodeCount);
  const model = new UndirectedGraph();
  for (let node = 0; node < graph.nodeCount; node++)
    model.addNode(node, { x: random() * spread, y: random() * spread });
  forEachEdge(graph, (low, high) => model.addEdge(low, high));
  const settings = forceAtlas2.inferSettings(model);
  const cost = await costOf(1, () => forceAtlas2(model, { iterations: STEPS, settings }));
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    new Float32Array(graph.nodeCount).map((_, node) => cost.result[node][axis]),
  );
  return { ...cost, result: { x, y } };
}

if (hasCorpus) {
  const graph = await corpusGraph('musae-pages');
  const [before, start] = [process.cpuUsage(), performance.now()];
  let first: Cost | undefined;
  const onInterim = () => {
    const { user, system } = process.cpuUsage(before);
    first ??= { cpu: (user + system) / 1000, wall: performance.now() - start };
  };
  stressLayout(graph, { seed: 1, onInterim });
  report('musae-pages: first interim frame, first layout of a process', first!.wall, 'ms', 200);
  report('  its processor time, over all threads', first!.cpu, 'ms');

  const ours = await costOf(5, () => stressLayout(graph, { seed: 1 }));
  reportCost('  stress layout, median of 5', ours);
  const peer = await forceAtlas(graph);
  const [ourStress, peerStress] = [ours, peer].map(({ result }) => stressOf(graph, result));
  reportCost(`  ForceAtlas2, ${STEPS} steps`, peer);
  reportSpeedUp('  ours is', ours, peer, 50);
  report('  our stress', ourStress, '');
  report("  ForceAtlas2's stress", peerStress, '');
  report("  our stress against ForceAtlas2's", ourStress / peerStress, 'times', 1);
}
