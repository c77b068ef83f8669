import sharp from 'sharp';
import { frames } from '@/collab/document/records/frame';
import { createRandom } from '@/compute/random';
import { workbook } from '@/tests/compute/formats/workbooks';
import { sceneOf } from '@/tests/support/boards';
import { expect, test } from '@/tests/support/browser';
import {
  clickAt,
  downloadOf,
  dropFiles,
  enterAsGuest,
  finished,
  fromExportMenu,
  importDialog,
  inspectorOf,
  makeSample,
  outlineOf,
  runCommand,
  shareLink,
} from '@/tests/support/browser-board';
import { explorationViews } from '@/tests/support/browser-exploration';
import { storedBoard } from '@/tests/support/browser-scene';
import { REFERENCE, referencePicture } from '@/tests/support/reference-picture';
import { pdfTexts, renderPdf } from '@/tests/support/renderings';
import { signUp } from '@/tests/support/server';

test('a newcomer has a poster after one click, a tour that comes once, and help that can be searched', async ({
  server,
  newPage,
}) => {
  const page = await newPage(await signUp(server, 'Newcomer'), { isNew: true });
  await page.goto('/');
  await expect(page.getByText(/^Sample \w+$/)).toHaveText(
    ['poster', 'exploration', 'comic', 'chains', 'style'].map((kind) => `Sample ${kind}`),
  );
  await makeSample(page);
  const tour = page.getByRole('region', { name: 'Tour' });
  await tour.getByRole('button', { name: 'Next' }).click();
  await expect(inspectorOf(page)).toHaveCSS('outline-style', 'solid');
  await tour.getByRole('button', { name: 'Skip' }).click();
  await page.reload();
  await finished(page);

  await page.keyboard.press('F1');
  const help = page.getByRole('dialog', { name: 'Help' });
  await help.getByRole('searchbox').fill('proof ranked');
  await expect(help.getByRole('article')).toContainText('Show the proof');
  await expect(page.locator('[aria-label=Tour]')).toHaveCount(0);
  await help.getByRole('searchbox').fill('zzzz');
  await expect(help.getByRole('status')).toContainText('nothing on that');
  await help.getByRole('searchbox').fill('');
  await help.getByRole('button', { name: 'Posters', exact: true }).click();
  await help.getByRole('link', { name: 'Style' }).click();
  await expect(help.getByRole('article')).toHaveAccessibleName(/Style/);
  await help.getByRole('button', { name: 'Take the tour' }).click();
  await expect(tour).toContainText('1 of');
});

test('the sample of a style is read from its picture', async ({ owner: { page } }) => {
  await page.getByRole('button', { name: /Neon ring/ }).click();
  const dialog = page.getByRole('dialog', { name: 'Style from a picture' });
  await expect(dialog.getByLabel('Colour of the background')).toHaveValue('#12122b', { timeout: 60_000 });
  await expect(dialog.getByRole('img', { name: 'Preview' })).toBeVisible();
});

test('the keyboard goes from node to node, and each is spoken', async ({ owner: { page } }) => {
  await dropFiles(page, [{ name: 'ferries.csv', bytes: 'from,to\nOban,Mull\nOban,Coll\nOban,Barra\nColl,Tiree\n' }]);
  await importDialog(page).getByRole('button', { name: 'Make poster' }).click();
  await finished(page);
  for (const [key, words] of [
    ['.', /^Oban\..* 3 neighbours drawn$/],
    ['Alt+ArrowDown', /^Coll\. Neighbour 1 of 3 of Oban/],
    ['Alt+ArrowDown', /^Oban\. Neighbour 1 of 2 of Coll/],
    ['Alt+ArrowRight', /^Tiree\. Neighbour 2 of 2 of Coll.* 1 neighbour drawn$/],
    ['Alt+ArrowUp', /^Coll\. Neighbour 1 of 3 of Oban/],
    ['Alt+ArrowLeft', /Neighbour 3 of 3 of Oban/],
    ['Alt+ArrowUp', /^Oban\. (?!Neighbour)/],
    ['.', /^Coll\. (?!Neighbour)/],
    [',', /^Oban/],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.locator('[data-spoken]')).toHaveText(words);
  }
  await expect(inspectorOf(page)).toContainText('Oban');
});

