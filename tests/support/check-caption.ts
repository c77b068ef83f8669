// Reads a caption as a person would, and checks each claim against the raw rows. It shares no code with the product.
import { expect } from 'vitest';
import type { Contact } from './comics';

const WORDS = 'no one two three four five six seven eight nine'.split(' ');
const numberOf = (word: string) =>
  word === 'none' ? 0 : WORDS.includes(word) ? WORDS.indexOf(word) : Number(word.replace(/,/g, ''));
const NAMES = String.raw`(@\d+(?:(?:, | and )@\d+)*)`;

type Years = [from: number, to: number];
const yearsOf = (text: string) => [text.split('–')[0], text.split('–').at(-1)].map(Number) as Years;

/** For each node, each neighbour's mean weight over the years that have the link. */
function circles(contacts: Contact[], [from, to]: Years) {
  const sums = new Map<string, Map<string, { sum: number; years: Set<number> }>>();
  for (const [source, target, year, weight = 1] of contacts.filter(
    (contact) => contact[2] >= from && contact[2] <= to,
  )) {
    for (const [one, other] of [
      [source, target],
      [target, source],
    ]) {
      const circle = sums.get(one) ?? sums.set(one, new Map()).get(one)!;
      const { sum, years } = circle.get(other) ?? { sum: 0, years: new Set<number>() };
      circle.set(other, { sum: sum + weight, years: years.add(year) });
    }
  }
  const of = (node: string) =>
    new Map([...(sums.get(node) ?? [])].map(([other, { sum, years }]) => [other, sum / years.size]));
  return { of, nodes: [...sums.keys()] };
}

interface Told {
  from: string;
  to: string;
  main: string[];
  added: string[];
  removed: string[];
  texts: { caption?: { text: string; node?: string }[] };
}

