// Our whole extraction against one step of it in the peers: personalised PageRank from one focus, without attributes.
import { extract } from '@/compute/extract/extract';
import { DEFAULT_EXTRACTION } from '@/compute/extract/request';
import { terrainOf } from '@/compute/extract/terrain';
import { createRandom } from '@/compute/random';
import { costOf, reportCost, reportSpeedUp } from './cost';
import { ATTACHED_ATTRIBUTES, attachedDataset } from './networks';
import { hasPython, pythonCost } from './peers/python';

const PEERS = [
  { name: 'networkx', needs: ['networkx', 'scipy'], target: 40 },
  { name: 'igraph', needs: ['igraph'], target: 2 },
].filter(({ needs }) => hasPython(...needs));

if (PEERS.length > 0) {
  const terrain = terrainOf(await attachedDataset(1_000_000));
  const { ids } = terrain.dataset.nodes;
  const random = createRandom(2);
  const extraction = (attributes: string[]) => () => {
    const focus = {
      id: ids[Math.floor(random() * ids.length)],
      interests: attributes.map((attribute) => ({ attribute })),
    };
    extract(terrain, { ...DEFAULT_EXTRACTION, foci: [focus] });
  };
  const byTies = await costOf(21, extraction([]));
  const byAttributes = await costOf(21, extraction(ATTACHED_ATTRIBUTES));
  reportCost('A million edges: extraction by ties alone, median of 21', byTies);
  reportCost('  with three attributes', byAttributes);
  for (const { name, target } of PEERS) {
    const peer = pythonCost(`${name}_pagerank`, 3, terrain.graph);
    reportCost(`${name}: PageRank alone, median of 3`, peer);
    reportSpeedUp('  ours by ties alone is', byTies, peer, target);
    reportSpeedUp('  ours with three attributes is', byAttributes, peer, target);
  }
}
