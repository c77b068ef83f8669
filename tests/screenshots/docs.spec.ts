// Takes the pictures in docs/images: `npm run screenshots`.
import { readFileSync } from 'node:fs';
import { styleOf } from '@/collab/document/records/style';
import { packagePath } from '@/server/paths';
import { expect, test } from '@/tests/support/browser';
import {
  clickAt,
  dropFiles,
  enterAsGuest,
  finished,
  importDialog,
  inspectorOf,
  makeSample,
  onScreen,
  outlined,
  runCommand,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';

test('a plain graph over its table', async ({ server, owner: { page, account, boardId } }) => {
  await page.setViewportSize({ width: 1440, height: 1100 });
  await account.api.job.start.mutate({
    boardId,
    frameId: 'graph',
    kind: 'graph',
    source: { type: 'sample', sampleId: 'les-miserables' },
  });
  await finished(page);
  const graph = drawn(await storedBoard(server, account, boardId));
  await page.keyboard.down('Shift');
  for (const name of ['Dahlia', 'Fameuil', 'Zephine', 'Favourite', 'Listolier', 'Blacheville'])
    await clickAt(page, graph.node(name));
  await page.keyboard.up('Shift');
  await page.keyboard.press('ControlOrMeta+G');
  await inspectorOf(page).getByRole('textbox', { name: 'Name' }).fill('The outing');
  await page.keyboard.press('Enter');
  await inspectorOf(page).getByRole('button', { name: 'Orange' }).click();
  await clickAt(page, graph.node('Fantine'));
  await inspectorOf(page).getByRole('switch', { name: 'Highlight' }).click();
  await page.getByRole('button', { name: 'Data table' }).click();
  await expect(page.getByRole('gridcell').first()).toBeVisible();
  await clickAt(page, graph.node('Valjean'));
  await expect(page.getByRole('row', { selected: true })).toContainText('Valjean');
  await page.mouse.move(700, 20);
  await page.screenshot({ path: 'docs/images/graph.png', animations: 'disabled' });
});

test('a poster that two people have open', async ({ server, newPage, owner: { page, account, boardId } }) => {
  await makeSample(page);
  await inspectorOf(page).getByRole('combobox', { name: 'Topic' }).click();
  await page.getByRole('option', { name: /^Hidden ties/ }).click();
  await expect(outlined(page, 'Headline')).toContainText('together');
  await finished(page);

  const guest = await newPage();
  await enterAsGuest(
    guest,
    `/s/${(await account.api.share.create.mutate({ boardId, role: 'editor' })).token}`,
    'Reviewer',
  );
  await finished(guest);
  const { x, y } = await onScreen(guest, drawn(await storedBoard(server, account, boardId)).node('Myriel'));
  await guest.mouse.move(x + 8, y + 10);
  await expect(page.getByText(/^Reviewer/)).toBeVisible();
  await page.mouse.move(700, 20);
  await page.screenshot({ path: 'docs/images/board.png', animations: 'disabled' });
});

test('the import dialog', async ({ owner: { page } }) => {
  const name = 'flights-airport.csv';
  await dropFiles(page, [{ name, bytes: readFileSync(packagePath('node_modules/vega-datasets/data', name)) }]);
  await expect(importDialog(page).getByRole('button', { name: 'Make poster' })).toBeEnabled();
  await importDialog(page).screenshot({ path: 'docs/images/import.png', animations: 'disabled' });
});

test('a comic above its dendrogram', async ({ owner: { page } }) => {
  await page.setViewportSize({ width: 1600, height: 1200 });
  await page.getByRole('button', { name: /Alliances of the great powers/ }).click();
  await finished(page);
  await expect(page.getByRole('slider', { name: 'Depth' })).toBeVisible();
  await page.screenshot({ path: 'docs/images/comic.png', animations: 'disabled' });
});

test('an exploration above its history', async ({ owner: { page } }) => {
  await page.setViewportSize({ width: 1600, height: 1100 });
  const names = ['flights-airport.csv', 'airports.csv'];
  await dropFiles(
    page,
    names.map((name) => ({ name, bytes: readFileSync(packagePath('node_modules/vega-datasets/data', name)) })),
  );
  await importDialog(page).getByRole('button', { name: 'Explore' }).click();
  const views = page.getByRole('region', { name: 'Exploration views' });
  await views.getByRole('searchbox').fill('ANC');
  await views.getByRole('button', { name: /^Focus on Ted Stevens/ }).click();
  await page
    .getByRole('region', { name: /^Focus Ted/ })
    .getByRole('checkbox', { name: 'state' })
    .check();
  await views.getByRole('tab', { name: 'Matching' }).click();
  await views.getByRole('checkbox', { name: 'state' }).check();
  await views.getByRole('tab', { name: 'History' }).click();
  await expect(views.getByRole('listitem')).toHaveCount(4);
  await finished(page);
  await page.screenshot({ path: 'docs/images/exploration.png', animations: 'disabled' });
});

test('the chains of some films', async ({ owner: { page } }) => {
  await page.getByRole('button', { name: /Well-known films/ }).click();
  await finished(page);
  await page.getByRole('tab', { name: 'Chains' }).click();
  await expect(page.getByRole('checkbox', { name: 'Director' })).toBeVisible();
  await page.screenshot({ path: 'docs/images/chains.png', animations: 'disabled' });
});

test('a sketch, and a suggestion that waits', async ({ newPage, owner: { page, account, boardId }, server }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await makeSample(page);
  const guest = await newPage();
  const { token } = await account.api.share.create.mutate({ boardId, role: 'commenter' });
  await enterAsGuest(guest, `/s/${token}`, 'Copy desk');
  await finished(guest);
  await clickAt(guest, drawn(await storedBoard(server, account, boardId)).part('Headline'));
  await inspectorOf(guest).getByRole('button', { name: 'Suggest new wording' }).click();
  await guest.getByRole('textbox', { name: 'New wording' }).fill('Valjean is the best-connected character of all');
  await guest.getByRole('button', { name: 'Suggest', exact: true }).click();
  await page.getByRole('button', { name: /^Comments and reviews/ }).click();
  await page.getByRole('button', { name: /thread on Headline/ }).click();
  await expect(page.getByRole('button', { name: 'Accept' })).toBeVisible();
  await guest.close();
  await page.screenshot({ path: 'docs/images/review.png', animations: 'disabled' });

  await page.getByRole('button', { name: 'Decline' }).click();
  await page.getByRole('button', { name: 'Close the sidebar' }).click();
  await runCommand(page, 'Sketch the layout');
  await page.getByRole('button', { name: 'Heart' }).click();
  await expect
    .poll(
      async () =>
        styleOf(
          await storedBoard(server, account, boardId),
          drawn(await storedBoard(server, account, boardId)).frame.id,
        ).mask,
    )
    .not.toBeNull();
  await finished(page);
  await page.mouse.move(700, 20);
  await page.screenshot({ path: 'docs/images/sketch.png', animations: 'disabled' });
});
