import { stressLayout, stressOf } from '@/compute/layout/stress';
import { hasCorpus } from '@/tests/support/corpus';
import { costOf, reportCost, reportSpeedUp } from './cost';
import { report } from './figures';
import { corpusGraph } from './networks';
import { hasNeato, neatoLayout } from './peers/neato';

const TARGETS = [
  ['asoiaf-all', 50],
  ['power', 150],
] as const;

if (hasCorpus && hasNeato()) {
  for (const [name, target] of TARGETS) {
    const graph = await corpusGraph(name);
    const ours = await costOf(9, () => stressLayout(graph, { seed: 1 }));
    const peer = neatoLayout(graph);
    const [ourStress, peerStress] = [ours, peer].map(({ result }) => stressOf(graph, result));
    reportCost(`${name}: stress layout, median of 9`, ours);
    reportCost('  neato', peer);
    reportSpeedUp('  ours is', ours, peer, target);
    report('  our stress', ourStress, '');
    report("  neato's stress", peerStress, '');
    report("  our stress against neato's", ourStress / peerStress, 'times', 1.03);
  }
}
