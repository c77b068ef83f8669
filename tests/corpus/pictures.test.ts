import { expect, it } from 'vitest';
import { hasCorpus } from '@/tests/support/corpus';
import { scorePictures } from './picture-scores';

it.skipIf(!hasCorpus)('reads the styles of real pictures', async () => {
  const { count, accuracy, balanced, background, networks } = await scorePictures();
  expect(count).toBeGreaterThan(20);
  expect(accuracy).toBeGreaterThanOrEqual(0.85);
  expect(balanced).toBeGreaterThanOrEqual(0.8);
  expect(background).toBeGreaterThanOrEqual(0.95);
  expect(networks).toBeGreaterThanOrEqual(0.95);
});
