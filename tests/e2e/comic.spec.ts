import { stageOf } from '@/collab/elements/figures';
import { expect } from '@/tests/support/browser';
import {
  cameraOf,
  choose,
  clickAt,
  colorAt,
  countPixels,
  dragBetween,
  dropFiles,
  exported,
  importDialog,
  inspectorOf,
  onScreen,
  outlined,
  pull,
  runCommand,
} from '@/tests/support/browser-board';
import { dismissNotices, panelTexts, showView, test, viewsOf } from '@/tests/support/browser-comic';
import { GREEN, greenImage } from '@/tests/support/images';

const SAMPLE = { name: /Alliances of the great powers/ };
const RED = '#d1342f';
const shifted = ({ x, y }: { x: number; y: number }, dx: number, dy: number) => ({ x: x + dx, y: y + dy });

test('the views under a comic cut it, add to it and recast it, while a guest watches', async ({
  studio: { page, watcher, comic },
}) => {
  await page.getByRole('button', SAMPLE).click();
  const [views, times] = [viewsOf(page), panelTexts(watcher, 'Time label')];
  await expect(times).toHaveText(['1879–1880', '1881–1914', '1915–1918', '1919–1921', '1922–1940', '1941–1945']);
  await expect(panelTexts(watcher, 'Caption').nth(1)).toContainText('Britain rises from no partners to five in all');
  await expect(viewsOf(watcher)).toBeHidden();

  await test.step('the depth slider cuts without a job, and one branch is cut deeper', async () => {
    const depth = views.getByRole('slider', { name: 'Depth' });
    const grip = (await depth.boundingBox())!;
    const calls: string[] = [];
    page.on('request', (request) => calls.push(request.url()));
    await page.mouse.move(grip.x + grip.width - 20, grip.y + grip.height / 2);
    await page.mouse.down();
    await page.mouse.move(grip.x + grip.width - 20, grip.y + 70, { steps: 3 });
    await page.mouse.up();
    expect(Number(await depth.getAttribute('aria-valuenow'))).toBeGreaterThan(6);
    await depth.press('Home');
    for (let step = 0; step < 3; step++) await depth.press('ArrowDown');
    await expect(views.locator('[data-cluster]')).toHaveCount(4);
    await views.getByRole('button', { name: 'Split 1941–1945' }).click();
    await expect(depth).toHaveAttribute('aria-valuetext', '5 panels');
    expect(calls).toEqual([]);
    const splits = await views.getByRole('button', { name: /^(Split|Join) / }).all();
    const lefts = await Promise.all(splits.map(async (button) => (await button.boundingBox())!.x));
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
    const generate = views.getByRole('button', { name: 'Generate' });
    await generate.press('Enter');
    await expect(times).toHaveCount(5);
    await expect(times.last()).toHaveText('1944–1945');
    await expect(generate).toBeEnabled();
    await expect(generate).toBeFocused();
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(depth).toHaveAttribute('aria-valuetext', '6 panels');
    await page.keyboard.press('ControlOrMeta+Shift+Z');
    await expect(times).toHaveCount(5);
  });

  await test.step('a brushed span becomes a panel, which undo takes away', async () => {
    const plot = (await views.locator('[data-brush]').boundingBox())!;
    const xOf = (year: number) => plot.x + ((year - 1879 + 0.5) / 67) * plot.width;
    await page.mouse.move(xOf(1902), plot.y + plot.height - 8);
    await page.mouse.down();
    await page.mouse.move(xOf(1908), plot.y + plot.height - 8, { steps: 2 });
    await page.mouse.up();
    await views.getByRole('button', { name: 'Add a panel' }).click();
    await expect(times.nth(2)).toHaveText('1902–1908');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(times).toHaveCount(5);
    await page.keyboard.press('ControlOrMeta+Shift+Z');
  });

  await test.step('the tables choose the main and the supporting characters', async () => {
    await showView(page, 'Characters', /1902–1908/);
    const rows = views.getByRole('table').locator('tbody tr');
    await views.getByRole('button', { name: 'Name' }).click();
    await expect(rows.first()).toContainText('Austria-Hungary');
    await views.getByRole('searchbox').fill('ital');
    await expect(rows).toHaveCount(1);
    await expect(rows.getByRole('img')).toHaveAccessibleName('Least 1 in 1933, greatest 5 in 1917');
    await views.getByRole('checkbox', { name: 'Italy is a main character' }).check();
    await expect(panelTexts(watcher, 'Caption').nth(2)).toContainText('Italy holds steady at two partners');

    await showView(page, 'Supporting cast');
    const germany = views.getByRole('checkbox', { name: 'Germany is in the panel' });
    await germany.uncheck();
    expect((await comic()).panel('3').node('Germany')).toBeUndefined();
    await germany.check();
    await expect.poll(async () => (await comic()).panel('3').node('Germany')).toBeDefined();
  });

  await test.step('a community becomes a Bubble Set, and both resets work', async () => {
    await showView(page, 'Communities');
    await expect(views.getByRole('img', { name: '1882: birth for Italy' })).toBeVisible();
    await views.getByRole('button', { name: /^Around Germany, 1904: 3 members/ }).click();
    await expect
      .poll(async () => (await comic()).scene.hulls.map(({ name }) => name))
      .toEqual(['Around Germany, 1904']);
    const before = (await comic()).panel('3');
    for (const key of ['ArrowRight', 'Backspace', 'Delete']) await page.keyboard.press(key);
    await expect(views.locator('[data-spot][tabindex="0"]')).toHaveAccessibleName(/1905/);
    await expect(views.locator('[data-spot][tabindex="0"]')).toBeFocused();
    expect((await comic()).panel('3').nodes).toEqual(before.nodes);
    await views.getByRole('button', { name: 'Reset paths' }).click();
    await expect(views.locator('[data-path]')).toHaveCount(0);
    await views.getByRole('button', { name: 'Reset selection' }).click();
    await expect.poll(async () => (await comic()).scene.hulls).toEqual([]);
  });

  await test.step('time points become insets, or take the place of a panel', async () => {
    await showView(page, 'Timeline');
    await expect(views.getByRole('button', { name: '1903' })).toContainText(/[1-9] partners? each/);
    const { y } = (await comic()).panel('3');
    for (const year of ['1903', '1907']) await views.getByRole('button', { name: year }).click();
    await page.keyboard.press('ArrowDown');
    expect((await comic()).panel('3').y).toBe(y);
    await views.getByRole('button', { name: 'Add as insets' }).click();
    await expect(outlined(watcher, 'Time label 3b')).toHaveText('1907');
    await showView(page, 'Timeline', /1944–1945/);
    for (const year of ['1944', '1945']) await views.getByRole('button', { name: new RegExp(`^${year}`) }).click();
    await views.getByRole('button', { name: 'Replace the panel' }).click();
    await expect(times.last()).toHaveText('1945');
  });

  await test.step('the inspector follows a character, filters and lays out', async () => {
    await page.keyboard.press('Escape');
    const { frame } = await comic();
    await clickAt(page, shifted(frame.position, 20, 20));
    const drawnNodes = async () => (await comic()).scene.nodes;
    const before = (await drawnNodes()).ids.length;
    await page.getByRole('slider', { name: 'Supporters' }).press('Home');
    await expect.poll(async () => (await drawnNodes()).ids.length).toBeLessThan(before);
    await page.getByRole('slider', { name: 'Highlighted' }).press('End');
    expect((await drawnNodes()).details[0].values).not.toContain('Supporting');
    await choose(page, 'Layout', 'Fixed');
    await page.getByRole('combobox', { name: 'Follow one character' }).fill('jap');
    await page.getByRole('option', { name: 'Japan' }).click();
    await expect(outlined(watcher, 'Headline')).toHaveText('The changing circle of Japan');
    await expect(page.getByText(/Kept besides the new ones: three panels/)).toBeVisible();
    await page.getByRole('slider', { name: 'Supporters' }).press('End');
    await expect(page.getByRole('alert', { name: /^What changed/ })).toHaveCount(0);
  });
});

