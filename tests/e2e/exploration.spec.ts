import { centreOf } from '@/compute/geometry';
import { expect } from '@/tests/support/browser';
import { clickAt, finished, inspectorOf, makeSample, outlineOf, runCommand } from '@/tests/support/browser-board';
import { test } from '@/tests/support/browser-comic';
import { explore } from '@/tests/support/browser-exploration';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import { labFiles } from '@/tests/support/explorations';

test('search, focus, extract, expand, match and restore, then a poster, a comic and chains of the result', async ({
  studio,
}) => {
  const { page, picture } = studio;
  const route = { files: labFiles(), typed: 'lab 15', focus: 'Lab 15', favoured: 'topics', matched: 'papers' };
  const { frame, scene } = await explore(studio, route);
  await page.keyboard.press('Escape');
  await runCommand(page, 'Zoom to fit');
  await clickAt(page, { x: frame.position.x + 30, y: frame.position.y + 30 });
  await inspectorOf(page).getByRole('button', { name: 'Comic of this' }).click();
  await finished(page, 3);
  const comic = await picture();
  expect(comic.scene.panels).toHaveLength(2);
  expect(scene.nodes.labels).toEqual(expect.arrayContaining(comic.scene.nodes.labels));

  await page.keyboard.press('Escape');
  await runCommand(page, 'Zoom to fit');
  await clickAt(page, { x: frame.position.x + 30, y: frame.position.y + 30 });
  await inspectorOf(page).getByRole('button', { name: 'Chains of this' }).click();
  await finished(page, 4);
  const chained = (await picture()).scene;
  expect(chained.nodes.labels.toSorted()).toEqual(scene.nodes.labels.toSorted());
  expect(chained.chains!.map(({ name }) => name)).toContain('Oslo');
});

test('a community with more members than there can be foci is explored from its largest', async ({
  server,
  owner: { page, account, boardId },
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await makeSample(page);
  const { frame, scene } = drawn(await storedBoard(server, account, boardId));
  const [{ labelBox, members }] = scene.communities;
  const { x, y } = centreOf(labelBox!);
  await clickAt(page, { x: frame.position.x + x, y: frame.position.y + y });
  await runCommand(page, 'Start an exploration here');
  await expect(page.getByRole('alert', { name: /at most 12 foci/ })).toContainText(`Of the ${members.length} nodes`);
  await expect(outlineOf(page).last()).toContainText('Around Valjean, Myriel and 10 others');
});
