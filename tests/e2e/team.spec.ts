// Presence, undo, offline work, history, roles and accounts, each with three people on the board.
import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { readBoardFile } from '@/collab/document/board-file';
import { documentsFrom } from '@/collab/document/documents';
import { elements } from '@/collab/document/records/element';
import { expect, REFUSED, SERVER_DOWN } from '@/tests/support/browser';
import {
  cameraOf,
  canvasOf,
  choose,
  clickAt,
  colorAt,
  dragBetween,
  finished,
  outlineOf,
  pull,
  runCommand,
  savedState,
  tool,
} from '@/tests/support/browser-board';
import { drawn } from '@/tests/support/browser-scene';
import { elementsOn, test } from '@/tests/support/browser-team';
import { PASSWORD, startServer } from '@/tests/support/server';

const people = (page: Page) => page.getByRole('list', { name: 'People here' }).getByRole('listitem');
const KEPT = 'Offline · saved on this device';

async function writeNote(page: Page, words: string, x = 400) {
  await page.keyboard.press('S');
  await clickAt(page, { x, y: 300 });
  await expect(canvasOf(page).locator('[contenteditable]')).toBeFocused();
  await page.keyboard.type(words);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
}

/** Call it before the page opens the board. Its sockets can then be cut, while the server and the others go on. */
async function cuttable(page: Page) {
  const sockets: { close(): Promise<void> }[] = [];
  let isCut = false;
  await page.routeWebSocket(/./, (socket) => {
    if (isCut) return socket.close();
    const server = socket.connectToServer();
    sockets.push(socket, server);
    // Left to itself, Playwright passes on what is under way at the cut, and Chromium logs that as an error.
    socket.onMessage((message) => sockets.includes(server) && server.send(message));
    server.onMessage((message) => sockets.includes(socket) && socket.send(message));
  });
  await page.reload();
  await expect(savedState(page)).toHaveText('Saved');
  return {
    async cut() {
      isCut = true;
      await Promise.all(sockets.splice(0).map((socket) => socket.close()));
      await expect(savedState(page)).toHaveText('Offline');
    },
    mend: () => (isCut = false),
  };
}

test('presence: drags, following, calling, jobs, and no ghosts', async ({ team }) => {
  const {
    owner: { page },
    editor: { page: colleague },
    viewer,
  } = team;
  await team.addSample('graph');
  const node = drawn(await team.stored()).node('Valjean');
  const to = { x: 200, y: 260 };
  await pull(colleague, node, to);
  await expect(page.getByRole('img', { name: 'Editor’s cursor' })).toBeVisible();
  await expect.poll(() => colorAt(page, to, 'previews')).toBe(node.color);
  await colleague.keyboard.press('Escape');
  await colleague.mouse.up();
  await expect.poll(() => colorAt(page, node)).toBe(node.color);

  await viewer.getByRole('button', { name: 'Follow Editor' }).click();
  await colleague.keyboard.press('Shift+0');
  await expect.poll(async () => (await cameraOf(viewer)).zoom).toBeCloseTo(1, 1);
  await viewer.getByRole('button', { name: 'Stop following' }).click();

  await runCommand(colleague, 'Bring everyone here');
  await expect(page.getByText('Editor brought you here')).toBeVisible();
  await expect.poll(async () => (await cameraOf(page)).zoom).toBeCloseTo(1, 1);

  const heard = expect(page.getByRole('list', { name: 'Jobs' })).toContainText('Editor · ');
  await team.editor.account.api.job.start.mutate({
    boardId: team.boardId,
    frameId: 'sample',
    kind: 'graph',
    settings: { layout: 'force', parameters: { iterations: 3000 } },
  });
  await heard;

  await Promise.all([colleague.reload(), viewer.reload()]);
  await expect(people(colleague)).toHaveCount(3);
  await expect(people(page)).toHaveCount(3);
  await viewer.close();
  await expect(people(page)).toHaveCount(2);
});

