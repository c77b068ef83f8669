import { centreOf } from '@/compute/geometry';
import { expect } from '@/tests/support/browser';
import {
  choose,
  clickAt,
  colorAt,
  dragBetween,
  dropFiles,
  exported,
  importDialog,
  inspectorOf,
  onScreen,
  outlineOf,
} from '@/tests/support/browser-board';
import { test } from '@/tests/support/browser-comic';
import { DISHES } from '@/tests/support/chains';

test("the paper's three tasks are answered on the canvas, and a chain is followed, hidden and extended", async ({
  studio: { page, watcher, picture },
}) => {
  const inspector = inspectorOf(page);
  await dropFiles(page, [{ name: 'dishes.csv', bytes: Buffer.from(DISHES) }]);
  await choose(page, 'Link', 'Nothing');
  await importDialog(page).getByRole('button', { name: 'Make chains' }).click();

  await expect(outlineOf(watcher)).toContainText('Pancakes and Waffles have the most in common');
  await inspector.getByRole('button', { name: 'Pancakes and Waffles' }).click();
  await expect(inspector).toContainText('The two share 5 properties');
  const first = await picture();
  for (const person of [page, watcher]) {
    const common = inspectorOf(person).getByRole('region', { name: 'In common' }).getByRole('listitem');
    await clickAt(person, first.node('Shortbread'));
    await person.keyboard.down('Shift');
    await clickAt(person, first.node('Custard'));
    await expect(common).toHaveText(['sugar', 'dessert']);
    await clickAt(person, first.node('Waffles'));
    await expect(common).toHaveText(['sugar']);
    await person.keyboard.up('Shift');
  }

  await page.keyboard.press('Escape');
  const label = centreOf(first.scene.chains!.find(({ name }) => name === 'egg')!.labels[0]);
  const egg = { x: first.frame.position.x + label.x, y: first.frame.position.y + label.y };
  const rim = (name: string) => ({ x: first.node(name).x, y: first.node(name).y + 0.8 * first.node(name).radius });
  const { x, y } = await onScreen(page, egg);
  await page.mouse.move(x, y);
  await expect.poll(() => colorAt(page, rim('Omelette'), 'marks')).toBe('#ffffff');
  expect(await colorAt(page, rim('Salad'), 'marks')).not.toBe('#ffffff');

  await clickAt(page, first.node('Omelette'));
  await page.keyboard.press('Delete');
  await expect(outlineOf(watcher)).toContainText('Five of 6 items');
  await page.keyboard.press('Escape');
  await clickAt(page, (await picture()).node('Custard'));
  await inspector.getByRole('button', { name: 'egg' }).click();
  await inspector.getByRole('button', { name: 'Add more like this' }).click();
  await expect(inspector.getByRole('region', { name: 'On this chain' })).toContainText('Omelette');

  await inspector.getByRole('button', { name: /^Back to/ }).click();
  await inspector.getByRole('tab', { name: 'Chains' }).click();
  await inspector.getByRole('checkbox', { name: 'Show egg' }).click();
  await expect(outlineOf(watcher)).toContainText('One property is hidden');
  await picture();
  await page.keyboard.press('Control+z');
  await expect(outlineOf(watcher)).not.toContainText('hidden');
  await inspector.getByRole('tab', { name: 'Style' }).click();
  await expect(inspector.getByRole('status')).toHaveText(/^\d+ crossings? as chains, \d+ in the ordinary graph/);
  await inspector.getByRole('switch', { name: 'Draw the ordinary graph' }).click();
  await expect.poll(async () => (await picture()).scene.chains!.every(({ labels }) => labels.length === 1)).toBe(true);
  const salad = (await picture()).node('Salad');
  await dragBetween(page, salad, { x: salad.x + 40, y: salad.y });
  await expect.poll(async () => (await picture()).node('Salad').x).toBeCloseTo(salad.x + 40, -1);
  expect(String(await exported(page, 'SVG'))).toContain('Shortbread');
});
