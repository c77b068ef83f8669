// A panel's caption. Characters of whom a clause says the same share it. DG Comics, section 5.2.1.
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
  for (const claims of all) {
    const key = JSON.stringify(keyOf(claims));
    groups.set(key, [...(groups.get(key) ?? []), claims]);
  }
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

function summary(group: Claims[], era: Era, narrator: Narrator): Phrase {
  const [{ before, after }] = group;
  const had = counted(before, narrator.noun);
  if (era.split === undefined || before + after === 0) return say`${doing(group, narrator, 'have')} ${had}`;
  if (before === after) return say`${doing(group, narrator, 'hold')} steady at ${had}`;
  const verb = doing(group, narrator, after > before ? 'rise' : 'fall');
  return say`${verb} from ${had} to ${after === 0 ? 'none' : spelled(after)}`;
}

const MAJOR = { added: ['gain', 'gaining'], removed: ['lose', 'losing'], kept: ['keep', 'keeping'] };

const hasMajor = ({ before, after }: Claims, era: Era): boolean => era.split !== undefined && before + after > 0;

/** To follow the summary, without saying its number again. */
function majorAside({ before, after, major: { change, count } }: Claims): string {
  if (before === 0) return count === 1 ? 'a newcomer' : 'all newcomers';
  if (after === 0) return count === 1 ? 'losing that one' : 'losing them all';
  const isUnchanged = change === 'kept' && count === before && count === after;
  return isUnchanged ? 'the same as before' : `${MAJOR[change][1]} ${spelled(count)}`;
}

function summaries(all: Claims[], era: Era, narrator: Narrator): Phrase[] {
  const groups = groupsOf(all, ({ before, after }) => [before, after]);
  const majors = groupsOf(
    all.filter((claims) => hasMajor(claims, era)),
    ({ major }) => major,
  );
  const joined = new Set<Claims[]>();
  const sentences = groups.map((group) => {
    const own = majors.find((each) => each.length === group.length && each.every((claims) => group.includes(claims)));
    if (!own) return summary(group, era, narrator);
    joined.add(own);
    return say`${summary(group, era, narrator)}, ${majorAside(own[0])}`;
  });
  const apart = majors
    .filter((group) => !joined.has(group))
    .map((group) => say`${doing(group, narrator, MAJOR[group[0].major.change][0])} ${spelled(group[0].major.count)}`);
  return [...sentences, ...apart];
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
  const [first, ...rest] = summaries(all, era, narrator);
  if (!first) return finish(say`${during(narrator.labels, era)}, nothing is connected.`);
  const others = tied - all.length;
  const company = others > 0 ? ` with ${counted(others, { one: 'other', many: 'others' })}` : '';
  const sentences = [
    say`${when(era, narrator)}, ${first}`,
    ...rest,
    ...(tied > 1 ? [say`they tie for the main part${company}`] : []),
    ...relationships(all, narrator),
  ];
  const spaced = sentences.flatMap((sentence, index) => [
    ...(index > 0 ? [{ text: ' ' }] : []),
    ...finish(say`${sentence}.`),
  ]);
  return finish(spaced.map((span) => ({ ...span, verbatim: true })));
}
