import { times, type Dice } from './dice';
import type { Font } from './scene';

const FAMILIES = [
  ...['DejaVu Sans', 'Liberation Sans', 'Liberation Serif'].flatMap((common) => [common, common, common]),
  ...['DejaVu Serif', 'DejaVu Sans Mono', 'Liberation Mono', 'Liberation Sans Narrow'],
  ...['Inter', 'Inter', 'Comic Neue', 'Source Serif 4'],
];

export function randomFont(dice: Dice): Font {
  return { family: dice.pick(FAMILIES), bold: dice.chance(0.22), italic: dice.chance(0.06) };
}

export function word(dice: Dice): string {
  const letters = times(dice.whole(3, 9), (place) =>
    dice.pick([...(place % 2 === 1 || dice.chance(0.15) ? 'aaeeeiioouy' : 'bcddfghjkllmmnnprrssttvwxz')]),
  );
  return letters.join('');
}

export function name(dice: Dice): string {
  const text = word(dice);
  return text[0].toUpperCase() + text.slice(1);
}

/** One way to name all the nodes of a picture. */
export function randomNaming(short: boolean, dice: Dice): (node: number) => string {
  const namings = {
    number: (node: number) => String(node),
    letter: (node: number) => String.fromCharCode(65 + (node % 26)),
    small: (node: number) => String.fromCharCode(97 + (node % 26)),
    code: (node: number) => `${dice.pick([...'nvxSAT'])}${node}`,
    word: () => word(dice),
    name: () => name(dice),
    fullName: () => `${name(dice)} ${name(dice)}`,
    capitals: () => word(dice).toUpperCase(),
  };
  const brief = short ? 5 : 1;
  const odds = { number: 3 * brief, letter: brief, small: brief / 2, code: brief, word: 3, name: 6, fullName: 3 };
  return namings[dice.weighted({ ...odds, capitals: 1 })];
}