/** `isFollowed` where the main character was asked for, and not found. */
export function checkCaption(contacts: Contact[], panel: Told, isFollowed = false) {
  const named: string[] = [];
  const text = panel.texts
    .caption!.map(({ text, node }) => (node === undefined ? text : `@${named.push(node) - 1}`))
    .join('');
  const who = (list: string) => [...list.matchAll(/@(\d+)/g)].map(([, index]) => named[Number(index)]);
  const [, when, rest] =
    /^(In \d+(?:–\d+)?|From \d+(?:–\d+)? to \d+(?:–\d+)?), (.*)\.$/.exec(text) ?? expect.fail(`No time in: ${text}`);
  const [earlier, later = earlier] = when.match(/\d+(–\d+)?/g)!.map(yearsOf);
  expect([earlier[0], later[1]], text).toEqual([Number(panel.from), Number(panel.to)]);
  if (later !== earlier) expect(later[0], text).toBe(earlier[1] + 1);
  const [before, after, whole] = [earlier, later, [earlier[0], later[1]] as Years].map((years) =>
    circles(contacts, years),
  );
  if (rest === 'nothing is connected') return expect(whole.nodes, text).toEqual([]);

  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const weights = (node: string) =>
    [...whole.of(node).keys()].map((other) => ({
      other,
      was: before.of(node).get(other) ?? 0,
      is: after.of(node).get(other) ?? 0,
    }));
  const change = (node: string) => sum(weights(node).map(({ was, is }) => 1 - Math.min(was, is) / Math.max(was, is)));
  const changes = new Map(whole.nodes.map((node) => [node, change(node)]));
  const scores = [...changes.values()].some((score) => score > 1e-9)
    ? changes
    : new Map(whole.nodes.map((node) => [node, sum([...whole.of(node).values()])]));
  const best = Math.max(...scores.values());
  const leaders = whole.nodes.filter((node) => scores.get(node)! > best - 1e-9);
  if (!isFollowed) {
    expect(leaders, text).toEqual(expect.arrayContaining(panel.main));
    expect(panel.main, text).toHaveLength(Math.min(leaders.length, 3));
    expect(rest.includes('They share the lead'), text).toBe(leaders.length > 1);
  }
  const [then, now] = [before, after].map(
    (half) =>
      new Set(panel.main.flatMap((node) => [...half.of(node).keys()]).filter((node) => !panel.main.includes(node))),
  );
  expect(panel.added.toSorted()).toEqual([...now].filter((node) => !then.has(node)).sort());
  expect(panel.removed.toSorted()).toEqual([...then].filter((node) => !now.has(node)).sort());

  function checkTurnover(node: string, aside: string) {
    const all = weights(node);
    const [gaining, losing] = [all.filter(({ was }) => !was).length, all.filter(({ is }) => !is).length];
    const keeping = all.length - gaining - losing;
    told.turnover.push(node);
    if (aside === (all.length === 1 ? 'a newcomer' : 'each a newcomer')) return expect(gaining, text).toBe(all.length);
    if (aside === (all.length === 1 ? 'losing that one' : 'losing them all'))
      return expect(losing, text).toBe(all.length);
    if (aside === 'with none gained or lost') return expect(keeping, text).toBe(all.length);
    const said = aside.split(/, | and /).map((part) => part.split(' '));
    expect(Object.fromEntries(said.map(([verb, count]) => [verb, numberOf(count)])), text).toEqual({
      ...(keeping > Math.max(gaining, losing) && { keeping }),
      ...(gaining > 0 && { gaining }),
      ...(losing > 0 && { losing }),
    });
  }
  /** Whether no single year has all the neighbours that the years have together. */
  const isAddedUp = (node: string, [from, to]: Years, count: number) =>
    Array.from({ length: to - from + 1 }, (_, step) => from + step).every(
      (year) =>
        circles(
          contacts.filter((row) => row[0] === node || row[1] === node),
          [year, year],
        ).of(node).size < count,
    );
  /** `inAll` is said of each half, or of both together. */
  function checkSummary(list: string, had: number, has: number, inAll: boolean | boolean[], aside?: string) {
    for (const node of who(list)) {
      expect([before.of(node).size, after.of(node).size], text).toEqual([had, has]);
      const addedUp = [isAddedUp(node, earlier, had), isAddedUp(node, later, has)];
      expect(Array.isArray(inAll) ? addedUp : addedUp.includes(true), text).toEqual(inAll);
      told.summary.push(node);
      if (aside) checkTurnover(node, aside);
    }
  }
  function checkTie(list: string | undefined, partner: string, isTied: boolean, fate?: string) {
    for (const node of list ? who(list) : panel.main) {
      const sizeOf = ({ was, is }: { was: number; is: number }) => (fate ? Math.abs(is - was) : is);
      const most = Math.max(...weights(node).map(sizeOf));
      const leading = weights(node).filter((tie) => sizeOf(tie) > most - 1e-9);
      const { was, is } =
        leading.find(({ other }) => other === who(partner)[0]) ?? expect.fail(`Not the leading tie: ${text}`);
      expect(leading.length > 1, text).toBe(isTied);
      told.tie.push(node, ...who(partner));
      if (!fate) expect(change(node), text).toBeLessThan(1e-9);
      else expect(fate.split(' ')[0], text).toBe(!was ? 'begins' : !is ? 'ends' : is > was ? 'strengthens' : 'weakens');
      const [, from, to] = / from (\S+) to (\S+)$/.exec(fate ?? '') ?? [];
      if (from)
        expect(Math.max(Math.abs(numberOf(from) - was), Math.abs(numberOf(to) - is)), text).toBeLessThanOrEqual(
          Math.max(was, is) < 100 ? 0.051 : 0.5,
        );
    }
  }

  const told = { summary: [] as string[], turnover: [] as string[], tie: [] as string[] };
  const WHOSE = `(?:For (?:each|${NAMES}), )?`;
  const readings: [string, (...parts: string[]) => void][] = [
    [
      `${NAMES} (?:has|each have) (\\w+) connections?`,
      (list, count) => checkSummary(list, numberOf(count), numberOf(count), false),
    ],
    [
      `${NAMES} (?:(?:holds|each hold) steady|stays|each stay) at (\\w+) connections?( in all)?, (.*)`,
      (list, count, inAll, aside) => checkSummary(list, numberOf(count), numberOf(count), Boolean(inAll), aside),
    ],
    [
      `${NAMES} (?:each )?(rise|fall)s? from (\\w+) connections?( in all)? to (\\w+)( in all)?, (.*)`,
      (list, verb, had, hadInAll, has, hasInAll, aside) => {
        expect(verb, text).toBe(numberOf(has) > numberOf(had) ? 'rise' : 'fall');
        checkSummary(list, numberOf(had), numberOf(has), [hadInAll, hasInAll].map(Boolean), aside);
      },
    ],
    [
      'They share the lead(?: with (\\w+) others?)?',
      (others = 'no') => expect(numberOf(others), text).toBe(leaders.length - panel.main.length),
    ],
    [
      `${WHOSE}(the biggest change|among the biggest changes): the tie with (@\\d+) (.*)`,
      (list, lead, partner, fate) => checkTie(list, partner, /among/i.test(lead), fate),
    ],
    [
      `${WHOSE}(the strongest tie is|no tie is stronger than that) with (@\\d+)`,
      (list, lead, partner) => checkTie(list, partner, /^no/i.test(lead)),
    ],
  ];
  for (const sentence of rest.split('. ')) {
    const [pattern, check] =
      readings.find(([each]) => new RegExp(`^${each}$`, 'i').test(sentence)) ??
      expect.fail(`Not understood: ${sentence}`);
    check(...new RegExp(`^${pattern}$`, 'i').exec(sentence)!.slice(1));
  }
  const linked = panel.main.filter((node) => whole.of(node).size > 0);
  expect(told.summary.sort(), text).toEqual(panel.main.toSorted());
  expect(told.turnover.sort(), text).toEqual(later === earlier ? [] : linked.toSorted());
  expect(told.tie, text).toEqual(expect.arrayContaining(linked));
}
