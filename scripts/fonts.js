// Copies the bundled faces to generated/fonts, with the advance widths that let text be wrapped without a font engine.
import { create } from 'fontkit';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFallbacks } from './fallback-fonts.js';

const OUTPUT = 'generated/fonts';
const PACKAGES = 'node_modules/@expo-google-fonts';
const FAMILIES = {
  sans: ['inter', 'Inter'],
  serif: ['source-serif-4', 'SourceSerif4'],
  comic: ['comic-neue', 'ComicNeue'],
  mono: ['ibm-plex-mono', 'IBMPlexMono'],
};
const CUTS = { '': '400Regular', '-italic': '400Regular_Italic', '-bold': '700Bold', '-bold-italic': '700Bold_Italic' };
const FACES = Object.entries(FAMILIES).flatMap(([face, [folder, stem]]) =>
  Object.entries(CUTS).map(([suffix, cut]) => [face + suffix, `${folder}/${cut}/${stem}_${cut}.ttf`]),
);

/**
 * Runs of neighbouring code points: the first one, then the width of each in thousandths of an em.
 * @param {import('fontkit').Font} font
 * @returns {number[][]}
 */
function advanceRuns(font) {
  /** @type {number[][]} */
  const runs = [];
  const codePoints = font.characterSet.filter((codePoint) => font.hasGlyphForCodePoint(codePoint));
  for (const codePoint of codePoints.sort((a, b) => a - b)) {
    const width = Math.round((font.glyphForCodePoint(codePoint).advanceWidth / font.unitsPerEm) * 1000);
    const run = runs.at(-1);
    if (run && run[0] + run.length - 1 === codePoint) run.push(width);
    else runs.push([codePoint, width]);
  }
  return runs;
}

mkdirSync(OUTPUT, { recursive: true });
// The fonts ship in the package, and their licence must go with them.
for (const family of readdirSync(PACKAGES))
  copyFileSync(`${PACKAGES}/${family}/LICENSE_FONT`, `${OUTPUT}/licence-${family}.txt`);
const metrics = FACES.map(([name, file]) => {
  copyFileSync(`${PACKAGES}/${file}`, `${OUTPUT}/${name}.ttf`);
  const font = /** @type {import('fontkit').Font} */ (create(readFileSync(`${PACKAGES}/${file}`)));
  const [ascent, descent] = [font.ascent / font.unitsPerEm, -font.descent / font.unitsPerEm];
  return [name, { ascent, descent, advances: advanceRuns(font) }];
});
writeFileSync(`${OUTPUT}/metrics.json`, JSON.stringify(Object.fromEntries(metrics)));
writeFallbacks(PACKAGES, OUTPUT);
