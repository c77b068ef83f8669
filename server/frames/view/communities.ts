import type { View } from '@/collab/document/records/view';
import { defaultPartitionSpec } from '@/compute/communities/find-partition';
import type { Analysis } from '@/compute/facts/analysis';
import { DEFAULT_VOCABULARY } from '@/compute/facts/story';
import { nameCommunities } from '@/compute/facts/words/community-names';
import { nameNodes } from '@/compute/facts/words/node-names';
import { capitalise } from '@/compute/facts/words/phrase';
import { matchCommunities } from './match-communities';

/** The nodes of any others are drawn as belonging to none. */
const MOST_COMMUNITIES = 24;

/** A community's place decides its colour. So each takes the place of the earlier one that it shares most nodes with. */
function inEarlierOrder(communities: number[], own: number[], earlier: number[]): number[] {
  const heirs = matchCommunities(
    own.map((community) => (communities.includes(community) ? community : -1)),
    earlier,
  );
  const places = communities.map((_, place) => [...heirs].find(([, ancestor]) => ancestor === place)?.[0] ?? -1);
  const left = communities.filter((community) => !places.includes(community));
  return places.map((community) => (community < 0 ? (left.shift() ?? -1) : community));
}

export function drawnCommunities(
  analysis: Analysis,
  nodes: Int32Array,
  { seed, previous }: { seed: number; previous?: Pick<View, 'ids' | 'membership'> },
): Pick<View, 'membership' | 'communities'> & { count: number } {
  if (nodes.length === 0) return { membership: new Int32Array(0), communities: [], count: 0 };
  const { dataset, graph } = analysis;
  const partition = analysis.partition(defaultPartitionSpec(graph, seed));
  const own = Array.from(nodes, (node) => partition.membership[node]);
  const sizeOf = (community: number): number => partition.communities[community].length;
  const largest = [...new Set(own)]
    .filter((community) => sizeOf(community) > 1)
    .sort((a, b) => a - b)
    .slice(0, MOST_COMMUNITIES);

  const before = new Map(previous?.ids.map((id, node) => [id, previous.membership[node]]));
  const drawn = inEarlierOrder(
    largest,
    own,
    Array.from(nodes, (node) => before.get(dataset.nodes.ids[node]) ?? -1),
  );
  const names = nameCommunities(analysis, partition, nameNodes(dataset.nodes, DEFAULT_VOCABULARY.node));
  const nameOf = ({ text, verbatim }: (typeof names)[number]): string => (verbatim ? text : capitalise(text));
  return {
    membership: Int32Array.from(own, (community) => drawn.indexOf(community)),
    communities: drawn.map((community) => ({ name: nameOf(names[community]), size: sizeOf(community) })),
    count: partition.communities.length,
  };
}
