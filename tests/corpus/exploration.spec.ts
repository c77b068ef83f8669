import { expect } from '@/tests/support/browser';
import { dropFiles, finished, importDialog, outlineOf } from '@/tests/support/browser-board';
import { test } from '@/tests/support/browser-comic';
import { explore } from '@/tests/support/browser-exploration';
import { corpusFiles, corpusJson, hasCorpus } from '@/tests/support/corpus';

test.skip(!hasCorpus, 'There is no corpus.');

test('the co-author graph is explored from one author, and the result becomes a poster', async ({ studio }) => {
  const files = corpusFiles(...corpusJson('reference', 'coauthors-extract.json').files);
  await explore(studio, {
    files,
    typed: 'munz',
    focus: 'Tamara Munzner',
    favoured: 'interests',
    matched: 'institutions',
  });
});

test('a network that is too large to draw is offered for exploring', async ({ owner: { page } }) => {
  await dropFiles(page, corpusFiles('large/musae-pages-edges.csv', 'large/musae-pages-nodes.csv'));
  await expect(importDialog(page)).toContainText('too large to draw whole');
  await expect(importDialog(page).getByRole('button', { name: 'Just draw the graph' })).toHaveCount(0);
  await expect(importDialog(page).getByRole('button', { name: 'Explore' })).toBeFocused();
  await page.keyboard.press('Enter');
  await finished(page);
  await expect(outlineOf(page)).toContainText('Of 22,470 nodes, the 30 most relevant');
});
