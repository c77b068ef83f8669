import * as Y from 'yjs';
import { queryDatabase } from '@/tests/server/db/query';
import { expect, test } from '@/tests/support/browser';
import {
  dropFiles,
  enterAsGuest,
  exported,
  finished,
  importDialog,
  importFiles,
  inspectorOf,
  makeSample,
  outlined,
  outlineOf,
} from '@/tests/support/browser-board';
import { storedBoard } from '@/tests/support/browser-scene';

const MARKUP = '<img src=x onerror=alert(1)>';
const NODES = `id,label,team\n${[...'abcdefgh'].map((id, index) => `${id},${index ? `Station ${id}` : MARKUP},${index < 4 ? 'North' : 'South'}`).join('\n')}\n`;
const EDGES = `source,target\n${['ab', 'ac', 'ad', 'bc', 'cd', 'ae', 'ef', 'eg', 'fg', 'gh', 'fh'].map((pair) => [...pair].join()).join('\n')}\n`;

test('a node table and an edge table make one poster, which can be grouped by a column', async ({
  owner: { page },
}) => {
  await importFiles(page, [
    { name: 'edges.csv', bytes: EDGES },
    { name: 'nodes.csv', bytes: NODES },
  ]);
  await finished(page);
  await expect(outlineOf(page)).toContainText(MARKUP);
  await page.getByRole('button', { name: 'Frames and data' }).click();
  await expect(page.getByRole('complementary', { name: 'Frames and data' })).toContainText('8 nodes · 11 edges');

  await inspectorOf(page).getByRole('combobox', { name: 'Grouping' }).click();
  await page.getByRole('option', { name: 'By team' }).click();
  const plural = inspectorOf(page).getByRole('textbox', { name: 'A node is a, plural' });
  await plural.fill('stations');
  await plural.press('Enter');
  await expect(outlined(page, 'Standfirst')).toContainText('stations');
  await finished(page);
  expect(String(await exported(page, 'SVG'))).toContain('North');
});

test('chosen files make a poster too, and what the reader skipped is told', async ({ owner: { page } }) => {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  await (await chooser).setFiles({ name: 'gaps.csv', mimeType: 'text/csv', buffer: Buffer.from(`${EDGES}a,\n`) });
  await importDialog(page).getByRole('button', { name: 'Make poster' }).click();
  await finished(page);
  await expect(page.getByRole('alert', { name: /notes? on/ })).toContainText(/line 13.*target/);
});

test('a bad file gets its message, and leaves the board as it was', async ({ server, owner }) => {
  const { page, account, boardId } = owner;
  await makeSample(page);
  const state = async () => Y.encodeStateVector(await storedBoard(server, account, boardId));
  const before = await state();

  for (const { name, bytes, cause } of [
    { name: 'nothing.csv', bytes: '', cause: /is empty/ },
    { name: 'photo.csv', bytes: await page.screenshot(), cause: /picture|image/ },
    { name: 'short.json', bytes: '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"sour', cause: /cut off/ },
  ]) {
    await dropFiles(page, [{ name, bytes }]);
    await expect(importDialog(page).getByRole('alert').filter({ hasText: name })).toContainText(cause);
    await expect(importDialog(page).getByRole('button', { name: 'Make poster' })).toBeDisabled();
    await importDialog(page).getByRole('button', { name: 'Cancel' }).click();
    await finished(page);
  }
  expect(await state()).toEqual(before);
  expect(await account.api.dataset.list.query({ boardId })).toHaveLength(1);
  await expect.poll(() => queryDatabase(server, 'SELECT id FROM Upload WHERE boardId = ?', boardId)).toEqual([]);
});

test('every editor sees a job, and can cancel it', async ({ server, newPage, owner: { page, account, boardId } }) => {
  const { token } = await account.api.share.create.mutate({ boardId, role: 'editor' });
  const colleague = await newPage();
  await enterAsGuest(colleague, `/s/${token}`);
  await expect(colleague.getByRole('button', { name: 'Choose files' })).toBeVisible();

  const size = 150_000;
  const rows = Array.from({ length: 3 * size }, (_, edge) => `${edge % size},${(edge * edge + (edge >> 3)) % size}`);
  await importFiles(page, [{ name: 'large.csv', bytes: `source,target\n${rows.join('\n')}\n` }]);
  const job = colleague.getByRole('list', { name: 'Jobs' }).getByRole('listitem');
  await expect(job).toContainText('Owner');
  await expect(job.getByRole('progressbar')).toBeVisible();
  await job.getByRole('button', { name: 'Cancel' }).click();

  for (const each of [page, colleague]) {
    await finished(each, 0);
    await expect(each.getByRole('button', { name: 'Choose files' })).toBeVisible();
  }
  expect((await storedBoard(server, account, boardId)).getMap('frames').size).toBe(0);
});
