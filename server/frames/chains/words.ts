import type { ChainMap } from '@/collab/document/records/chains';
import { closestPairs } from '@/collab/frames/chains';
import { counted, figure, spelled } from '@/compute/facts/words/numbers';
import { capitalise, listOf, textOf } from '@/compute/facts/words/phrase';
import type { Noun } from '@/compute/facts/story';

const PROPERTY = { one: 'property', many: 'properties' };
const NEIGHBOUR = { one: 'neighbour', many: 'neighbours' };
const OTHER_PAIR = { one: 'other pair', many: 'other pairs' };
const MOST_NAMED = 5;
const LONGEST_HEADLINE = 72;

interface Setting {
  noun: Noun;
  /** How many the resources were taken from. */
  among: number;
  /** The attributes that were compared, if they have names that say anything. */
  columns: string[];
  hidden: number;
  /** Only neighbours were compared, and they are of the resources' own kind. */
  byNeighbours: boolean;
}

export function wordsFor(
  map: Omit<ChainMap, 'caption'>,
  { noun, among, columns, hidden, byNeighbours }: Setting,
): { headline: string; caption: string } {
  const { resources, chains } = map;
  const count = resources.length;
  if (count === 0)
    return { headline: 'Nothing to compare yet', caption: `Add two or more ${noun.many} to see what they share.` };
  if (count === 1)
    return { headline: resources[0].label, caption: `Add another ${noun.one} to see what the two share.` };
  const who = capitalise(among > count ? `${spelled(count)} of ${figure(among)} ${noun.many}` : counted(count, noun));
  const property = byNeighbours ? NEIGHBOUR : PROPERTY;
  const unseen = hidden > 0 ? ` ${capitalise(counted(hidden, property))} ${hidden === 1 ? 'is' : 'are'} hidden.` : '';
  const where = columns.length > 0 && columns.length <= MOST_NAMED ? ` in ${textOf(listOf(columns))}` : '';
  if (chains.length === 0) {
    return {
      headline: hidden > 0 ? 'No chain is shown' : 'Nothing in common',
      caption:
        hidden > 0 ? `${who}.${unseen}` : `${who} share no value${where}. Try other columns, or other ${noun.many}.`,
    };
  }
  const { pairs, shared } = closestPairs(map);
  const [one, other] = pairs[0].map((resource) => resources[resource].label);
  const ties =
    pairs.length > 1 ? `, as ${pairs.length === 2 ? 'does' : 'do'} ${counted(pairs.length - 1, OTHER_PAIR)}` : '';
  const most = count > 2 ? ` ${one} and ${other} share ${spelled(shared)}${ties}.` : '';
  const finding =
    count === 2 ? `What ${one} and ${other} have in common` : `${one} and ${other} have the most in common`;
  const lines =
    chains.length === 1 ? `the one ${property.one}` : `each of the ${spelled(chains.length)} ${property.many}`;
  return {
    headline: pairs.length === 1 && finding.length <= LONGEST_HEADLINE ? finding : `What links ${counted(count, noun)}`,
    caption: `${who}, with a line for ${lines} that they share${where}.${most}${unseen}`,
  };
}
