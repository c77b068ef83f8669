import type { Dice } from './dice';

/** How far along its range each mark's size lies, from 0 to 1, in one of the ways that data is spread. */
export function randomShares(weights: number[], dice: Dice): number[] {
  const spread = dice.weighted({ weight: 4, even: 2, skewed: 4, steps: 1.5 });
  const power = spread === 'weight' ? dice.between(0.5, 1.2) : dice.between(1.8, 5);
  const steps = dice.whole(2, 4);
  const common = dice.between(0.4, 0.85);
  const values = weights.map((weight) => {
    if (spread === 'weight') return weight ** power;
    if (spread === 'steps') return dice.chance(common) ? 0 : dice.whole(1, steps - 1);
    return dice.between(0, 1) ** (spread === 'even' ? 1 : power);
  });
  const least = Math.min(...values);
  const range = Math.max(...values) - least;
  return values.map((value) => (range ? (value - least) / range : 0));
}
