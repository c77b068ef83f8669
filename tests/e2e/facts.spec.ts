// The poster's editor: facts, their proofs, other stories, and data that changes under them.
import type { Page } from '@playwright/test';
import { expect } from '@/tests/support/browser';
import {
  caretToStart,
  clickAt,
  dropFiles,
  finished,
  importDialog,
  importFiles,
  inspectorOf,
  makeSample,
  onScreen,
  outlined,
  outlineOf,
  pull,
  savedState,
} from '@/tests/support/browser-board';
import { cardsOf, choose, inspectorButton, test, undo } from '@/tests/support/browser-poster';

const dialogOf = (page: Page, name: string) => page.getByRole('dialog', { name });
const openTab = (page: Page, name: string) => inspectorOf(page).getByRole('tab', { name }).click();

test('facts are added, proved, edited, reordered and removed, live', async ({ owner: { page }, invite, stored }) => {
  await makeSample(page);
  const colleague = await invite('editor');
  const before = await stored();
  const count = await cardsOf(page).count();

  await test.step('the five fields have a live preview, and say why they give no fact', async () => {
    await openTab(page, 'Facts');
    await inspectorButton(page, 'Add a fact').click();
    const preview = dialogOf(page, 'Add a fact').getByRole('region', { name: 'Preview' });
    await expect(page.getByRole('button', { name: 'Add to the poster' })).toBeEnabled();
    await choose(page, 'Kind of fact', /^An even split/);
    await expect(preview).toContainText('These counts are not even');
    await expect(page.getByRole('button', { name: 'Add to the poster' })).toBeDisabled();
    await choose(page, 'Kind of fact', /^The top three/);
    await choose(page, 'Within', /^Marius’s circle/);
    await choose(page, 'Measure', /^Brokerage/);
    await expect(
      preview.getByRole('img', { name: /Marius’s circle.*shortest routes|shortest routes.*Marius’s circle/ }),
    ).toBeVisible();
    await page.getByRole('button', { name: 'Add to the poster' }).click();
    await expect(cardsOf(colleague)).toHaveCount(count + 1);
    const corners = ({ scene }) => scene.parts.map(({ box }) => `${box.x} ${box.y}`);
    expect(corners(await stored())).toEqual(expect.arrayContaining(corners(before)));
  });

  await test.step('its proof is the ranked table', async () => {
    await inspectorOf(page)
      .getByRole('button', { name: /Marius’s circle.*shortest routes|shortest routes.*Marius’s circle/ })
      .click();
    await inspectorButton(page, 'Show the proof').click();
    const proof = dialogOf(page, 'The proof');
    await expect(proof.getByRole('row')).toHaveCount(1 + 13);
    await expect(proof.getByRole('row').nth(1)).toHaveAttribute('aria-current', 'true');
    await expect(proof).toContainText('Betweenness: the share of shortest routes');
    await page.keyboard.press('Escape');
  });

  await test.step('it is edited, undone and removed', async () => {
    await inspectorButton(page, 'Change').click();
    await choose(page, 'Kind of fact', /^The odd one out/);
    await choose(page, 'Measure', /^Connections/);
    await page.getByRole('combobox', { name: 'Focus' }).fill('coset');
    await page.getByRole('option', { name: /Cosette/ }).click();
    await page.getByRole('button', { name: 'Change the fact' }).click();
    await expect(outlineOf(colleague)).toContainText('Cosette has');
    await finished(page);
    await undo(page);
    await expect(outlineOf(colleague)).not.toContainText('Cosette has');
    await inspectorButton(page, 'Remove this fact').click();
    await expect(cardsOf(colleague)).toHaveCount(count);
    await finished(page);
  });

  await test.step('a double-click on a node recommends its facts', async () => {
    await clickAt(page, (await stored()).node('Mabeuf'), { clickCount: 2 });
    const offer = dialogOf(page, 'Facts about Mabeuf').getByRole('button', { name: /Mabeuf has 11/ });
    await expect(offer).toBeVisible();
    await offer.click();
    await expect(outlineOf(colleague)).toContainText('Mabeuf has 11');
    await finished(page);
  });

  await test.step('a card takes another place in the story', async () => {
    const first = await outlined(page, 'Card 1').textContent();
    await clickAt(page, (await stored()).part('Card 1'));
    await page.keyboard.press(']');
    await expect(outlined(colleague, 'Card 2')).toHaveText(first!);
  });
});

