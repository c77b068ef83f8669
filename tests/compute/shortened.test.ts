import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCell } from '@/compute/edits/cell-text';
import { quote } from '@/compute/formats/messages';
import { firstCharacters, withEllipsis } from '@/compute/shortened';

test('takes whole characters, however many code units each has', () => {
  const characters = fc.array(fc.constantFrom('a', 'é', '😀', '𠮷'), { maxLength: 12 });
  fc.assert(
    fc.property(characters, fc.nat(14), (all, most) => {
      const kept = all.slice(0, most).join('');
      expect(firstCharacters(all.join(''), most)).toBe(kept);
      expect(withEllipsis(all.join(''), most)).toBe(all.length > most ? `${kept}…` : kept);
    }),
    { seed: 1 },
  );
});

test('a message quotes no half of a character', () => {
  const text = `a${'😀'.repeat(60)}`;
  expect(quote(text)).toBe(`"a${'😀'.repeat(39)}…"`);
  expect(() => parseCell('number', text)).toThrow(`“a${'😀'.repeat(39)}…” is not a number`);
});
