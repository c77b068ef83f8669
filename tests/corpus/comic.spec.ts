import { expect } from '@/tests/support/browser';
import { clickAt, colorAt, dragBetween, dropFiles, importDialog, outlined } from '@/tests/support/browser-board';
import { dismissNotices, panelTexts, showView, test, viewsOf } from '@/tests/support/browser-comic';
import { corpusFiles, corpusJson, hasCorpus } from '@/tests/support/corpus';

test.skip(!hasCorpus, 'There is no corpus.');

test('the raw Vispubdata table becomes nine panels, and then the story of Daniel A. Keim', async ({
  studio: { page, watcher, comic },
}) => {
  const reference = corpusJson('reference', 'vispubdata-comic.json');
  const views = viewsOf(page);
  await dropFiles(page, corpusFiles(...reference.files));
  await importDialog(page)
    .getByRole('button', { name: /AuthorNames-Deduped/ })
    .first()
    .click();
  await importDialog(page).getByRole('button', { name: 'Make comic' }).click();
  await dismissNotices(page);
  for (let step = 0; step < 3; step++) await views.getByRole('slider', { name: 'Depth' }).press('ArrowDown');
  await views.getByRole('button', { name: 'Generate' }).click();
  const eras = reference.panels['9'].map(({ from, to }: Record<string, string>) =>
    from === to ? from : `${from}–${to}`,
  );
  await expect(panelTexts(watcher, 'Time label')).toHaveText(eras);
  await expect(outlined(watcher, 'Caption 8')).toContainText(
    'Daniel A. Keim rises from 15 connections in all to 64 in all',
  );

  await showView(page, 'Characters');
  await views.getByRole('searchbox').fill('keim');
  await views.getByRole('button', { name: 'Follow Daniel A. Keim' }).click();
  await expect(panelTexts(watcher, 'Caption').filter({ hasText: 'Daniel A. Keim' })).toHaveCount(9);
  await showView(page, 'Summary');
  await expect(views).toContainText('The circle of Daniel A. Keim');

  const keim = (await comic()).panel('9').node('Daniel A. Keim');
  const to = { x: keim.x, y: keim.y - 70 };
  await dragBetween(page, keim, to);
  await expect.poll(() => colorAt(watcher, to)).toBe(keim.color);
  await clickAt(page, (await comic()).part('Caption 9'), { clickCount: 2 });
  await page.getByRole('textbox', { name: 'Caption 9' }).fill('A new generation takes over.');
  await expect(outlined(watcher, 'Caption 9')).toHaveText('A new generation takes over.');
});
