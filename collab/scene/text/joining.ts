// An Arabic letter has up to four forms, of different widths, by which of its neighbours it is joined to.
import fallbacks from '@/generated/fonts/fallbacks.json' with { type: 'json' };

/** Thousandths of an em when joined to the letter before, to the one after, and to both; 0 where it does not join. */
const FORMS: Record<string, number[] | undefined> = fallbacks.joined;

const join = (first: string, second: string): boolean => Boolean(FORMS[first]?.[1] && FORMS[second]?.[0]);

/** The width in ems of each letter that is joined to another. `letters` are without their vowel marks. */
export function joinedAdvances(letters: string[]): (number | undefined)[] {
  return letters.map((letter, index) => {
    const [before, after] = [join(letters[index - 1], letter), join(letter, letters[index + 1])];
    const forms = FORMS[letter];
    if (!forms || !(before || after)) return undefined;
    const [final, initial, medial] = forms;
    if (before && after) return medial / 1000;
    return (before ? final : initial) / 1000;
  });
}
