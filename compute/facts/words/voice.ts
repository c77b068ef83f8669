// The names and nouns of one poster.
import { cached } from '@/compute/cached';
import type { Partition } from '@/compute/communities/partition';
import type { Analysis } from '@/compute/facts/analysis';
import type { Scope, Selection } from '@/compute/facts/scope';
import { DEFAULT_VOCABULARY, type GivenName, type Vocabulary } from '@/compute/facts/story';
import type { Row, Table } from '@/compute/facts/table';
import { groupNoun, nameCommunities, withGivenNames, type CommunityName } from './community-names';
import { nameNodes } from './node-names';
import { listOf, say, textOf, type Phrase } from './phrase';

const LONGEST_LIST = 40;

/** One way to tell a fact. A poster uses each template once. */
export interface Wording {
  template: string;
  heading: Phrase;
  sentence: Phrase;
}

export interface Voice extends Vocabulary {
  analysis: Analysis;
  name(node: number): Phrase;
  communityNames(partition: Partition): CommunityName[];
  /** The name of the community that holds the node. */
  community(partition: Partition, node: number): Phrase;
  /** The communities that hold these nodes. Long names are folded into one: "the circles of A, B and C". */
  communities(partition: Partition, nodes: number[]): Phrase;
  /** The name of a row's node or community. */
  subject(table: Table, row: Row): Phrase;
  /** The same for a chart, where room is short. */
  label(table: Table, row: Row): string;
  /** "Valjean’s circle", "Valjean’s neighbours", "the network". */
  place(scope: Scope): Phrase;
  /** " in Valjean’s circle", with its leading space. Empty for the whole graph. */
  within(scope: Scope): Phrase;
}

export function createVoice(analysis: Analysis, vocabulary = DEFAULT_VOCABULARY, given: GivenName[] = []): Voice {
  const { ids } = analysis.dataset.nodes;
  const nameOf = nameNodes(analysis.dataset.nodes, vocabulary.node);
  const names = new Map<Partition, CommunityName[]>();

  function selectionName({ partition, community, around }: Selection): Phrase {
    if (around === null) return voice.community(partition, partition.communities[community][0]);
    const name = voice.name(around);
    const neighbors = nameOf(around).owns ? say`${name}’s neighbours` : say`the neighbours of ${name}`;
    if (partition.spec.method === 'components') return neighbors;
    return say`${neighbors} in ${voice.community(partition, around)}`;
  }

  const voice: Voice = {
    ...vocabulary,
    analysis,
    name: (node) => [{ text: nameOf(node).text, node: ids[node], verbatim: true }],
    communityNames: (partition) =>
      cached(names, partition, () =>
        withGivenNames(nameCommunities(analysis, partition, nameOf), analysis, partition, given),
      ),
    community(partition, node) {
      const { text, verbatim, namesake } = voice.communityNames(partition)[partition.membership[node]];
      return [{ text, verbatim, node: ids[namesake ?? node] }];
    },
    communities(partition, nodes) {
      const inFull = listOf(nodes.map((node) => voice.community(partition, node)));
      const namesakes = nodes.flatMap(
        (node) => voice.communityNames(partition)[partition.membership[node]].namesake ?? [],
      );
      if (nodes.length === 1 || namesakes.length < nodes.length || textOf(inFull).length <= LONGEST_LIST) return inFull;
      return say`the ${groupNoun(partition.spec).many} of ${listOf(namesakes.map(voice.name))}`;
    },
    subject: ({ grouping }, { node }) => (grouping ? voice.community(grouping.partition, node) : voice.name(node)),
    label({ grouping }, { node }) {
      return grouping
        ? voice.communityNames(grouping.partition)[grouping.partition.membership[node]].bare
        : nameOf(node).bare;
    },
    place({ selections }) {
      if (selections.length === 0) return say`the network`;
      const [{ partition }] = selections;
      if (selections.some((each) => each.around !== null || each.partition !== partition)) {
        return listOf(selections.map(selectionName));
      }
      return voice.communities(
        partition,
        selections.map(({ community }) => partition.communities[community][0]),
      );
    },
    within(scope) {
      if (scope.selections.length === 0) return [];
      return scope.selections[0].around === null ? say` in ${voice.place(scope)}` : say` among ${voice.place(scope)}`;
    },
  };
  return voice;
}

/** Wordings from pairs of heading and sentence, best first. */
export function templates(family: string, ...variants: [Phrase | string, Phrase][]): Wording[] {
  return variants.map(([heading, sentence], index) => ({
    template: `${family} ${index}`,
    heading: say`${heading}`,
    sentence,
  }));
}
