import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundlesOf } from '@/compute/chains/bundles';
import { countCrossings } from '@/compute/chains/crossings';
import { orderChains } from '@/compute/chains/order';

const [A, B, C, D] = [0, 1, 2, 3];

test('the example of the paper gives B–D–C–A, with four, three and two chains side by side', () => {
  const chains = orderChains(4, [
    [B, D],
    [B, C, D],
    [A, B, C, D],
    [A, C, D],
    [B, D],
  ]);
  expect(chains[2]).toEqual([B, D, C, A]);
  expect(bundlesOf(chains).map(({ ends, chains: { length } }) => [...ends, length])).toEqual([
    [B, D, 4],
    [C, D, 3],
    [A, C, 2],
  ]);
});

test('of two that share as much, the one with fewer ways to join goes first', () => {
  // After 0 and 1, resource 2 could join at either, and resource 3 only at 1.
  const chains = orderChains(4, [
    [0, 1, 2, 3],
    [0, 1, 2],
    [0, 1],
    [1, 3],
  ]);
  expect(chains[0]).toEqual([2, 0, 1, 3]);
});

test('every chain visits each holder of its property once', () => {
  const anyHolders = fc.array(fc.uniqueArray(fc.nat(24), { minLength: 2, maxLength: 12 }), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.property(anyHolders, (holders) => {
    expect(orderChains(25, holders).map((chain) => chain.toSorted())).toEqual(holders.map((each) => each.toSorted()));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('lines cross where one passes over another, also at a bend, and not where they end together', () => {
  const lines = (...all: number[][][]) => all.map((line) => line.map(([x, y]) => ({ x, y })));
  expect(
    countCrossings(
      lines(
        [
          [0, 0],
          [2, 2],
        ],
        [
          [0, 2],
          [2, 0],
        ],
      ),
    ),
  ).toBe(1);
  expect(
    countCrossings(
      lines(
        [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
        [
          [0, 2],
          [2, 0],
        ],
      ),
    ),
  ).toBe(1);
  expect(
    countCrossings(
      lines(
        [
          [0, 0],
          [2, 2],
        ],
        [
          [0, 0],
          [2, 0],
        ],
        [
          [2, 2],
          [2, 0],
        ],
      ),
    ),
  ).toBe(0);
});
