import { expect, test } from 'vitest';
import { mergeTyping } from '@/collab/story/merge-typing';

test.each([
  ['only one types', 'Pause here.', 'Pause here. Smile.', 'Pause here.', 'Pause here. Smile.'],
  ['they type at two ends', 'Pause.', 'Pause. Smile.', 'First: Pause.', 'First: Pause. Smile.'],
  ['they type at one place', '', 'mine', 'theirs ', 'theirs mine'],
  ['one types inside what the other removes', 'a long aside!', 'a very long aside!', '!', 'very !'],
  ['they make the same change', 'teh', 'the', 'the', 'the'],
  ['they change neighbouring emoji', '😀😀', '😀😁', '😂😀', '😂😁'],
])('when %s', (_, before, mine, theirs, merged) => {
  expect(mergeTyping(before, mine, theirs)).toBe(merged);
});