test("from a raw spreadsheet, through an exploration, a poster, a picture's style, review and publishing, to a PDF", async ({
  server,
  newPage,
}) => {
  test.slow();
  const HEADLINE = 'Firm 7 sits at the heart of the contracts';
  const random = createRandom(3);
  const firm = (group: number) => `Firm ${20 * group + Math.floor(20 * random() ** 2)}`;
  const payments = Array.from({ length: 500 }, (_, at) => [
    firm(at % 6),
    firm(random() < 0.8 ? at % 6 : 0),
    Math.ceil(90 * random()),
  ]);
  const page = await newPage(await signUp(server, 'Reporter'));
  await page.goto('/');
  await expect(page.getByText('No boards yet')).toBeVisible();
  await dropFiles(page, [
    { name: 'payments.xlsx', bytes: workbook({ Payments: [['From', 'To', 'Amount'], ...payments] }) },
  ]);
  await importDialog(page).getByRole('button', { name: 'Explore' }).click();

  await explorationViews(page).getByRole('searchbox').fill('Firm 7');
  await explorationViews(page).getByRole('button', { name: 'Focus on Firm 7', exact: true }).click();
  await expect(outlineOf(page)).toContainText('Firm 7');
  await finished(page);
  await inspectorOf(page).getByRole('button', { name: 'Poster of this' }).click();
  await finished(page, 2);

  await runCommand(page, 'Style from a picture…');
  const styling = page.getByRole('dialog', { name: 'Style from a picture' });
  await expect(styling.getByRole('img', { name: 'Preview' })).toBeVisible();
  await dropFiles(page, [{ name: 'harbour.png', bytes: await referencePicture() }]);
  await expect(styling.getByRole('button', { name: 'Correct the shape' })).toBeVisible();
  await styling.getByRole('button', { name: 'Apply', exact: true }).click();
  await finished(page, 2);

  const desk = await newPage();
  await enterAsGuest(desk, await shareLink(page, 'Editor'), 'Desk');
  await finished(desk, 2);
  await outlineOf(desk).last().getByRole('button', { name: 'Edit Headline' }).focus();
  await runCommand(desk, 'Suggest new wording');
  await desk.getByRole('textbox', { name: 'New wording' }).fill(HEADLINE);
  await desk.getByRole('button', { name: 'Suggest', exact: true }).click();
  await page.getByRole('button', { name: /^Comments and reviews/ }).click();
  await page.getByRole('button', { name: /thread on Headline/ }).click();
  await page.getByRole('button', { name: 'Accept' }).click();
  await expect(outlineOf(desk).last()).toContainText(HEADLINE);

  await runCommand(page, 'Publish…');
  const publishing = page.getByRole('dialog', { name: 'Publish' });
  await publishing.getByRole('button', { name: 'Publish', exact: true }).click();
  const reader = await newPage();
  await reader.goto(await publishing.getByRole('textbox', { name: 'Public link' }).inputValue());
  await reader.getByRole('button', { name: 'Read as text' }).click();
  await expect(reader.getByRole('heading', { name: HEADLINE })).toBeVisible();
  await publishing.getByRole('button', { name: 'Close' }).click();

  await outlineOf(page).last().getByRole('button', { name: 'Edit Headline' }).focus();
  const { bytes } = await downloadOf(page, () => fromExportMenu(page, 'Export PDF'));
  expect((await pdfTexts(bytes))[0].join(' ').replace(/ +/g, ' ')).toContain(HEADLINE);
  const corner = await sharp(await renderPdf(bytes))
    .extract({ left: 4, top: 4, width: 1, height: 1 })
    .raw()
    .toBuffer();
  expect(`#${corner.toString('hex', 0, 3)}`).toBe(REFERENCE.background);
});

test('what is drawn or selected in one frame becomes another', async ({
  server,
  owner: { page, account, boardId },
}) => {
  const labelsOf = async (kind: string) => {
    const board = await storedBoard(server, account, boardId);
    return new Set(sceneOf(board, frames.all(board).find((frame) => frame.kind === kind)!.id).nodes.labels);
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Sample comic' }).click();
  await finished(page);
  await runCommand(page, 'New graph of these nodes');
  await finished(page, 2);
  expect(await labelsOf('graph')).toEqual(await labelsOf('comic'));

  const board = await storedBoard(server, account, boardId);
  const { id, position } = frames.all(board).find(({ kind }) => kind === 'graph')!;
  const { labels, positions } = sceneOf(board, id).nodes;
  const chosen = ['France', 'Germany', 'Italy', 'Russia'];
  await page.keyboard.down('Shift');
  for (const node of chosen.map((name) => labels.indexOf(name)))
    await clickAt(page, { x: position.x + positions.x[node], y: position.y + positions.y[node] });
  await page.keyboard.up('Shift');
  await runCommand(page, 'New poster of these nodes');
  await finished(page, 3);
  expect(await labelsOf('poster')).toEqual(new Set(chosen));
});
