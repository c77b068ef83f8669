// A community is named after its attribute value, the kind of node that fills it, or its leading member.
import type { Partition, PartitionSpec } from '@/compute/communities/partition';
import { leadersOf, type Analysis } from '@/compute/facts/analysis';
import { areWords, attributeWords, kinds } from '@/compute/facts/attributes';
import type { GivenName, Noun } from '@/compute/facts/story';
import { tally } from '@/compute/numbers';
import { shorten, tidy, type NodeName } from './node-names';

/** A kind names a community if it fills this much of it, and more than half of its kind are there. */
const DOMINANT_SHARE = 0.75;
/** "Cluster 6" reads as a name, where "value 6" does not. */
const NAMES_A_GROUP = /\b(group|class|cluster|community|team|club|district|division)$/i;

export interface CommunityName {
  text: string;
  /** Whether it starts with the user's own text. */
  verbatim: boolean;
  /** For a chart: without article and noun. */
  bare: string;
  /** The leading member, if the name is taken from it. */
  namesake: number | null;
}

export function groupNoun(spec: PartitionSpec): Noun {
  if (spec.method === 'attribute') return { one: 'group', many: 'groups' };
  return spec.method === 'components' ? { one: 'island', many: 'islands' } : { one: 'circle', many: 'circles' };
}

export function nameCommunities(
  analysis: Analysis,
  partition: Partition,
  nameOf: (node: number) => NodeName,
): CommunityName[] {
  const noun = groupNoun(partition.spec).one;
  const afterLeader = (leader: number): CommunityName => {
    const { text, bare, owns } = nameOf(leader);
    const attributive = /^“?(the|an?) /i.test(text) ? `the ${noun} around ${text}` : `the ${text} ${noun}`;
    return { text: owns ? `${text}’s ${noun}` : attributive, verbatim: owns, bare, namesake: leader };
  };
  const byLeader = leadersOf(analysis, partition).map(afterLeader);
  const { spec, values } = partition;
  const byValue =
    spec.method === 'attribute' && values ? afterValues(spec.attribute, values) : afterKinds(analysis, partition, noun);

  const uses = tally([...byLeader, ...byValue].flatMap((name) => name?.text ?? []));
  return byLeader.map((fallback, community) => {
    const name = byValue[community];
    return name && uses.get(name.text) === 1 ? name : fallback;
  });
}

/** The community that a name is for, or -1. A name outlives Louvain's seed, and not a change of method. */
export function communityNamed({ partition: spec, node }: GivenName, analysis: Analysis, partition: Partition): number {
  const kindOf = (each: PartitionSpec): string => (each.method === 'attribute' ? `by ${each.attribute}` : each.method);
  return kindOf(spec) === kindOf(partition.spec) ? (partition.membership[analysis.indexOf(node) ?? -1] ?? -1) : -1;
}

/** Where communities that were named apart have become one, the later name stands. */
export function withGivenNames(
  generated: CommunityName[],
  analysis: Analysis,
  partition: Partition,
  given: GivenName[],
): CommunityName[] {
  const names = new Map(given.map((each) => [communityNamed(each, analysis, partition), each.name]));
  return generated.map((fallback, community) => {
    const text = names.get(community);
    return text === undefined ? fallback : { text, verbatim: true, bare: text, namesake: null };
  });
}

function afterValues(attribute: string, values: string[]): CommunityName[] {
  const words = areWords(values);
  const field = shorten(attributeWords(attribute), 20);
  return values.map((value) => {
    const short = shorten(tidy(value));
    const code = /^-?[\d.]+$/.test(short) ? `${field} ${short}` : `${field} “${short}”`;
    const text = words ? `the “${short}” group` : NAMES_A_GROUP.test(field) ? code : `the group with ${code}`;
    return { text, verbatim: false, bare: words ? short : code, namesake: null };
  });
}

function afterKinds(analysis: Analysis, partition: Partition, noun: string): (CommunityName | undefined)[] {
  const sortings = kinds(analysis.dataset).map((attribute) => analysis.partition({ method: 'attribute', attribute }));
  return partition.communities.map((members) => {
    for (const { membership, communities, values = [] } of sortings) {
      const counts = new Map<number, number>();
      for (const node of members) counts.set(membership[node], (counts.get(membership[node]) ?? 0) + 1);
      for (const [kind, count] of counts) {
        if (kind < 0 || count < 3 || count < DOMINANT_SHARE * members.length) continue;
        if (2 * count <= communities[kind].length) continue;
        const bare = shorten(tidy(values[kind]));
        return { text: `the “${bare}” ${noun}`, verbatim: false, bare, namesake: null };
      }
    }
    return undefined;
  });
}
