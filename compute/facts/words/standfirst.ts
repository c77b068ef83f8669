// The lines under the headline: the size of the network, and one figure that frames the topic.
import type { Partition } from '@/compute/communities/partition';
import { wholeScope } from '@/compute/facts/analysis';
import { attributeWords } from '@/compute/facts/attributes';
import { insideShare } from '@/compute/facts/narrative/alliances';
import type { Lead } from '@/compute/facts/narrative/skeleton';
import { countReached } from '@/compute/facts/scope';
import type { Row } from '@/compute/facts/table';
import { forEachEdge } from '@/compute/graph/simple-graph';
import { tiesBetween } from '@/compute/measures/ties-between';
import { sum } from '@/compute/numbers';
import { groupNoun } from './community-names';
import { shorten } from './node-names';
import { counted, percent, spelled } from './numbers';
import { say, type Phrase } from './phrase';
import type { Voice } from './voice';

export function standfirst(lead: Lead | null, partition: Partition, voice: Voice): Phrase {
  const { graph, dataset } = voice.analysis;
  const records = dataset.edges.source.filter((source, row) => source !== dataset.edges.target[row]).length;
  const mirrored = !dataset.directed && records === 2 * graph.edgeCount;
  const size = {
    nodes: counted(graph.nodeCount, voice.node),
    edges: counted(graph.edgeCount, voice.edge),
    note: records > graph.edgeCount && !mirrored ? ' (counting each linked pair once)' : '',
  };
  const plain = say`This network has ${size.nodes} and ${size.edges}${size.note}.`;
  const among = `Of the ${size.edges} among these ${size.nodes}${size.note}`;
  if (!lead || graph.edgeCount < 2) return plain;

  switch (lead.topic) {
    case 'key-players': {
      const few = concentration(voice);
      if (!few) return plain;
      return say`Just ${few.who} of these ${size.nodes} are involved in ${few.share} of the ${size.edges}${size.note}.`;
    }
    case 'neighbors':
      return say`${plain}${reach(lead.root.focus[0], voice)}`;
    case 'alliances':
      return say`${among}, ${loyalty(partition, voice)}.`;
    case 'hidden-ties': {
      const groups = counted(
        partition.communities.filter(({ length }) => length > 1).length,
        groupNoun(partition.spec),
      );
      const outside = 1 - insideShare(graph, partition);
      const share = `${outside > 0.005 && outside <= 1 / 3 ? 'only ' : ''}${percent(outside)}`;
      return say`These ${size.nodes} form ${groups}, and ${share} of their ${size.edges}${size.note} reach outside one.`;
    }
  }
}

/** How many edges touch the few best-connected nodes. Null where that is no more than any few would have. */
function concentration({ analysis }: Voice): { who: string; share: string } | null {
  const { graph } = analysis;
  const isLarge = graph.nodeCount >= 1000;
  const count = isLarge ? Math.floor(graph.nodeCount / 100) : graph.nodeCount >= 50 ? 5 : 3;
  const rows = analysis.table(wholeScope(analysis), null, 'degree')?.rows ?? [];
  const few = new Set(rows.slice(0, count).map((row) => row.node));
  let touched = 0;
  forEachEdge(graph, (low, high) => (touched += Number(few.has(low) || few.has(high))));

  const share = touched / graph.edgeCount;
  if (share === 1 || share < (2.5 * count) / graph.nodeCount) return null;
  return { who: isLarge ? '1%' : spelled(count), share: percent(share) };
}

function reach({ node, value }: Row, voice: Voice): Phrase {
  const others = voice.analysis.graph.nodeCount - 1;
  const near = countReached(voice.analysis.graph, node, 2) - 1;
  if (near === value) return [];
  const who = near === others ? `every other ${voice.node.one}` : `${spelled(near)} of the other ${spelled(others)}`;
  return say` Two steps from ${voice.name(node)} are enough to reach ${who}.`;
}

/** What stays inside the communities, and, for the opposition, what joins the two largest. */
function loyalty(partition: Partition, { analysis }: Voice): string {
  const { graph } = analysis;
  const { membership, communities, spec } = partition;
  const group = groupNoun(spec);
  const inside = insideShare(graph, partition);
  if (inside === 1) return `none leads from one ${group.one} to another`;

  const between = sum(tiesBetween(graph, membership, 0, 1)) / 2;
  const stay = `${percent(inside)} stay within one ${group.one}`;
  if (
    communities.length === 2 ||
    communities[1].length === communities[2].length ||
    between > Math.min(20, graph.edgeCount / 20)
  )
    return stay;
  const few = between === 0 ? 'none joins' : `just ${spelled(between)} ${between === 1 ? 'joins' : 'join'}`;
  return `${stay}, and ${few} the two largest`;
}

/** For the legend. */
export function groupingNote({ spec, communities }: Partition, { node }: Voice): string {
  if (communities.length < 2) return '';
  if (spec.method === 'attribute')
    return `Colours group the ${node.many} by ${shorten(attributeWords(spec.attribute))}.`;
  if (communities[0].length < 2) return '';
  if (spec.method === 'components') return `An island is a set of ${node.many} with no link to the rest.`;
  return `A circle is a set of ${node.many} that are linked more closely to one another than to the rest.`;
}
