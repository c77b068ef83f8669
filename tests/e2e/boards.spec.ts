import { readFile } from 'node:fs/promises';
import { expect, REFUSED, test } from '@/tests/support/browser';
import { dropFiles, finished, importFiles, makeSample, outlined, runCommand } from '@/tests/support/browser-board';
import { PASSWORD, signUp } from '@/tests/support/server';

test('boards are started from a sample, renamed, duplicated, trashed, restored and deleted', async ({
  server,
  newPage,
}) => {
  const page = await newPage(await signUp(server, 'Owner'));
  const rows = page.getByRole('tabpanel').getByRole('listitem');
  const act = async (title: string, action: string) => {
    await page.getByRole('button', { name: `Actions for ${title}`, exact: true }).click();
    await page.getByRole('menuitem', { name: action }).click();
  };

  await page.goto('/');
  await page.getByRole('button', { name: /Les Misérables/ }).click();
  await finished(page);
  await page.getByRole('textbox', { name: 'Board title' }).fill('Draft');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Draft · Edgewise');
  await page.getByRole('link', { name: 'Back to boards' }).click();

  await act('Draft', 'Rename');
  await page.getByRole('textbox', { name: 'Board title' }).fill('<b>Final</b>');
  await page.keyboard.press('Enter');
  await act('<b>Final</b>', 'Duplicate');
  await expect(rows).toHaveCount(2);
  await act('<b>Final</b>', 'Move to trash');
  await expect(rows).toHaveText([/^<b>Final<\/b> \(copy\)/]);

  await page.getByRole('tab', { name: 'Trash' }).click();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByText('The trash is empty.')).toBeVisible();
  await page.getByRole('tab', { name: 'Your boards' }).click();
  await expect(rows).toHaveCount(2);
  await act('<b>Final</b>', 'Move to trash');
  await page.getByRole('tab', { name: 'Trash' }).click();
  await page.getByRole('button', { name: 'Delete for good' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete for good' }).click();
  await expect(page.getByText('The trash is empty.')).toBeVisible();
  await page.getByRole('tab', { name: 'Your boards' }).click();
  await expect(rows).toHaveCount(1);
  await page.getByRole('link', { name: '(copy)' }).click();
  await expect(outlined(page, 'Standfirst')).toContainText('77');
});

test('a file that is dropped on the list starts a board', async ({ server, newPage }) => {
  const page = await newPage(await signUp(server, 'Owner'));
  await page.goto('/');
  await expect(page.getByText('No boards yet')).toBeVisible();
  await importFiles(page, [
    { name: 'ferries.csv', bytes: 'source,target\nOban,Mull\nOban,Coll\nOban,Barra\nColl,Tiree\n' },
  ]);
  await finished(page);
  await expect(page.getByRole('textbox', { name: 'Board title' })).toHaveValue(/ferries/i);
});

test('a board’s address asks for signing in, and refuses an outsider', async ({
  server,
  newPage,
  owner,
  expectErrors,
}) => {
  expectErrors(REFUSED);
  const { account, boardId } = owner;
  const page = await newPage();
  await page.goto(`/b/${boardId}`);
  await page.getByLabel('Email').fill(account.email);
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('password');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Back to boards' }).click();
  await page.getByRole('button', { name: 'Account: Owner' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Create your account' })).toBeVisible();

  const outsider = await newPage(await signUp(server, 'Outsider'));
  await outsider.goto(`/b/${boardId}`);
  await expect(outsider.getByRole('heading', { name: 'You have no access to this board' })).toBeVisible();
  await outsider.goto('/nowhere');
  await expect(outsider.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
});

test('a saved board file becomes a board, and a member leaves one', async ({ server, owner, newPage }) => {
  await makeSample(owner.page);
  const download = owner.page.waitForEvent('download');
  await runCommand(owner.page, 'Save the board without its data');
  const bytes = await readFile(await (await download).path());
  const member = await signUp(server, 'Member');
  await owner.account.api.member.add.mutate({ boardId: owner.boardId, email: member.email, role: 'viewer' });

  const page = await newPage(member);
  await page.goto('/');
  await page.getByRole('button', { name: 'Actions for Les Misérables' }).click();
  await page.getByRole('menuitem', { name: 'Leave this board' }).click();
  await expect(page.getByRole('link', { name: 'Les Misérables' })).toHaveCount(0);
  await dropFiles(page, [{ name: 'saved.edgewise', bytes }]);
  await finished(page);
  expect(await member.api.board.list.query()).toMatchObject([{ title: 'Les Misérables', role: 'owner' }]);
});
