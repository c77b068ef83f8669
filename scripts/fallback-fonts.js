// The faces for scripts that the main ones lack: which characters each has, and how wide they are.
import { create } from 'fontkit';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';

/** @typedef {import('fontkit').Font} Font */

const TATWEEL = '\u0640';

/** `serves` leaves out the Latin letters and the like that each of them has too. */
const FALLBACKS = {
  arabic: { folder: 'noto-sans-arabic', stem: 'NotoSansArabic', serves: /[ \p{Script_Extensions=Arabic}]/u },
  hebrew: { folder: 'noto-sans-hebrew', stem: 'NotoSansHebrew', serves: /[ \p{Script=Hebrew}]/u },
  devanagari: { folder: 'noto-sans-devanagari', stem: 'NotoSansDevanagari', serves: /[\u0900-\u097f]/u },
  thai: { folder: 'noto-sans-thai', stem: 'NotoSansThai', serves: /\p{Script=Thai}/u },
  korean: { folder: 'noto-sans-kr', stem: 'NotoSansKR', serves: /\p{Script=Hangul}/u },
  cjk: { folder: 'noto-sans-sc', stem: 'NotoSansSC', serves: /[\u{2000}-\u{3ffff}]/u },
  emoji: { folder: 'noto-emoji', stem: 'NotoEmoji', serves: /[\p{Emoji}\p{Emoji_Component}]/u },
};

/** @type {(font: Font, units: number) => number} */
const thousandths = (font, units) => Math.round((units / font.unitsPerEm) * 1000);

/**
 * Ranges of code points that are equally wide: the gap since the range before, the length, and the width.
 * @param {Font} font
 * @param {number[]} codePoints In ascending order.
 * @returns {number[][]}
 */
function advanceRanges(font, codePoints) {
  /** @type {number[][]} */
  const ranges = [];
  let next = 0;
  for (const codePoint of codePoints) {
    const width = thousandths(font, font.glyphForCodePoint(codePoint).advanceWidth);
    const range = ranges.at(-1);
    if (range && codePoint === next && range[2] === width) range[1]++;
    else ranges.push([codePoint - next, 1, width]);
    next = codePoint + 1;
  }
  return ranges;
}

/**
 * The width of a letter that is joined to the one before it, to the one after it, and to both. 0 where it does not join.
 * @param {Font} font
 * @param {string} letter
 * @returns {number[]}
 */
function joinedWidths(font, letter) {
  /** @type {(text: string) => { form: string, width: number }} */
  const shaped = (text) => {
    const { glyphs, positions } = font.layout(text);
    const own = [...glyphs.keys()].filter((index) => glyphs[index].codePoints[0] !== TATWEEL.codePointAt(0));
    const units = own.reduce((sum, index) => sum + positions[index].xAdvance, 0);
    return { form: String(own.map((index) => glyphs[index].id)), width: thousandths(font, units) };
  };
  const alone = shaped(letter).form;
  const forms = [TATWEEL + letter, letter + TATWEEL, TATWEEL + letter + TATWEEL].map(shaped);
  return forms.map(({ form, width }) => (form === alone ? 0 : width));
}

/**
 * @param {string} packages
 * @param {string} output
 */
export function writeFallbacks(packages, output) {
  /** @type {Record<string, number[][]>} */
  const advances = {};
  /** @type {Record<string, number[]>} */
  const joined = {};
  for (const [name, { folder, stem, serves }] of Object.entries(FALLBACKS)) {
    const file = `${packages}/${folder}/400Regular/${stem}_400Regular.ttf`;
    copyFileSync(file, `${output}/${name}.ttf`);
    const font = /** @type {Font} */ (create(readFileSync(file)));
    const codePoints = font.characterSet
      .filter((codePoint) => serves.test(String.fromCodePoint(codePoint)) && font.hasGlyphForCodePoint(codePoint))
      .sort((a, b) => a - b);
    advances[name] = advanceRanges(font, codePoints);
    if (name !== 'arabic') continue;
    for (const letter of String.fromCodePoint(...codePoints).match(/(?=\p{Letter})[\u0600-\u08ff]/gu) ?? []) {
      const widths = joinedWidths(font, letter);
      if (widths.some((width) => width > 0)) joined[letter] = widths;
    }
    joined[TATWEEL] = Array(3).fill(thousandths(font, font.layout(TATWEEL).advanceWidth));
  }
  writeFileSync(`${output}/fallbacks.json`, JSON.stringify({ advances, joined }));
}
