import sharp from 'sharp';
import { expect, test } from '@/tests/support/browser';
import { choose, downloadOf, dropFiles, finished, fromExportMenu, importFiles } from '@/tests/support/browser-board';
import { pdfTexts } from '@/tests/support/renderings';

const CSV = 'source,target\n北京,محمد\n北京,አዲስ\nአዲስ,محمد\nمحمد,Kraków\nKraków,Ωμέγα\n';

test('a frame is exported as a PDF and in a chosen size, and the board as a file that opens again', async ({
  owner: { page, account, boardId },
}) => {
  await importFiles(page, [{ name: 'cities.csv', bytes: Buffer.from(CSV) }]);
  await finished(page);

  const pdf = await downloadOf(page, () => fromExportMenu(page, 'Export PDF'));
  expect((await pdfTexts(pdf.bytes))[0]).toEqual(expect.arrayContaining(['北京', 'Kraków']));
  await expect(page.getByRole('alert', { name: /Some letters/ })).toContainText('አ (U+12A0)');

  await fromExportMenu(page, 'Export in another size or format');
  await choose(page, 'Format', 'JPEG');
  await choose(page, 'Size', 'A5 at 300 dpi');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('2480 × 1748 pixels');
  const jpeg = await downloadOf(page, () => page.getByRole('button', { name: 'Download' }).click());
  expect(jpeg.name).toMatch(/\.jpg$/);
  expect(await sharp(jpeg.bytes).metadata()).toMatchObject({ width: 2480, height: 1748, density: 300 });

  const file = await downloadOf(page, () => fromExportMenu(page, 'Export the board with its data'));
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'New board' })).toBeVisible();
  await dropFiles(page, [file]);
  await page.waitForURL(/\/b\//);
  await finished(page);
  const opened = page.url().split('/').at(-1)!;
  expect(opened).not.toBe(boardId);
  expect(await account.api.dataset.list.query({ boardId: opened })).toMatchObject([{ nodes: 5, edges: 5 }]);
});
