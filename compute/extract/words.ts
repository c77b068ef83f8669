// Texts as the words by which they are matched.
import { distance } from 'fastest-levenshtein';
import { fold } from '@/compute/match';

const STOP_WORDS = new Set('a an and as at by de for from in into is of on or the to via with'.split(' '));
/** Scripts without spaces are matched character by character. */
const WORD =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|(?:(?![\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])[\p{L}\p{N}])+/gu;
const PLAIN = /^[ -~]*$/;

/** Without case, accents or spare spaces. */
export const exactForm = (text: string): string =>
  (PLAIN.test(text) ? text.toLowerCase().trim() : fold(text)).replace(/\s+/g, ' ');

/** Each once, from a text in its exact form. */
export const wordsIn = (form: string): string[] => [...new Set(form.match(PLAIN.test(form) ? /[a-z0-9]+/g : WORD))];

/** A text of nothing but stop words keeps them. */
export function tellingWords(form: string): string[] {
  const words = wordsIn(form);
  const telling = words.filter((word) => !STOP_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

/** How many letters another spelling may differ by. A number has no other spelling. */
export const slackOf = (word: string): number => (/\d/.test(word) || word.length < 5 ? 0 : word.length < 9 ? 1 : 2);

export function isNearSpelling(word: string, other: string): boolean {
  const slack = slackOf(word);
  return Math.abs(word.length - other.length) <= slack && Math.min(slack, slackOf(other)) >= distance(word, other);
}
