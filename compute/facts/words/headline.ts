// The headline says what the root fact shows, and no more.
import type { Finding } from '@/compute/facts/evaluate';
import type { Grouping } from '@/compute/facts/grouping';
import type { Lead } from '@/compute/facts/narrative/skeleton';
import { countReached } from '@/compute/facts/scope';
import { DEFAULT_VOCABULARY } from '@/compute/facts/story';
import { tiedWith } from '@/compute/facts/table';
import { sum } from '@/compute/numbers';
import { crossingsOf } from './bridge';
import { groupNoun } from './community-names';
import { averageOf, measureWords } from './measure-words';
import { counted, percent, spelled, times } from './numbers';
import { say, textOf, type Phrase } from './phrase';
import { tiedNames } from './rank';
import type { Voice } from './voice';

const LONGEST = 62;
const BY_FAR = 1.5;
const NARROWLY = 1.1;

export function headline({ topic, root }: Lead, voice: Voice): Phrase {
  const { grouping } = root.table;
  const aboutNode = topic === 'hidden-ties' ? hiddenTie : topic === 'neighbors' ? centre : keyPlayer;
  const options = grouping ? alliance(root, grouping, voice) : aboutNode(root, voice);
  return options.find((option) => textOf(option).length <= LONGEST) ?? options[options.length - 1];
}

/** "all characters", but "the network" rather than "all nodes". */
function everyone({ node }: Voice): string {
  return node.many === DEFAULT_VOCABULARY.node.many ? 'the network' : `all ${node.many}`;
}

function keyPlayer({ table, focus }: Finding, voice: Voice): Phrase[] {
  const where = voice.within(table.scope);
  const { most } = measureWords(table, voice);
  const tied = tiedWith(table, focus[0]);
  if (tied.length > 1) {
    return [
      say`${tiedNames(table, tied, voice)} tie for ${most}${where}`,
      say`${spelled(tied.length)} ${voice.node.many} tie for ${most}${where}`,
    ];
  }
  const name = voice.name(focus[0].node);
  if (table.estimated) return [say`${name} appears to have ${most}${where}`];
  if (table.measure === 'degree' && focus[0].value === table.rows.length - 1) {
    return [say`${name} is linked to every other ${voice.node.one}${where}`];
  }

  const byFar = focus[0].value >= BY_FAR * table.rows[1].value && table.rows[1].value > 0 ? 'by far ' : '';
  const margin = focus[0].value < NARROWLY * table.rows[1].value ? 'narrowly ' : byFar;
  const hub = where.length > 0 ? 'biggest hub' : 'network’s biggest hub';
  const noun = voice.node.one === DEFAULT_VOCABULARY.node.one ? hub : `best-connected ${voice.node.one}`;
  switch (table.attribute ? '' : table.measure) {
    case 'degree':
      return [say`${name} is ${margin}the ${noun}${where}`, say`${name} is the best connected${where}`];
    case 'betweenness':
      return [
        say`${name} is the main crossroads of ${voice.place(table.scope)}`,
        say`${name} is the main crossroads${where}`,
      ];
    case 'weightedDegree':
      return [say`${name} ${byFar ? '' : margin}carries ${byFar}the most weight${where}`];
    case 'closeness':
      return [say`${name} sits closest to the rest${where}`];
    case 'eigenvector':
      return [say`${name} has the most influence${where}`];
    case 'pagerank':
      return [say`paths${where} lead most often to ${name}`];
    default:
      return [say`${name} has ${byFar}${most}${where}`, say`${name} has ${most}${where}`];
  }
}

function hiddenTie({ table, focus }: Finding, voice: Voice): Phrase[] {
  const groups = groupNoun(table.scope.selections[0].partition.spec).many;
  const total = crossingsOf(table);
  const tied = tiedWith(table, focus[0]);
  const names = tiedNames(table, tied, voice);
  if (total === 1) {
    return [say`only ${names} link their two ${groups}`, say`a single ${voice.edge.one} joins two ${groups}`];
  }
  if (tied.length > 1) {
    return [say`${names} do most to link two ${groups}`, say`two ${voice.node.many} do most to link two ${groups}`];
  }
  if (focus[0].value >= 3 && 3 * focus[0].value >= 2 * total) return [say`${names} holds two ${groups} together`];
  return [say`${names} is the main bridge between two ${groups}`, say`${names} bridges two ${groups}`];
}

function centre({ table, focus, deviation }: Finding, voice: Voice): Phrase[] {
  const [{ node, value }] = focus;
  const name = voice.name(node);
  const share = value / (table.rows.length - 1);
  if (share === 1) return [say`${name} is linked to every other ${voice.node.one}`];
  if (share >= 0.2 && value >= 5) {
    return [
      say`${name} is one step from ${percent(share)} of all other ${voice.node.many}`,
      say`${name} is one step from ${percent(share)} of the rest`,
    ];
  }
  if (deviation && deviation.neighborMean >= 2 * value) return [say`${name} keeps well-connected company`];
  // A bare count is no finding, so it is set against the network where that says something.
  const nearby = (countReached(table.scope.graph, node, 2) - 1) / (table.rows.length - 1);
  if (nearby >= 0.4 && nearby > share && table.rows.length >= 20) {
    return [say`${name} is within two steps of ${percent(nearby)} of the rest`];
  }
  const overAverage = value / averageOf(table);
  if (overAverage >= 2) {
    return [
      say`${name} has ${times(overAverage)} the average number of ${voice.edge.many}`,
      say`${name} has ${times(overAverage)} the usual ${voice.edge.many}`,
    ];
  }
  return [
    say`${name} is one step from ${spelled(value)} other ${voice.node.many}`,
    say`${name} has ${counted(value, voice.edge)}`,
  ].slice(value < 3 ? 1 : 0);
}

function alliance({ table, focus }: Finding, grouping: Grouping, voice: Voice): Phrase[] {
  const group = groupNoun(grouping.partition.spec);
  const name = voice.subject(table, focus[0]);
  // Small communities were not compared, and a headline has no room to say so.
  if (table.measure === 'density') {
    if (focus[0].value === 1)
      return [say`in ${name}, every member is linked to every other`, say`${name} is fully linked`];
    return [say`${percent(focus[0].value)} of the pairs in ${name} are linked`];
  }
  if (table.measure === 'separability') {
    return [say`${name} keeps largely to itself`];
  }

  const sizes = table.rows.map(({ value }) => value);
  const shareOf = (count: number): number => sum(sizes.slice(0, count)) / table.scope.nodes.length;
  if (shareOf(1) > 0.6) return [say`one ${group.one} holds ${percent(shareOf(1))} of ${everyone(voice)}`];
  if (sizes.length <= 3 && shareOf(3) === 1)
    return [say`the network splits into ${spelled(sizes.length)} ${group.many}`];
  const count = shareOf(2) >= 0.75 ? 2 : 3;
  if (shareOf(count) >= 0.5)
    return [say`${spelled(count)} ${group.many} hold ${percent(shareOf(count))} of ${everyone(voice)}`];
  const ceiling = Math.ceil((100 * sizes[0]) / table.scope.nodes.length);
  return [say`no ${group.one} holds more than ${percent(ceiling / 100)} of ${everyone(voice)}`];
}
