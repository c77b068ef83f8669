// Editing a graph on the canvas and in the table, with a second editor and a viewer on the board.
import type { Page } from '@playwright/test';
import { readHulls } from '@/collab/document/records/hull';
import { pointAlong } from '@/collab/scene/graph/courses';
import { expect } from '@/tests/support/browser';
import {
  choose,
  clickAt,
  colorAt,
  dragBetween,
  dropFiles,
  finished,
  importDialog,
  inspectorOf,
  onScreen,
  outlined,
  outlineOf,
  pull,
  runCommand,
  tool,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import { test } from '@/tests/support/browser-team';

const tableOf = (page: Page) => page.getByRole('region', { name: 'Data table' });
const rowsOf = (page: Page) =>
  tableOf(page)
    .getByRole('row')
    .filter({ has: page.getByRole('gridcell') });

async function name(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Name of the node' }).fill(text);
  await page.keyboard.press('Enter');
}

test('a graph is drawn by hand, styled, grouped and undone', async ({ team }) => {
  const {
    owner: { page },
    editor: { page: colleague },
    viewer,
  } = team;
  const now = async () => drawn(await team.stored());
  const edges = async () => {
    const {
      nodes,
      edges: { source, target },
    } = (await now()).scene;
    return Array.from(source, (from, edge) => `${nodes.labels[from]}-${nodes.labels[target[edge]]}`).sort();
  };
  const [a, b, c, d] = [
    { x: 500, y: 400 },
    { x: 900, y: 400 },
    { x: 700, y: 700 },
    { x: 1100, y: 700 },
  ];
  await page.getByRole('button', { name: 'Or draw a graph by hand' }).click();
  for (const each of [page, colleague, viewer]) await finished(each);
  await page.waitForTimeout(400);

  await test.step('nodes, parallel edges and a loop', async () => {
    await clickAt(page, a);
    await name(page, 'Mill');
    await dragBetween(page, a, b);
    await name(page, 'Bakery');
    await dragBetween(page, b, a);
    await dragBetween(page, b, c);
    await name(page, 'Shop');
    await pull(page, c, d);
    await page.mouse.move(...(Object.values(await onScreen(page, c)) as [number, number]));
    await page.mouse.up();
    await colleague.keyboard.press('N');
    await clickAt(colleague, d);
    await name(colleague, 'The shop');
    await dragBetween(colleague, d, a);
    await expect.poll(edges).toEqual(['Bakery-Mill', 'Bakery-Shop', 'Mill-Bakery', 'Shop-Shop', 'The shop-Mill']);
  });

  await test.step('merge, and delete one of two parallel edges', async () => {
    await page.keyboard.press('V');
    await clickAt(page, c);
    await page.keyboard.down('Shift');
    await clickAt(page, d);
    await page.keyboard.up('Shift');
    await inspectorOf(page).getByRole('button', { name: 'Merge into the first' }).click();
    await expect.poll(edges).toEqual(['Bakery-Mill', 'Bakery-Shop', 'Mill-Bakery', 'Shop-Mill', 'Shop-Shop']);
    await clickAt(page, pointAlong((await now()).scene.edges.courses[1], 0.5));
    await expect(inspectorOf(page).getByRole('heading')).toHaveText('Bakery – Mill');
    await page.keyboard.press('Delete');
    await expect.poll(edges).toEqual(['Bakery-Shop', 'Mill-Bakery', 'Shop-Mill', 'Shop-Shop']);
    await page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(edges).toHaveLength(5);
  });

  await test.step('two people style one node, and an edge gets heads', async () => {
    await colleague.keyboard.press('V');
    for (const each of [page, colleague]) await clickAt(each, a);
    await inspectorOf(page).getByRole('button', { name: 'Red' }).click();
    await inspectorOf(colleague).getByRole('textbox', { name: 'Size' }).fill('50');
    await colleague.keyboard.press('Enter');
    await expect.poll(() => colorAt(viewer, { x: a.x - 40, y: a.y })).toBe('#d1342f');
    await inspectorOf(page).getByRole('switch', { name: 'Highlight' }).click();
    await inspectorOf(page).getByRole('button', { name: 'More settings' }).click();
    await clickAt(page, { x: 800, y: 550 });
    await inspectorOf(page).getByRole('button', { name: 'Heads at both ends' }).click();
    await expect(inspectorOf(page).getByRole('heading')).toHaveText('Bakery ↔ Shop');
  });

  await test.step('a marquee of nodes becomes a hull, which moves them', async () => {
    await page.keyboard.press('Escape');
    await dragBetween(page, { x: 400, y: 300 }, { x: 1000, y: 480 });
    await page.keyboard.press('ControlOrMeta+G');
    await inspectorOf(page).getByRole('textbox', { name: 'Name' }).fill('Makers');
    await page.keyboard.press('Enter');
    await inspectorOf(page).getByRole('button', { name: 'Green' }).click();
    await dragBetween(page, { x: 700, y: 370 }, { x: 700, y: 320 });
    await expect.poll(async () => (await now()).node('Bakery').y).toBeCloseTo(350, -1);
    expect(readHulls(await team.stored(), (await now()).frame.id)).toMatchObject([
      { name: 'Makers', color: '#1f8a4c' },
    ]);
  });
});

test('the table edits a graph, and its poster and its plain graph follow', async ({ team }) => {
  const {
    owner: { page },
    editor: { page: colleague },
    viewer,
  } = team;
  await team.addSample('poster');
  const standfirst = outlined(viewer, 'Standfirst');
  await expect(standfirst).toContainText('77');
  await expect(tool(viewer, 'Data table')).toHaveCount(0);
  await tool(page, 'Data table').click();

  await test.step('sort, search and rename', async () => {
    for (let click = 0; click < 2; click++) await tableOf(page).getByRole('button', { name: 'Connections' }).click();
    await expect(rowsOf(page).first()).toContainText('Valjean');
    await rowsOf(page).first().getByRole('gridcell').first().dblclick();
    await page.getByRole('textbox', { name: 'Edit Name' }).fill('Madeleine');
    await page.keyboard.press('Enter');
    await expect(viewer.getByRole('region', { name: 'Outline' })).toContainText('Madeleine');
    await expect(viewer.getByRole('region', { name: 'Outline' })).not.toContainText('Valjean');
    await tableOf(page).getByRole('searchbox').fill('napol');
    await expect(rowsOf(page)).toHaveCount(1);
  });

  await test.step('deleting a node changes the poster’s figures, and one undo brings both back', async () => {
    await rowsOf(page).getByRole('gridcell').first().click();
    await tableOf(page).getByRole('button', { name: 'Delete' }).click();
    await expect(standfirst).toContainText('76');
    await finished(page);
    await tool(page, 'Undo').click();
    await expect(standfirst).toContainText('77');
    await expect(rowsOf(page)).toHaveCount(1);
  });

  await test.step('a value that does not fit its column is refused', async () => {
    await tableOf(page)
      .getByRole('button', { name: /^Edges/ })
      .click();
    await rowsOf(page).first().getByRole('gridcell').nth(2).dblclick();
    await page.getByRole('textbox', { name: 'Edit Weight' }).fill('heavy');
    await page.keyboard.press('Enter');
    await expect(tableOf(page).getByRole('alert')).toContainText('heavy');
    await page.keyboard.press('Escape');
  });

  await test.step('a plain graph of the same data is filtered and laid out', async () => {
    await runCommand(colleague, 'New graph of this data');
    await finished(colleague, 2);
    await inspectorOf(colleague).getByRole('tab', { name: 'Filters' }).click();
    await inspectorOf(colleague).getByRole('button', { name: 'Add a filter' }).click();
    await colleague.getByRole('menuitem', { name: 'Neighbourhood' }).click();
    await inspectorOf(colleague).getByRole('combobox', { name: 'Around' }).fill('Madel');
    await colleague.getByRole('option', { name: /Madeleine/ }).click();
    await expect.poll(async () => drawn(await team.stored()).scene.nodes.ids.length).toBe(37);
    await finished(colleague, 2);
    await inspectorOf(colleague).getByRole('tab', { name: 'Layout' }).click();
    await choose(colleague, 'Layout', 'Circle');
    await expect
      .poll(async () => {
        const { x, y } = drawn(await team.stored()).scene.nodes.positions;
        const mean = (values: Float32Array) => values.reduce((sum, value) => sum + value) / values.length;
        return new Set(Array.from(x, (_, node) => Math.round(Math.hypot(x[node] - mean(x), y[node] - mean(y)) / 5)))
          .size;
      })
      .toBe(1);
    await finished(colleague, 2);
  });
});

test('the table pages through 100,000 rows', async ({ owner: { page } }) => {
  const rows = Array.from({ length: 100_000 }, (_, row) => `n${row % 997},m${row % 1009},${row}`);
  await dropFiles(page, [{ name: 'many.csv', bytes: ['source,target,serial', ...rows].join('\n') }]);
  await importDialog(page).getByRole('button', { name: 'Explore' }).click();
  await finished(page);
  await tool(page, 'Data table').click();
  await tableOf(page)
    .getByRole('button', { name: /^Edges/ })
    .click();
  await rowsOf(page).first().getByRole('gridcell').first().click();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(rowsOf(page).last().getByRole('gridcell').last()).toHaveText('99999');
  expect(await rowsOf(page).count()).toBeLessThan(40);
});

test('a graph is typed into the table, filtered by a new column, and made a poster', async ({
  server,
  owner,
  newPage,
}) => {
  const page = await newPage(owner.account, { colorScheme: 'dark', viewport: { width: 1280, height: 720 } });
  const now = async () => drawn(await storedBoard(server, owner.account, owner.boardId));
  const form = (label: string) => page.getByRole('dialog', { name: label });
  const cell = (row: number, column: number) => rowsOf(page).nth(row).getByRole('gridcell').nth(column);
  await page.goto(`/b/${owner.boardId}`);
  await page.getByRole('button', { name: 'Or draw a graph by hand' }).click();
  await finished(page);
  await inspectorOf(page).getByRole('textbox', { name: 'Name of the frame' }).fill('Suppliers');
  await page.keyboard.press('Enter');
  await expect(outlined(page, 'Headline')).toHaveText('Suppliers');
  await tool(page, 'Data table').click();

  await tableOf(page).getByRole('button', { name: 'Add node' }).click();
  for (const name of ['Mill', 'Bakery', 'Shop', 'Farm', 'The farm']) {
    await form('Add node').getByRole('textbox').fill(name);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Escape');
  await expect(rowsOf(page)).toHaveCount(5);
  await cell(0, 0).click();
  await cell(4, 0).click({ modifiers: ['Shift'] });
  await tableOf(page).getByRole('button', { name: 'Connect', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Mill' }).click();
  await cell(3, 0).click();
  await cell(4, 0).click({ modifiers: ['Shift'] });
  await tableOf(page).getByRole('button', { name: 'Merge' }).click();
  await page.getByRole('menuitem', { name: 'Farm', exact: true }).click();
  await expect(rowsOf(page)).toHaveCount(4);

  await tableOf(page).getByRole('button', { name: 'Add column' }).click();
  await form('Add column').getByRole('textbox').fill('town');
  await page.keyboard.press('Enter');
  await expect(tableOf(page).getByRole('columnheader', { name: 'town' })).toBeVisible();
  await cell(0, 1).click();
  for (const town of ['Arras', 'Arras']) {
    await page.keyboard.type(town);
    await page.keyboard.press('Enter');
  }
  await tableOf(page)
    .getByRole('button', { name: /^Edges/ })
    .click();
  await tableOf(page).getByRole('button', { name: 'Add edge' }).click();
  for (const [end, name] of ['Bakery', 'Shop'].entries()) {
    await form('Add edge').getByRole('combobox').nth(end).fill(name);
    await page.getByRole('option', { name }).click();
  }
  await form('Add edge').getByRole('switch').click();
  await form('Add edge').getByRole('button', { name: 'Add', exact: true }).click();
  await page.keyboard.press('Escape');
  await expect.poll(async () => [...(await now()).scene.edges.arrows]).toEqual([1, 1, 1, 1, 1]);
  await tableOf(page).getByRole('button', { name: 'Close the table' }).click();

  await tool(page, 'Select').click();
  await page.keyboard.press('ControlOrMeta+A');
  await inspectorOf(page).getByRole('tab', { name: 'Filters' }).click();
  await inspectorOf(page).getByRole('button', { name: 'Add a filter' }).click();
  await page.getByRole('menuitem', { name: 'Attribute' }).click();
  await inspectorOf(page).getByRole('textbox', { name: 'Value' }).fill('Arras');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await now()).scene.nodes.labels).toEqual(['Mill', 'Bakery']);
  await finished(page);

  await inspectorOf(page).getByRole('button', { name: 'New poster of this data' }).click();
  await finished(page, 2);
  await expect(outlined(page, 'Headline').last()).toContainText('Mill');
  await expect(outlineOf(page).first()).toHaveAccessibleName('Suppliers');
});
