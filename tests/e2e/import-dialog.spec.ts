import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import iconv from 'iconv-lite';
import { expect, test } from '@/tests/support/browser';
import { choose, dropFiles, finished, importDialog, importFiles, outlineOf } from '@/tests/support/browser-board';

const result = (page: Page) => importDialog(page).getByRole('region', { name: 'Result' });
const setting = (page: Page, name: string) => importDialog(page).getByRole('combobox', { name, exact: true });
const makePoster = (page: Page) => importDialog(page).getByRole('button', { name: 'Make poster' });

async function datasetMenu(page: Page, name: string, entry: RegExp) {
  await page
    .getByRole('button', { name: `More for ${name}` })
    .first()
    .click();
  await page.getByRole('menuitem', { name: entry }).click();
}

test('a spreadsheet export shows each guess, and each can be changed', async ({
  owner: { page, account, boardId },
}) => {
  const rows = [
    'Fracht 2024;;;',
    ';;;',
    'Von;Nach;Gewicht;Gleis',
    'Lübeck;Fürth;1.234,5;1',
    'Fürth;Görlitz;0,75;2',
    'Görlitz;Lübeck;12;2',
  ];
  await dropFiles(page, [{ name: 'fracht.csv', bytes: iconv.encode(rows.join('\r\n'), 'windows-1252') }]);
  await expect(result(page)).toContainText('3 nodes · 3 edges');
  await expect(result(page)).toContainText('Lübeck');
  const guesses = {
    Encoding: 'Western',
    Separator: 'Semicolon',
    'Header row': 'Line 3',
    Direction: 'Undirected',
    'Role of Von': 'From',
    'Role of Gewicht': 'Weight',
    'Type of Gleis': 'Number',
  };
  for (const [name, guess] of Object.entries(guesses)) await expect(setting(page, name)).toHaveText(guess);

  await choose(page, 'Encoding', 'Cyrillic');
  await expect(result(page)).toContainText('Lьbeck');
  await choose(page, 'Header row', 'Line 4');
  await expect(setting(page, 'Role of Fьrth')).toBeVisible();
  await page.getByRole('button', { name: 'Back to the guesses' }).click();
  await expect(result(page)).toContainText('Lübeck');

  await choose(page, 'Direction', 'Directed');
  await choose(page, 'Role of Gewicht', 'Attribute');
  await expect(result(page)).toContainText('Directed, unweighted');
  await choose(page, 'Type of Gleis', 'Category');
  await makePoster(page).click();
  await finished(page);
  const edgeAttributes = [
    { name: 'Gewicht', type: 'number' },
    { name: 'Gleis', type: 'category' },
  ];
  expect(await account.api.dataset.list.query({ boardId })).toMatchObject([
    { directed: true, weighted: false, edgeAttributes },
  ]);
});

test('a table that is no edge list asks what to link, and an ambiguous date how to read it', async ({
  owner: { page },
}) => {
  const papers = [
    'Title,Authors,Date',
    'Roots,Ash;Birch;Cedar,03/04/2021',
    'Bark,Birch;Cedar,05/04/2021',
    'Leaves,Cedar;Elm;Ash,01/04/2022',
  ];
  await dropFiles(page, [{ name: 'papers.csv', bytes: papers.join('\n') }]);
  await expect(makePoster(page)).toBeDisabled();
  await result(page)
    .getByRole('button', { name: /Authors/ })
    .first()
    .click();
  await result(page)
    .getByRole('button', { name: /Day first/ })
    .click();
  await expect(result(page)).toContainText('4 nodes · 7 edges');
  await choose(page, 'A snapshot each', 'Year');
  await expect(result(page)).toContainText('2 snapshots, from 2021 to 2022');
  await makePoster(page).click();
  await finished(page);
  await expect(outlineOf(page)).toContainText('Cedar');
});

test('pasted cells open the dialog, where files can be added and taken out', async ({ owner: { page } }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('From\tTo\r\na\tb\r\nb\tc\r\n'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(result(page)).toContainText('3 nodes · 2 edges');

  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add a file' }).click();
  await (
    await chooser
  ).setFiles({
    name: 'trees.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('id,label\na,Ash\nb,Birch\nc,Cedar\nd,Elm\n'),
  });
  await expect(result(page)).toContainText(/4 nodes · 2 edges.*Birch/);
  await page.getByRole('button', { name: 'trees.csv', exact: true }).click();
  await expect(setting(page, 'Role of label')).toHaveText('Label');
  await page.getByRole('button', { name: 'Remove trees.csv' }).click();
  await expect(result(page)).toContainText('3 nodes · 2 edges');
});

test('a file for each snapshot is taken in natural order', async ({ owner: { page } }) => {
  await dropFiles(
    page,
    [10, 2, 1].map((week) => ({ name: `week ${week}.csv`, bytes: `source,target\na,b\nb,n${week}\n` })),
  );
  await expect(result(page)).toContainText(/3 snapshots, from \D*1 to \D*10/);
});

test('a dataset keeps its report, can be read another way, and is downloaded with its text as text', async ({
  owner: { page },
}) => {
  await importFiles(page, [{ name: 'trade.csv', bytes: 'source,target,via\n=1+1,b,c\nb,c,d\nc,,e\n' }]);
  await finished(page);
  await page
    .getByRole('alert', { name: /notes? on/ })
    .getByRole('button', { name: 'Dismiss' })
    .click();
  await page.getByRole('button', { name: 'Frames and data' }).click();
  const drawer = page.getByRole('complementary', { name: 'Frames and data' });
  await drawer.getByText('Import report').click();
  await expect(drawer.getByText(/line 4/)).toBeVisible();

  const download = page.waitForEvent('download');
  await datasetMenu(page, 'Trade', /Download CSV/);
  expect((await download).suggestedFilename()).toBe('Trade.csv');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^"?'=1\+1/m);

  await datasetMenu(page, 'Trade', /another way/);
  await choose(page, 'Role of via', 'To');
  await expect(result(page)).toContainText('5 nodes · 3 edges');
  await makePoster(page).click();
  await finished(page, 2);
  await expect(drawer).toContainText(/3 nodes · 2 edges.*5 nodes · 3 edges/);
});
