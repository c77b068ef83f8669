// Parsers for the values of flags that several commands have.
import { InvalidArgumentError } from 'commander';
import { LONGEST_NOUN, nounSchema } from '@/collab/document/records/poster';
import type { Noun } from '@/compute/facts/story';

/** For a flag that can be given several times. */
export function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export const repeated = repeatable(String);

export function parseCount(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 on.');
}

export function parseNoun(text: string): Noun {
  const [one, many = `${one}s`, ...more] = text.split(',').map((word) => word.trim());
  const noun = nounSchema.safeParse({ one, many }).data;
  if (noun && more.length === 0) return noun;
  throw new InvalidArgumentError(
    `Give a noun, or a noun and its plural such as "ally,allies". Each has 1 to ${LONGEST_NOUN} characters.`,
  );
}
