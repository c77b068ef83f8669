import { createRandom, shuffle, type Random } from '@/compute/random';

/** The seeded draws that the generator is written in. */
export class Dice {
  private readonly random: Random;

  constructor(seed: number) {
    this.random = createRandom(seed);
  }

  between(least: number, most: number): number {
    return least + (most - least) * this.random();
  }

  /** Even on a log scale, as sizes and counts are in real pictures. */
  size(least: number, most: number): number {
    return Math.exp(this.between(Math.log(least), Math.log(most)));
  }

  /** Both ends included. */
  whole(least: number, most: number): number {
    return Math.floor(this.between(least, most + 1));
  }

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.random())) * Math.cos(2 * Math.PI * this.random());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.whole(0, items.length - 1)];
  }

  weighted<Key extends string>(weights: Record<Key, number>): Key {
    const entries = Object.entries(weights) as [Key, number][];
    let left = this.random() * entries.reduce((sum, [, weight]) => sum + weight, 0);
    for (const [key, weight] of entries) {
      left -= weight;
      if (left < 0) return key;
    }
    return entries[0][0];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const copy = [...items];
    shuffle(copy, this.random);
    return copy;
  }
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: Math.round(count) }, (_, index) => make(index));
}
