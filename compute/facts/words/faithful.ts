// Whether another wording of a text has kept its names and numbers. It errs on the side of saying no.

const UNITS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty';
const VALUES = new Map<string, string>([
  ...UNITS.split(' ').map((word, value): [string, string] => [word, String(value)]),
  ...['no', 'none'].map((word): [string, string] => [word, '0']),
]);
/** These have to stay as they are. */
const AMOUNTS =
  /^(thirty|forty|fifty|sixty|seventy|eighty|ninety|hundreds?|thousands?|millions?|billions?|trillions?|dozens?|half|twice|thrice|doubl(e[sd]?|ing)|tripl(e[sd]?|ing)|halv(e[sd]?|ing)|thirds?|quarters?)$/;
const TOKEN = /(?:(?<![\p{L}\p{N}])[−-])?\p{N}+(?:[.,:]\p{N}+)*%?|[\p{L}\p{M}]+/gu;

export interface Mention {
  name: string;
  start: number;
}

/** Where each name stands as words of its own. Of two that overlap, the longer counts. */
export function findNames(text: string, names: string[]): Mention[] {
  const escaped = [...new Set(names)]
    .filter((name) => name.trim() !== '')
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  if (escaped.length === 0) return [];
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${escaped.join('|')})(?![\\p{L}\\p{N}])`, 'gu');
  return Array.from(text.matchAll(pattern), ({ 0: name, index: start }) => ({ name, start }));
}

function withoutNames(text: string, mentions: Mention[]): string {
  return mentions.reduceRight(
    (rest, { name, start }) => `${rest.slice(0, start)}_${rest.slice(start + name.length)}`,
    text,
  );
}

function numbersIn(text: string): string[] {
  return (text.toLowerCase().match(TOKEN) ?? []).flatMap((token) => {
    if (/\p{N}/u.test(token)) return token.replace(/,(?=\d{3}(?!\d))/g, '').replace('-', '−');
    return VALUES.get(token) ?? (AMOUNTS.test(token) ? token : []);
  });
}

/** Capitalised words that start no sentence, which are likely to be names. */
const properWords = (text: string): string[] => text.match(/(?<=[^\s.!?:“"] +|[(–-])\p{Lu}[\p{L}\p{M}]*/gu) ?? [];

function difference(kind: string, before: string[], after: string[]): string | undefined {
  const missing = before.find((each) => !after.includes(each));
  if (missing !== undefined) return `it changed or left out the ${kind} “${missing}”`;
  const added = after.find((each) => !before.includes(each));
  if (added !== undefined) return `it brought in the ${kind} “${added}”`;
  return JSON.stringify(before) === JSON.stringify(after) ? undefined : `it moved or repeated a ${kind}`;
}

/**
 * What a proposal has altered, if anything. Names and numbers must keep their order too, or "from 20 to 45" could turn
 * round. `names` are those that the text could have, whether it has them or not.
 */
export function alterationIn(original: string, proposal: string, names: string[]): string | undefined {
  const [before, after] = [original, proposal].map((text) => {
    const mentions = findNames(text, names);
    const rest = withoutNames(text, mentions);
    return { rest, names: [...new Set(mentions.map(({ name }) => name))], numbers: numbersIn(rest) };
  });
  const lacking = (from: string, inText: string): string | undefined =>
    properWords(from).find((word) => findNames(inText, [word]).length === 0);
  const [lost, strange] = [lacking(before.rest, after.rest), lacking(after.rest, original)];
  return (
    difference('name', before.names, after.names) ??
    difference('number', before.numbers, after.numbers) ??
    difference('name', lost === undefined ? [] : [lost], strange === undefined ? [] : [strange])
  );
}
