import { expect, test } from 'vitest';
import { changedWords } from '@/collab/document/changed-words';

test.each([
  ['Ada has 1,204 ties, or 3.5%.', 'Ada has 1,210 ties, or 3.5%.', ['1,204']],
  ['Ada has 6 ties, Bo has 5.', 'Cy has 6 ties, Bo has 6.', ['Ada', '5']],
  ['Ada leads.', 'Ada now barely leads.', []],
  ['Ada now leads.', 'Ada leads.', ['now']],
  ['Ada leads.', '', ['Ada', 'leads', '.']],
])('in "%s" against "%s" the changes are %j', (sentence, other, changes) => {
  const words = changedWords(sentence, other);
  expect(words.map(({ text }) => text).join('')).toBe(sentence);
  expect(words.filter(({ changed, text }) => changed && text.trim()).map(({ text }) => text)).toEqual(changes);
});