test('undo is each person’s own, and undoing and redoing all changes nothing', async ({ team }) => {
  const {
    owner: { page },
    editor: { page: colleague },
    viewer,
  } = team;
  await page.getByRole('button', { name: /Les Misérables/ }).click();
  for (const each of [page, colleague]) await finished(each);
  await writeNote(colleague, 'theirs', -150);
  await writeNote(page, 'mine');
  const node = drawn(await team.stored()).node('Javert');
  await dragBetween(page, node, { x: node.x + 30, y: node.y + 30 });
  await tool(page, 'Regenerate').click();
  await expect(canvasOf(page)).toHaveAttribute('aria-busy', 'true');
  await finished(page);
  const before = drawn(await team.stored()).scene.shapes;

  while (await tool(page, 'Undo').isEnabled()) await tool(page, 'Undo').click();
  await expect(outlineOf(viewer)).toHaveCount(0);
  await expect(elementsOn(viewer)).toHaveText(['theirs']);
  while (await tool(page, 'Redo').isEnabled()) await tool(page, 'Redo').click();
  await expect(elementsOn(viewer)).toHaveText(['theirs', 'mine']);
  await expect.poll(async () => drawn(await team.stored()).scene.shapes).toEqual(before);
});

test('offline edits outlive their tab and merge; without access they can be saved as a file', async ({
  team,
  expectErrors,
}) => {
  const { owner, editor, viewer, boardId } = team;
  expectErrors(SERVER_DOWN);
  expectErrors(REFUSED);
  await team.addSample('graph');
  const context = editor.page.context();

  await (await cuttable(editor.page)).cut();
  await writeNote(editor.page, 'offline');
  await editor.page.keyboard.press('N');
  await clickAt(editor.page, { x: 120, y: 800 });
  await editor.page.keyboard.press('Enter');
  await expect(savedState(editor.page)).toHaveText(KEPT);
  await editor.page.close();
  await writeNote(owner.page, 'online', 900);

  const again = await context.newPage();
  await again.goto(`/b/${boardId}`);
  await expect.poll(async () => (await elementsOn(viewer).allTextContents()).sort()).toEqual(['offline', 'online']);
  await expect.poll(async () => drawn(await team.stored()).scene.nodes.labels).toContain('Node 1');

  const line = await cuttable(again);
  await line.cut();
  await writeNote(again, 'too late', 1300);
  await expect(savedState(again)).toHaveText(KEPT);
  await owner.account.api.member.remove.mutate({ boardId, userId: editor.account.id });
  line.mend();
  await expect(again.getByRole('heading', { name: 'You have no access to this board' })).toBeVisible();
  const download = again.waitForEvent('download');
  await again.getByRole('button', { name: 'Save my version as a file' }).click();
  const { states } = readBoardFile(await readFile(await (await download).path()));
  expect(elements.all(documentsFrom(states).board)).toHaveLength(3);
  await expect(elementsOn(viewer)).toHaveCount(2);

  await again.goto('/');
  await again.getByRole('button', { name: /^Account/ }).click();
  await again.getByRole('menuitem', { name: 'Sign out' }).click();
  await again.getByRole('button', { name: 'Delete them and sign out' }).click();
  await expect(again.getByRole('button', { name: 'Create account' })).toBeVisible();
  expect(
    (await context.storageState({ indexedDB: true })).origins.flatMap(
      (origin) => JSON.stringify(origin).match(/boardId/g) ?? [],
    ),
  ).toEqual([]);
});

