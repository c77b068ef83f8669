import type { ChainMap } from '@/collab/document/records/chains';
import { closestPairs } from '@/collab/frames/chains';
import { counted, figure, spelled } from '@/compute/facts/words/numbers';
import { capitalise, listOf, textOf } from '@/compute/facts/words/phrase';
import type { Noun } from '@/compute/facts/story';

const PROPERTY = { one: 'property', many: 'properties' };
const OTHER_PAIR = { one: 'other pair', many: 'other pairs' };
const MOST_NAMED = 5;

interface Setting {
  noun: Noun;
  /** How many the resources were taken from. */
  among: number;
  columns: string[];
  hidden: number;
}

export function wordsFor(
  map: Omit<ChainMap, 'caption'>,
  { noun, among, columns, hidden }: Setting,
): { headline: string; caption: string } {
  const { resources, chains } = map;
  const count = resources.length;
  if (count === 0)
    return { headline: 'Nothing to compare yet', caption: `Add two or more ${noun.many} to see what they share.` };
  if (count === 1)
    return { headline: resources[0].label, caption: `Add another ${noun.one} to see what the two share.` };
  const who = capitalise(among > count ? `${spelled(count)} of ${figure(among)} ${noun.many}` : counted(count, noun));
  const unseen = hidden > 0 ? ` ${capitalise(counted(hidden, PROPERTY))} ${hidden === 1 ? 'is' : 'are'} hidden.` : '';
  if (chains.length === 0) {
    const where = columns.length > 0 && columns.length <= MOST_NAMED ? ` in ${textOf(listOf(columns))}` : '';
    return {
      headline: hidden > 0 ? 'No chain is shown' : 'Nothing in common',
      caption:
        hidden > 0 ? `${who}.${unseen}` : `${who} share no value${where}. Try other columns, or other ${noun.many}.`,
    };
  }
  const { pairs, shared } = closestPairs(map);
  const names = pairs[0].map((resource) => resources[resource].label).join(' and ');
  const ties =
    pairs.length > 1 ? `, as ${pairs.length === 2 ? 'does' : 'do'} ${counted(pairs.length - 1, OTHER_PAIR)}` : '';
  const most = count > 2 ? ` ${names} share ${spelled(shared)}${ties}.` : '';
  return {
    headline:
      count > 2 && pairs.length === 1
        ? `${names} have the most in common`
        : count === 2
          ? `What ${names} have in common`
          : `What links ${counted(count, noun)}`,
    caption: `${who}, with a line for ${chains.length === 1 ? 'the one property that is shared' : `each of ${figure(chains.length)} shared properties`}.${most}${unseen}`,
  };
}
