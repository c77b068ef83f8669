// A panel's caption. Characters of whom a clause says the same share it. DG Comics, section 5.2.1.
import { cached } from '@/compute/cached';
import type { Span as Words } from '@/compute/facts/annotation';
import type { Noun } from '@/compute/facts/story';
import { counted, figure, spelled } from '@/compute/facts/words/numbers';
import { finish, listOf, say, type Phrase } from '@/compute/facts/words/phrase';
import { halvesOf, type Era } from './characters';
import type { Claims } from './claims';
import { during, endName, spanName } from './time-words';

/** Two longer names of halves would be most of a caption. */
const LONGEST_HALF = 14;

export interface Narrator {
  labels: string[];
  /** What a neighbour is. */
  noun: Noun;
  name: (node: number) => Phrase;
}

function groupsOf(all: Claims[], keyOf: (claims: Claims) => unknown): Claims[][] {
  const groups = new Map<string, Claims[]>();
  for (const claims of all) cached(groups, JSON.stringify(keyOf(claims)), () => []).push(claims);
  return [...groups.values()];
}

const namesOf = (group: Claims[], { name }: Narrator): Phrase => listOf(group.map(({ character }) => name(character)));

/** "A rises", "A and B each rise". */
function doing(group: Claims[], narrator: Narrator, verb: string): Phrase {
  const inflected = group.length > 1 ? `each ${verb}` : verb === 'have' ? 'has' : `${verb}s`;
  return say`${namesOf(group, narrator)} ${inflected}`;
}

function when(era: Era, { labels }: Narrator): string {
  if (era.split === undefined) return during(labels, era);
  const [earlier, later] = halvesOf(era).map((half) => spanName(labels, half));
  const isShort = Math.max(earlier.length, later.length) <= LONGEST_HALF;
  return isShort ? `from ${earlier} to ${later}` : `after ${endName(labels, era.split - 1)}`;
}

const inAll = (isAddedUp: boolean): string => (isAddedUp ? ' in all' : '');

/** To follow the summary, without saying its numbers again. Those who stay are named where they are the most. */
function turnover({ before, after, fates: { added, removed, kept } }: Claims): Phrase | string {
  if (before === 0) return added === 1 ? 'a newcomer' : 'each a newcomer';
  if (after === 0) return removed === 1 ? 'losing that one' : 'losing them all';
  if (added + removed === 0) return 'with none gained or lost';
  const counts = { keeping: kept > Math.max(added, removed) ? kept : 0, gaining: added, losing: removed };
  return listOf(Object.entries(counts).flatMap(([verb, count]) => (count > 0 ? `${verb} ${spelled(count)}` : [])));
}

function summary(group: Claims[], era: Era, narrator: Narrator): Phrase {
  const [claims] = group;
  const { before, after, addedUp } = claims;
  const had = counted(before, narrator.noun);
  if (era.split === undefined || before + after === 0) return say`${doing(group, narrator, 'have')} ${had}`;
  if (before === after) {
    const level = addedUp.includes(true)
      ? say`${doing(group, narrator, 'stay')} at ${had} in all`
      : say`${doing(group, narrator, 'hold')} steady at ${had}`;
    return say`${level}, ${turnover(claims)}`;
  }
  const verb = doing(group, narrator, after > before ? 'rise' : 'fall');
  const has = after === 0 ? 'none' : spelled(after);
  return say`${verb} from ${had}${inAll(addedUp[0])} to ${has}${inAll(addedUp[1])}, ${turnover(claims)}`;
}

function fateOf({ before, after }: NonNullable<Claims['tie']>): string {
  if (before === undefined) return 'begins';
  if (after === undefined) return 'ends';
  const verb = before * after < 0 ? 'turns' : Math.abs(after) > Math.abs(before) ? 'strengthens' : 'weakens';
  return figure(before) === figure(after) ? `${verb} slightly` : `${verb} from ${figure(before)} to ${figure(after)}`;
}

function relationships(all: Claims[], narrator: Narrator): Phrase[] {
  const tied = all.filter(({ tie }) => tie);
  const groups = groupsOf(tied, ({ tie }) => tie && [tie.node, tie.equalled, tie.changed && fateOf(tie)]);
  const told = new Set<string>();
  return groups.flatMap((group) => {
    const [{ tie, character }] = group;
    if (!tie) return [];
    // Two main characters may each have the other as their answer.
    if (group.length === 1 && told.has(`${tie.node} ${character}`)) return [];
    for (const each of group) told.add(`${each.character} ${tie.node}`);
    const whose =
      group.length === all.length ? (all.length > 1 ? 'for each, ' : '') : say`for ${namesOf(group, narrator)}, `;
    const partner = narrator.name(tie.node);
    if (tie.changed) {
      const lead = tie.equalled ? 'among the biggest changes' : 'the biggest change';
      return [say`${whose}${lead}: the tie with ${partner} ${fateOf(tie)}`];
    }
    return [say`${whose}${tie.equalled ? 'no tie is stronger than that' : 'the strongest tie is'} with ${partner}`];
  });
}

/** `tied` is how many nodes had an equal right to lead. */
export function writeCaption(all: Claims[], era: Era, tied: number, narrator: Narrator): Words[] {
  const alike = groupsOf(all, ({ fates, addedUp }) => [fates, addedUp]);
  const [first, ...rest] = alike.map((group) => summary(group, era, narrator));
  if (!first) return finish(say`${during(narrator.labels, era)}, nothing is connected.`);
  const others = tied - all.length;
  const company = others > 0 ? ` with ${counted(others, { one: 'other', many: 'others' })}` : '';
  const isAlone = all.every(({ before, after }) => before + after === 0);
  const sentences = [
    say`${isAlone ? during(narrator.labels, era) : when(era, narrator)}, ${first}`,
    ...rest,
    ...(tied > 1 ? [say`they share the lead${company}`] : []),
    ...relationships(all, narrator),
  ];
  const spaced = sentences.flatMap((sentence, index) => [
    ...(index > 0 ? [{ text: ' ' }] : []),
    ...finish(say`${sentence}.`),
  ]);
  return finish(spaced.map((span) => ({ ...span, verbatim: true })));
}
