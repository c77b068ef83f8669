// One way through an exploration, with a guest who watches, for any network.
import type { Page } from '@playwright/test';
import { centreOf } from '@/compute/geometry';
import { expect } from './browser';
import { clickAt, colorAt, dropFiles, finished, importDialog, inspectorOf, outlineOf } from './browser-board';
import type { drawn } from './browser-scene';

interface Route {
  files: Parameters<typeof dropFiles>[1];
  typed: string;
  focus: string;
  favoured: string;
  matched: string;
}

export const explorationViews = (page: Page) => page.getByRole('region', { name: 'Exploration views' });

export async function explore(
  { page, watcher, picture }: { page: Page; watcher: Page; picture: () => Promise<ReturnType<typeof drawn>> },
  { files, typed, focus, favoured, matched }: Route,
) {
  const [views, inspector] = [explorationViews(page), inspectorOf(page)];
  const places = ({ scene: { nodes } }: ReturnType<typeof drawn>) =>
    Object.fromEntries(nodes.labels.map((label, node) => [label, [nodes.positions.x[node], nodes.positions.y[node]]]));
  await dropFiles(page, files);
  await importDialog(page).getByRole('button', { name: 'Explore' }).click();
  await expect(views.getByRole('row')).toHaveCount(101);
  await views.getByRole('searchbox').fill(typed);
  await views.getByRole('button', { name: `Focus on ${focus}`, exact: true }).click();
  await expect(outlineOf(watcher)).toContainText(`Around ${focus}`);
  await inspector
    .getByRole('region', { name: `Focus ${focus}` })
    .getByRole('checkbox', { name: favoured })
    .check();
  await expect(outlineOf(watcher)).toContainText(`the 30 most relevant by their ties and ${favoured}`);
  const extracted = await picture();

  const { labels, details } = extracted.scene.nodes;
  const unshown = details.find(({ name }) => name === 'neighbours not shown')!.values.map(Number);
  const other = labels.find((label, node) => label !== focus && unshown[node] >= 3)!;
  await clickAt(page, extracted.node(other));
  await expect(inspector.getByRole('region', { name: 'Why is it here?' })).toContainText(`${focus} → `);
  await inspector.getByRole('textbox', { name: 'The top' }).fill('3');
  await inspector.getByRole('button', { name: 'Column' }).click();
  await inspector.getByRole('textbox', { name: 'The top' }).press('Enter');
  await inspector.getByRole('button', { name: 'Expand', exact: true }).click();
  await expect(outlineOf(watcher)).toContainText('3 more neighbours');
  const expanded = await picture();
  expect(places(expanded)).toMatchObject(places(extracted));
  const added = expanded.node(expanded.scene.nodes.labels.find((label) => !labels.includes(label))!);
  await expect
    .poll(() => colorAt(watcher, { x: added.x, y: added.y + 0.75 * added.radius }))
    .not.toBe(await colorAt(watcher, { x: extracted.frame.position.x + 20, y: extracted.frame.position.y + 20 }));

  await clickAt(page, expanded.node(focus));
  await views.getByRole('tab', { name: 'Matching' }).click();
  await expect(views).toContainText(`Who is like ${focus}?`);
  await views.getByRole('checkbox', { name: matched }).check();
  await expect(views.getByRole('list', { name: 'Halos' })).toContainText(new RegExp(`${matched}: .*\\d+ nodes?`));

  await inspector.getByRole('button', { name: /^Back to/ }).click();
  const thumb = centreOf((await inspector.getByRole('slider', { name: 'Size' }).boundingBox())!);
  await page.mouse.move(thumb.x, thumb.y);
  await page.mouse.down();
  for (const pulled of [20, 40]) {
    const before = (await outlineOf(watcher).textContent())!;
    await page.mouse.move(thumb.x + pulled, thumb.y);
    await expect(outlineOf(watcher)).not.toHaveText(before);
  }
  await page.mouse.up();
  await picture();
  await page.keyboard.press('Control+z');
  await expect(outlineOf(watcher)).toContainText('the 30 most relevant');
  await inspector.getByRole('slider', { name: 'Size' }).press('PageDown');
  await expect(outlineOf(watcher)).toContainText('the 20 most relevant');
  await views.getByRole('tab', { name: 'History' }).click();
  await views.getByRole('button', { name: /^Favoured/ }).click();
  await expect(outlineOf(watcher)).toContainText(`the 30 most relevant by their ties and ${favoured}.`);
  expect(places(await picture())).toEqual(places(extracted));

  await inspector.getByRole('button', { name: 'Poster of this' }).click();
  await finished(page, 2);
  await expect(outlineOf(watcher)).toHaveCount(2);
  const poster = await picture();
  expect([poster.frame.kind, poster.scene.nodes.labels.toSorted()]).toEqual(['poster', labels.toSorted()]);
  return extracted;
}
