// The ranked table that a fact rests on, and each step from the graph to it.
import type { PartitionSpec } from '@/compute/communities/partition';
import { areTied, deviation, mean, sum } from '@/compute/numbers';
import { valuesOf, type Finding } from './evaluate';
import type { FactType } from './fact';
import { lookUp } from './glossary';
import { chiSquared } from './statistics/chi-squared';
import { shapiroWilk } from './statistics/shapiro-wilk';
import type { Row } from './table';
import { namesOfCommunities } from './words/framing';
import { measureWords } from './words/measure-words';
import { counted } from './words/numbers';
import { finish, textOf } from './words/phrase';
import type { Voice } from './words/voice';

export const MOST_PROOF_ROWS = 2500;

export interface ProofRow {
  /** Equal values share a place. */
  place: number;
  /** The node, or the community's leading member. */
  id: string;
  name: string;
  value: number;
  /** As a sentence would print it. */
  printed: string;
  isFocus: boolean;
}

export interface Proof {
  measure: string;
  steps: { title: string; text: string }[];
  /** The first rows, and then any focus that comes later. */
  rows: ProofRow[];
  total: number;
}

const exact = (value: number): string =>
  value.toLocaleString('en', Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
const chance = (p: number): string => (p < 0.0001 ? 'p < 0.0001' : `p = ${exact(p)}`);
const SURPRISE = 'above a power law fitted to the values that follow.';

const READINGS: Record<FactType, (finding: Finding, values: number[]) => string> = {
  extreme: () => `The first row is taken. It is the more interesting, the further it stands ${SURPRISE}`,
  rank: () => `The first three rows are taken. They are the more interesting, the further they stand ${SURPRISE}`,
  outlier: ({ focus, deviation: found }) =>
    `Its value, ${exact(focus[0].value)}, is set against ${exact(found?.neighborMean ?? 0)}, the mean over its ${found?.neighbors} neighbours with a value. The gap, as a share of the greater, is its interest.`,
  proportion: (_, values) =>
    `The first row has ${exact(values[0])} of a total of ${exact(sum(values))}. Twice that share, up to 1, is its interest.`,
  distribution: (_, values) =>
    `The values have a mean of ${exact(mean(values))}. Shapiro-Wilk’s test for a bell curve gives ${chance(shapiroWilk(values).p)}, and 1 − p is the interest.`,
  evenness: (_, values) =>
    `The counts vary by ${exact((100 * deviation(values)) / mean(values))}% of their mean, where up to 25% counts as even. A chi-squared test against equal counts gives ${chance(chiSquared(values).p)}, which is the interest.`,
};

function methodOf(spec: PartitionSpec): string {
  if (spec.method === 'attribute') return `Nodes are grouped by the column “${spec.attribute}”.`;
  if (spec.method === 'components') return 'The groups are the connected components of the network.';
  const method = spec.method === 'greedy' ? 'Clauset, Newman and Moore' : `Louvain, with seed ${spec.seed}`;
  return `The groups are found in the whole network by the method of ${method}.`;
}

function stepsOf(finding: Finding, voice: Voice): Proof['steps'] {
  const { fact, table } = finding;
  const { scope, grouping } = table;
  const size = `${counted(scope.graph.nodeCount, voice.node)} and ${counted(scope.graph.edgeCount, voice.edge)}`;
  const only = scope.selections.length > 0 ? ' Only edges within it count.' : '';
  const specs = [...fact.subgraph.filter(({ around }) => !around).map((filter) => filter.partition), fact.partition];
  const methods = new Set(specs.flatMap((spec) => (spec ? methodOf(spec) : [])));
  const floor = table.leastSize > 0 ? ` Groups of fewer than ${table.leastSize} are not compared.` : '';
  const sampled = table.estimated ? ' It is estimated from the routes of a sample of nodes.' : '';
  return [
    {
      title: 'The part',
      text: `${textOf(finish(voice.place(scope)))}: ${size}.${only} Loops are left out, and a linked pair counts once.`,
    },
    ...(methods.size > 0 ? [{ title: 'The groups', text: [...methods].join(' ') + floor }] : []),
    { title: 'The measure', text: lookUp(fact.measure, !!grouping).definition + sampled },
    { title: 'The fact', text: READINGS[fact.type](finding, valuesOf(table)) },
    {
      title: 'The score',
      text: `Impact ${exact(scope.impact)} (the part’s share of the network) × interest ${exact(fact.score / scope.impact)} = ${exact(fact.score)}.`,
    },
  ];
}

export function proofOf(finding: Finding, voice: Voice, mostRows: number): Proof {
  const { table, focus } = finding;
  const { ids, labels } = voice.analysis.dataset.nodes;
  const partition = table.grouping?.partition;
  const names = partition && namesOfCommunities(partition, voice);
  const nameOf = ({ node }: Row): string => (partition && names ? names[partition.membership[node]] : labels[node]);
  const { print } = measureWords(table, voice);

  const rows: ProofRow[] = [];
  let place = 0;
  for (const [index, row] of table.rows.entries()) {
    if (index === 0 || !areTied(row.value, table.rows[index - 1].value)) place = index + 1;
    const isFocus = focus.includes(row);
    if (index >= mostRows && !isFocus) continue;
    rows.push({ place, id: ids[row.node], name: nameOf(row), value: row.value, printed: print(row.value), isFocus });
  }
  return {
    measure: lookUp(table.measure, !!partition).label,
    steps: stepsOf(finding, voice),
    rows,
    total: table.rows.length,
  };
}