test('a comic is edited with the board’s own tools, and Generate keeps it all', async ({
  studio: { page, watcher, comic },
}) => {
  await page.getByRole('button', SAMPLE).click();
  await expect(viewsOf(page).getByRole('slider')).toBeVisible();
  const inspector = inspectorOf(page);
  const second = async () => (await comic()).panel('2');
  const first = await second();

  await test.step('nodes are lassoed and styled together, in every panel', async () => {
    const [france, japan] = [first.node('France'), first.node('Japan')];
    const [left, right, top, bottom] = [
      Math.min(france.x, japan.x) - 25,
      Math.max(france.x, japan.x) + 25,
      Math.min(france.y, japan.y) - 25,
      Math.max(france.y, japan.y) + 25,
    ];
    await page.keyboard.press('Escape');
    await page.keyboard.press('q');
    await pull(page, { x: left, y: top }, { x: right, y: top });
    for (const corner of [
      { x: right, y: bottom },
      { x: left, y: bottom },
    ])
      await page.mouse.move(...(Object.values(await onScreen(page, corner)) as [number, number]));
    await page.mouse.up();
    await expect(inspector.getByRole('heading')).toHaveText('2 nodes');
    await inspector.getByRole('button', { name: 'Red' }).click();
    const elsewhere = (await comic()).panel('4').node('Japan');
    await expect.poll(() => colorAt(watcher, elsewhere)).toBe(RED);
  });

  await test.step('a class gives its nodes a picture', async () => {
    await page.keyboard.press('Escape');
    await clickAt(page, first.node('Britain'));
    await inspector.getByRole('combobox', { name: 'Class' }).fill('Sea power');
    await page.keyboard.press('Enter');
    await inspector.getByRole('button', { name: /^Back to/ }).click();
    await inspector.getByRole('tab', { name: 'Classes' }).click();
    const chooser = page.waitForEvent('filechooser');
    await inspector.getByRole('button', { name: 'Show an image…' }).click();
    await (await chooser).setFiles({ name: 'flag.png', mimeType: 'image/png', buffer: await greenImage() });
    await expect.poll(() => colorAt(watcher, first.node('Britain'))).toBe(GREEN);
  });

  await test.step('a caption is rewritten and moved, and a balloon and motion lines are added', async () => {
    await clickAt(page, (await comic()).part('Caption 2'), { clickCount: 2 });
    await expect(page.getByRole('textbox', { name: 'Caption 2' })).toBeFocused();
    await page.keyboard.press('End');
    await page.keyboard.type(' Isolation ends.');
    await page.keyboard.press('Escape');
    await expect(outlined(watcher, 'Caption 2')).toContainText('begins. Isolation ends.');
    await expect(inspector.getByRole('button', { name: 'Polish this text' })).toBeHidden();
    const caption = (await comic()).part('Caption 2');
    await dragBetween(page, shifted(caption, 200, 0), shifted(caption, 200, -60));
    expect((await comic()).part('Caption 2').y).toBeCloseTo(caption.y - 60, -1);

    await page.keyboard.press('b');
    await clickAt(page, shifted(first, 300, 90));
    await page.getByRole('textbox', { name: 'Speech balloon' }).fill('Friends at last');
    await page.keyboard.press('Escape');
    await runCommand(page, 'Motion lines');
    await clickAt(page, shifted(first, 100, 200));
    await expect(watcher.getByRole('listitem', { name: 'Motion lines' })).toBeAttached();
  });

  await test.step('a panel is moved, resized, turned, given a background, and zoomed inside', async () => {
    await clickAt(page, first.ground);
    await expect(inspector.getByRole('heading')).toHaveText('Panel 2');
    for (const keys of ['ControlOrMeta+C', 'ControlOrMeta+D']) {
      await page.keyboard.press(keys);
      await expect(page.getByRole('alert', { name: 'A panel cannot be copied by itself' })).toBeVisible();
      await dismissNotices(page);
    }
    await page.keyboard.down('Control');
    await dragBetween(page, first.ground, shifted(first.ground, -50, 40));
    await page.keyboard.up('Control');
    const moved = await second();
    expect([moved.x - first.x, moved.y - first.y]).toEqual([expect.closeTo(-50, -1), expect.closeTo(40, -1)]);
    const balloon = [...stageOf((await comic()).board).figures.values()][0];
    expect(balloon.box.x + balloon.box.width / 2).toBeCloseTo(moved.x + 300, -1);

    await dragBetween(page, shifted(moved, moved.width, 150), shifted(moved, moved.width - 200, 150));
    const resized = await second();
    expect(resized.width).toBeCloseTo(moved.width - 200, -1.5);
    const handle = { x: resized.centre.x, y: resized.y - 22 / (await cameraOf(page)).zoom };
    await dragBetween(page, handle, shifted(handle, 40, 0));
    expect((await second()).rotation).toBeGreaterThan(5);

    const green = await countPixels(watcher, '#40bf7f');
    const chooser = page.waitForEvent('filechooser');
    await inspector.getByRole('button', { name: 'Background image…' }).click();
    await (await chooser).setFiles({ name: 'map.png', mimeType: 'image/png', buffer: await greenImage() });
    await expect.poll(() => countPixels(watcher, '#40bf7f')).toBeGreaterThan(green + 10_000);

    const [before, camera] = [(await second()).node('Britain'), await cameraOf(page)];
    await inspector.getByRole('button', { name: 'Pan and zoom inside' }).click();
    await dragBetween(page, before, shifted(before, 60, 0));
    await page.mouse.wheel(0, -100);
    await expect(inspector.getByRole('textbox', { name: 'Zoom' })).toHaveValue('128');
    expect([(await second()).node('Britain').x, await cameraOf(page)]).toEqual([
      expect.closeTo(before.x + 60, -1),
      camera,
    ]);
  });

  await test.step('Generate and the export keep it all', async () => {
    const before = await second();
    await viewsOf(page).getByRole('textbox', { name: 'Panels' }).fill('1');
    await page.keyboard.press('Enter');
    await viewsOf(page).getByRole('button', { name: 'Generate' }).click();
    await expect(panelTexts(watcher, 'Time label')).toHaveText(['1879–1945', '1881–1914']);
    await dismissNotices(page);
    expect(await second()).toMatchObject({ rotation: before.rotation, width: expect.closeTo(before.width) });
    const svg = String(await exported(page, 'SVG'));
    for (const kept of ['Isolation', 'Friends at last', 'id="panel-2-background"', RED]) expect(svg).toContain(kept);
  });
});

test('a network without time is told what a comic needs', async ({ owner: { page } }) => {
  await dropFiles(page, [{ name: 'ties.csv', bytes: 'source,target\na,b\nb,c' }]);
  await expect(importDialog(page).getByRole('button', { name: 'Just draw the graph' })).toBeEnabled();
  await expect(importDialog(page).getByRole('button', { name: 'Make comic' })).toBeHidden();
  await importDialog(page).getByRole('button', { name: 'Just draw the graph' }).click();
  await expect(outlined(page, 'Headline')).toBeAttached();
  await runCommand(page, 'New comic of this data');
  await expect(
    page.getByText('this one has no time. Choose the column that holds it, or give one file for each snapshot.'),
  ).toBeVisible();
});
