import { greedyCommunities } from '@/compute/communities/greedy';
import { modularity } from '@/compute/communities/modularity';
import { hasCorpus } from '@/tests/support/corpus';
import { costOf, reportCost, reportSpeedUp } from './cost';
import { report } from './figures';
import { corpusGraph } from './networks';
import { hasPython, pythonCost } from './peers/python';

if (hasCorpus && hasPython('networkx')) {
  const graph = await corpusGraph('power');
  const ours = await costOf(9, () => greedyCommunities(graph));
  const peer = pythonCost('networkx_greedy', 3, graph);
  const membership = new Int32Array(graph.nodeCount);
  for (const [community, members] of peer.result.entries()) for (const node of members) membership[node] = community;
  reportCost('power: greedy modularity, median of 9', ours);
  reportCost('  networkx, median of 3', peer);
  reportSpeedUp('  ours is', ours, peer, 10);
  report('  our modularity', modularity(graph, ours.result), '');
  report("  networkx's modularity", modularity(graph, membership), '');
}
