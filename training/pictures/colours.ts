import { differenceEuclidean, formatHex, interpolate, oklab } from 'culori';
import { times, type Dice } from './dice';

/** Defaults of well-known tools, and ramps like theirs. */
const SCHEMES = [
  '1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 7f7f7f bcbd22 17becf',
  '1f77b4 aec7e8 ff7f0e ffbb78 2ca02c 98df8a d62728 ff9896 9467bd c5b0d5',
  '5470c6 91cc75 fac858 ee6666 73c0de 3ba272 fc8452 9a60b4',
  'e69f00 56b4e9 009e73 f0e442 0072b2 d55e00 cc79a7 999999',
  '8dd3c7 ffffb3 bebada fb8072 80b1d3 fdb462 b3de69 fccde5 d9d9d9',
  'ff0000 00ff00 0000ff ffff00 00ffff ff00ff ffa500',
  '97c2fc ffff00 fb7e81 7be141 eb7df4 add8e6 d3d3d3 ffcc00',
  'c990c0 f79767 57c7e3 f16667 d9c8ae 8dcc93 4c8eda ffc454',
  '440154 46327e 365c8d 277f8e 1fa187 4ac16d a0da39 fde725',
  'deebf7 c6dbef 9ecae1 6baed6 4292c6 2171b5 08519c 08306b',
  'b2182b d6604d f4a582 fddbc7 d1e5f0 92c5de 4393c3 2166ac',
  '000000 333333 666666 999999 cccccc ffffff',
].map((scheme) => scheme.split(' ').map((hex) => `#${hex}`));

export const difference: (a: string, b: string) => number = differenceEuclidean('oklab');

export function mix(from: string, to: string, share: number): string {
  return formatHex(interpolate([from, to])(share));
}

export function isDark(colour: string): boolean {
  return (oklab(colour)?.l ?? 1) < 0.6;
}

export function inkOn(colour: string): string {
  return isDark(colour) ? '#ffffff' : '#000000';
}

export function anyColour(dice: Dice): string {
  return formatHex({ mode: 'rgb', r: dice.between(0, 1), g: dice.between(0, 1), b: dice.between(0, 1) });
}

export function visibleColour(background: string, least: number, dice: Dice): string {
  for (;;) {
    const colour = anyColour(dice);
    if (difference(colour, background) >= least) return colour;
  }
}

export function randomBackground(dice: Dice): string {
  switch (dice.weighted({ white: 55, pale: 17, black: 8, dark: 15, any: 5 })) {
    case 'white':
      return '#ffffff';
    case 'pale':
      return mix(dice.pick(['#ffffff', '#eeeeee']), anyColour(dice), dice.size(0.01, 0.2));
    case 'black':
      return '#000000';
    case 'dark':
      return mix(dice.pick(['#000000', '#222222']), anyColour(dice), dice.size(0.03, 0.35));
    case 'any':
      return anyColour(dice);
  }
}

export function randomPalette(background: string, dice: Dice): string[] {
  const source = dice.weighted({ scheme: 55, any: 25, pastel: 14, ink: 6 });
  let colours = source === 'scheme' ? dice.shuffled(dice.pick(SCHEMES)) : times(12, () => anyColour(dice));
  if (source === 'pastel') colours = colours.map((colour) => mix(colour, '#ffffff', dice.between(0.45, 0.8)));
  if (source === 'ink') colours = [inkOn(background)];
  const visible = colours.filter((colour) => difference(colour, background) > 0.07);
  if (visible.length === 0) return [inkOn(background)];
  return visible.slice(0, dice.pick([1, 1, 1, 2, 3, 5, 12, 12, 12]));
}
