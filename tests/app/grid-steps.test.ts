import { expect, test } from 'vitest';
import { nearestSpot, spotAfter } from '@/app/frames/comic/views/grid-steps';

const HEIGHTS = [0, 3, 0, 1, 2, 0];

test.each([
  ['ArrowRight', [1, 2], [3, 0]],
  ['ArrowRight', [4, 1], [4, 1]],
  ['ArrowLeft', [3, 0], [1, 0]],
  ['ArrowLeft', [1, 1], [1, 1]],
  ['ArrowDown', [1, 1], [1, 2]],
  ['ArrowDown', [1, 2], [1, 2]],
  ['ArrowUp', [1, 0], [1, 0]],
  ['Home', [4, 1], [1, 1]],
  ['End', [1, 2], [4, 1]],
])('%s goes from %j to %j', (key, [column, row], to) => {
  expect(spotAfter(HEIGHTS, { column, row }, key)).toEqual({ column: to[0], row: to[1] });
});

test('other keys are no steps, and an empty grid has no spot', () => {
  expect(spotAfter(HEIGHTS, { column: 1, row: 0 }, 'Tab')).toBeUndefined();
  expect(nearestSpot([0, 0], { column: 0, row: 0 })).toBeUndefined();
});