test('a version is named, previewed and restored, and a stale tab cannot revert that', async ({
  team,
  expectErrors,
}) => {
  const {
    owner: { page },
    editor: { page: stale },
    viewer,
  } = team;
  expectErrors(SERVER_DOWN);
  await team.addSample('poster');
  await writeNote(stale, 'first');
  await expect(elementsOn(page)).toHaveText(['first']);
  const history = page.getByRole('dialog', { name: 'Version history' });
  await page.getByRole('button', { name: 'Version history' }).click();
  await history.getByRole('textbox', { name: 'Version name' }).fill('Sent to the desk');
  await history.getByRole('button', { name: 'Save', exact: true }).click();
  const version = history.getByRole('button', { name: /Sent to the desk/ });
  await expect(version).toContainText('Editor');
  await page.keyboard.press('Escape');

  await writeNote(page, 'second', 900);
  const line = await cuttable(stale);
  await line.cut();
  await stale.keyboard.press('ControlOrMeta+A');
  await stale.keyboard.press('Delete');

  await page.getByRole('button', { name: 'Version history' }).click();
  await version.click();
  await expect(history.locator('canvas').first()).toBeVisible();
  await history.getByRole('button', { name: 'Restore this version' }).click();
  await expect(elementsOn(viewer)).toHaveText(['first']);

  line.mend();
  await expect(stale.getByRole('alert', { name: /was restored before your changes arrived/ })).toBeVisible();
  for (const each of [stale, viewer]) await expect(elementsOn(each)).toHaveText(['first']);
  await tool(page, 'Undo').click();
  await expect(elementsOn(viewer)).toHaveText(['first', 'second']);
});

test('an invited newcomer signs up, is demoted while there, and changes their password', async ({
  team,
  newPage,
  server,
}) => {
  const { page } = team.owner;
  await team.addSample('graph');
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Make an invitation link' }).click();
  const newcomer = await newPage();
  await newcomer.goto(await page.getByRole('textbox', { name: 'Link address' }).inputValue());
  const email = `newcomer-${server.pid()}@example.org`;
  for (const [label, text] of Object.entries({ Name: 'Newcomer', Email: email, Password: PASSWORD }))
    await newcomer.getByLabel(label).fill(text);
  await newcomer.getByRole('button', { name: 'Create account' }).click();
  await expect(savedState(newcomer)).toHaveText('Saved');
  await expect(team.viewer.getByRole('button', { name: 'Follow Newcomer' })).toBeVisible();

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Share' }).click();
  await choose(page, 'Role of Newcomer', 'Commenter');
  await expect(savedState(newcomer)).toHaveText('Can comment');
  await expect(tool(newcomer, 'Data table')).toHaveCount(0);

  await newcomer.goto('/');
  await newcomer.getByRole('button', { name: /^Account/ }).click();
  await newcomer.getByRole('menuitem', { name: 'Change password…' }).click();
  await newcomer.getByLabel('Current password').fill(PASSWORD);
  await newcomer.getByLabel('New password').fill('another long password');
  await newcomer.getByRole('button', { name: 'Change password' }).click();
  await expect(newcomer.getByText('Your password has been changed.')).toBeVisible();
});

test('behind a proxy, the first account needs the setup code, and the next visitor is sent for an invitation', async ({
  newPage,
  expectErrors,
}) => {
  expectErrors(REFUSED);
  const server = await startServer({ web: true });
  const visit = async () => {
    const page = await newPage(undefined, { extraHTTPHeaders: { 'x-forwarded-for': '127.0.0.1' } });
    await page.goto(server.url);
    return page;
  };
  try {
    const first = await visit();
    const fields = { Name: 'First', Email: 'first@example.org', Password: PASSWORD, 'Setup code': 'WRONG' };
    for (const [label, text] of Object.entries(fields)) await first.getByLabel(label).fill(text);
    await first.getByRole('button', { name: 'Create account' }).click();
    await expect(first.getByText('The first account needs the setup code')).toBeVisible();
    await first.getByLabel('Setup code').fill(/setup code (\S+)/.exec(server.output())![1]);
    await first.getByRole('button', { name: 'Create account' }).click();
    await expect(first.getByRole('button', { name: 'Account: First' })).toBeVisible();
    const second = await visit();
    await expect(second.getByText('Ask a colleague for an invitation.')).toBeVisible();
    for (const page of [first, second]) await page.close();
  } finally {
    await server.stop();
  }
});