test('communities are lit, dragged, named and asked for facts; a node is found', async ({
  owner: { page },
  invite,
  stored,
}) => {
  await makeSample(page);
  const viewer = await invite('viewer');
  const before = await stored();
  const { labelBox } = before.scene.communities.find(({ name }) => name.startsWith('Marius'))!;
  const label = { x: labelBox!.x + labelBox!.width / 2, y: labelBox!.y + labelBox!.height / 2 };

  const marks = () => page.locator('canvas').last().screenshot();
  await page.mouse.move(5, 300);
  const unlit = await marks();
  const over = await onScreen(page, label);
  await page.mouse.move(over.x, over.y);
  await expect.poll(async () => (await marks()).equals(unlit)).toBe(false);

  await pull(page, label, { x: label.x + 12, y: label.y });
  await page.mouse.up();
  await expect(savedState(page)).toHaveText('Saved');
  const after = await stored();
  for (const name of ['Marius', 'Cosette']) expect(after.node(name).x - before.node(name).x).toBeGreaterThan(10);
  expect(after.node('Gavroche')).toEqual(before.node('Gavroche'));

  await inspectorOf(page).getByRole('textbox', { name: 'Name' }).fill('The family');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await stored()).scene.communities.map(({ name }) => name)).toContain('The family');
  await finished(page);
  await inspectorButton(page, /^Recommended facts/).click();
  await expect(dialogOf(page, 'Facts about The family')).toBeVisible();
  await expect(dialogOf(page, 'Facts about The family').getByRole('button').first()).toBeVisible();
  await dialogOf(page, 'Facts about The family').getByRole('button').first().click();
  await expect(cardsOf(viewer).filter({ hasText: 'The family' }).first()).toBeAttached();

  await viewer.keyboard.press('ControlOrMeta+k');
  await viewer.keyboard.type('thénardier');
  await viewer.keyboard.press('Enter');
  await expect(inspectorOf(viewer).getByRole('heading')).toHaveText('Thenardier');
});

test('another story is picked from three, or told of one node', async ({ owner: { page }, invite }) => {
  await makeSample(page);
  const viewer = await invite('viewer');
  await inspectorButton(page, 'Other stories').click();
  const stories = dialogOf(page, 'Other stories').getByRole('listitem');
  await expect(stories).toHaveCount(3);
  const headline = await stories.nth(1).locator('span').last().textContent();
  await stories.nth(1).getByRole('button').click();
  await expect(outlined(viewer, 'Headline')).toHaveText(headline!);

  await inspectorOf(page).getByRole('combobox', { name: 'Central node' }).fill('javert');
  await page.getByRole('option', { name: /Javert/ }).click();
  await expect(outlined(viewer, 'Headline')).toContainText('Javert');
});

test('a corrected file updates generated text, and flags what a person wrote', async ({
  owner: { page },
  invite,
  stored,
}) => {
  const table = (spokes: number) =>
    `source,target\n${Array.from({ length: spokes }, (_, spoke) => `Hub,N${spoke}`).join('\n')}\nN0,N1\nN1,N2\nN0,N2\nN3,N4\n`;
  await importFiles(page, [{ name: 'first.csv', bytes: table(12) }]);
  await finished(page);
  const colleague = await invite('editor');
  await clickAt(page, (await stored()).part('Headline'), { clickCount: 2 });
  await expect(page.locator('[contenteditable]')).toBeFocused();
  await caretToStart(page);
  await page.keyboard.type('Twelve friends: ');
  await page.keyboard.press('Escape');
  await inspectorButton(page, /^Back to/).click();

  await inspectorButton(page, 'Replace the data…').click();
  await dropFiles(page, [{ name: 'corrected.csv', bytes: table(15) }]);
  await importDialog(page).or(dialogOf(page, 'Replace')).getByRole('button', { name: 'Replace the data' }).click();
  await expect(outlined(colleague, 'Card 1')).toContainText('15');
  await expect(outlined(colleague, 'Headline')).toContainText('Twelve friends: ');

  await clickAt(colleague, (await stored()).part('Headline'));
  const doubt = inspectorOf(colleague).getByRole('region', { name: 'What changed' });
  await expect(doubt).toContainText(/Was.*12.*Now.*15/);
  await doubt.getByRole('button', { name: 'Use the new wording' }).click();
  await expect(outlined(page, 'Headline')).not.toContainText('Twelve friends');
});
