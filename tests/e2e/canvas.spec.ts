import * as Y from 'yjs';
import { readPins } from '@/collab/document/records/pin';
import { viewsOf } from '@/collab/document/records/view';
import { expect, SERVER_DOWN, test } from '@/tests/support/browser';
import {
  cameraOf,
  caretToStart,
  clickAt,
  colorAt,
  countPixels,
  enterAsGuest,
  finished,
  inspectorOf,
  makeSample,
  onScreen,
  outlined,
  outlineOf,
  pull,
  runCommand,
  savedState,
  tool,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';

test.beforeEach(({ owner }) => makeSample(owner.page));

test('the wheel, the space bar and the keys move the camera', async ({ server, owner: { page, account, boardId } }) => {
  const valjean = drawn(await storedBoard(server, account, boardId)).node('Valjean');
  const fitted = await cameraOf(page);
  const at = await onScreen(page, valjean);
  await page.mouse.move(at.x, at.y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await cameraOf(page)).zoom).toBeGreaterThan(fitted.zoom);
  expect(Math.abs((await onScreen(page, valjean)).x - at.x)).toBeLessThan(1);

  const zoomed = await cameraOf(page);
  await page.mouse.wheel(0, 50);
  await expect.poll(async () => (await cameraOf(page)).y).toBeCloseTo(zoomed.y - 50);
  await page.keyboard.down('Space');
  await pull(page, valjean, { x: valjean.x + 100 / zoomed.zoom, y: valjean.y });
  await page.mouse.up();
  await page.keyboard.up('Space');
  await expect.poll(async () => (await cameraOf(page)).x).toBeCloseTo(zoomed.x + 100, 0);

  await page.keyboard.press('Shift+Digit1');
  await expect.poll(async () => (await cameraOf(page)).x).toBeCloseTo(fitted.x);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Zoom to fit');
});

test('things are selected, moved, unpinned and deleted', async ({ server, owner: { page, account, boardId } }) => {
  const stored = () => storedBoard(server, account, boardId);
  const poster = drawn(await stored());
  const [valjean, myriel, { frame }] = [poster.node('Valjean'), poster.node('Myriel'), poster];
  const title = inspectorOf(page).getByRole('heading');
  const pins = async () => Object.fromEntries(readPins(await stored(), frame.id));

  await clickAt(page, valjean);
  await page.keyboard.down('Shift');
  await clickAt(page, myriel);
  await page.keyboard.up('Shift');
  await expect(title).toHaveText('2 nodes');
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(async () => drawn(await stored()).node('Myriel').x).toBe(Math.round(myriel.x + 10));
  await inspectorOf(page).getByRole('button', { name: 'Unpin' }).click();
  await expect.poll(pins).toEqual({});

  await pull(page, valjean, { x: valjean.x + 200, y: valjean.y });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => colorAt(page, valjean)).toBe(valjean.color);
  expect(await pins()).toEqual({});

  await page.keyboard.press('Escape');
  await expect(inspectorOf(page)).toBeHidden();
  await pull(page, { x: -20, y: 10 }, { x: frame.width - 10, y: frame.height - 10 });
  await page.mouse.up();
  await expect(title).toHaveText(`${77 + poster.scene.parts.filter((part) => part.movable).length} items`);

  await page.keyboard.press('Escape');
  const card = poster.part('Card 1');
  await pull(page, card, { x: card.x + 20, y: card.y + 30 });
  await page.mouse.up();
  await expect.poll(async () => drawn(await stored()).part('Card 1').y - card.y).toBeGreaterThan(27);
  const cards = outlineOf(page).getByRole('listitem', { name: /^Card/ });
  const count = await cards.count();
  await clickAt(page, { x: card.x + 20, y: card.y + 30 }, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(cards).toHaveCount(count - 1);

  await pull(page, { x: 20, y: -15 }, { x: 70, y: 45 });
  await page.mouse.up();
  await expect.poll(async () => drawn(await stored()).frame.position.y).toBeGreaterThan(57);
  await page.keyboard.press('Delete');
  await finished(page, 0);
  await tool(page, 'Undo').click();
  await finished(page, 1);
});

test('the editor lies over its text, changes nothing by opening, and merges two people’s typing', async ({
  server,
  newPage,
  owner,
}) => {
  const { page, account, boardId } = owner;
  const before = await storedBoard(server, account, boardId);
  const poster = drawn(before);
  for (const name of ['Card 1', 'Standfirst', 'Source line', 'Headline']) {
    const { textBox } = poster.part(name);
    await clickAt(page, poster.part(name), { clickCount: 2 });
    const box = (await page.getByRole('textbox', { name }).boundingBox())!;
    const [corner, { zoom }] = [await onScreen(page, textBox), await cameraOf(page)];
    expect([box.x, box.y, box.height]).toEqual(
      [corner.x, corner.y, textBox.height * zoom].map((value) => expect.closeTo(value, 0)),
    );
    await page.keyboard.press('Escape');
  }
  await expect(savedState(page)).toHaveText('Saved');
  expect(Y.encodeStateAsUpdate(await storedBoard(server, account, boardId))).toEqual(Y.encodeStateAsUpdate(before));

  const { token } = await account.api.share.create.mutate({ boardId, role: 'editor' });
  const colleague = await newPage();
  await enterAsGuest(colleague, `/s/${token}`);
  await finished(colleague);
  await clickAt(colleague, poster.part('Headline'), { clickCount: 2 });
  await page.keyboard.press('Enter');
  for (const each of [page, colleague]) await expect(each.getByRole('textbox', { name: 'Headline' })).toBeFocused();
  await caretToStart(colleague);
  await Promise.all([page.keyboard.type(' at last', { delay: 20 }), colleague.keyboard.type('*New* ', { delay: 20 })]);
  for (const each of [page, colleague])
    await expect(outlined(each, 'Headline')).toHaveText(`*New* ${poster.scene.title} at last`);

  await page.keyboard.press('Escape');
  await inspectorOf(page).getByRole('button', { name: 'Reset wording' }).click();
  await expect(colleague.getByRole('textbox', { name: 'Headline' })).toHaveText(poster.scene.title);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(outlined(colleague, 'Headline')).toContainText('at last');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(outlined(colleague, 'Headline')).not.toContainText('at last');
  await expect(outlined(colleague, 'Headline')).toContainText('*New*');

  const { identity } = await account.api.board.get.query({ boardId });
  await expect.poll(() => countPixels(colleague, identity.color, 'marks')).toBeGreaterThan(100);
});

test('without the server or room in the browser, a change is called unsaved, guarded, and sent when it is back', async ({
  server,
  owner,
  expectErrors,
}) => {
  const { page, account, boardId } = owner;
  expectErrors(SERVER_DOWN);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await server.stop('SIGKILL');
  try {
    await expect(savedState(page)).toHaveText('Offline');
    await page.keyboard.press('Shift+ArrowDown');
    await expect(savedState(page)).toHaveText('Not saved');
    await tool(page, 'Regenerate').click();
    await expect(page.getByRole('main').getByRole('alert')).toContainText('cannot be reached');

    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).dismiss();
  } finally {
    await server.restart();
  }
  await expect(savedState(page)).toHaveText('Saved');
  expect(drawn(await storedBoard(server, account, boardId)).frame.position).toEqual({ x: 0, y: 10 });
});

test('a frame’s menu, and Add a frame, make other frames of the board’s data', async ({
  server,
  owner: { page, account, boardId },
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { position, height } = drawn(await storedBoard(server, account, boardId)).frame;
  const margin = await onScreen(page, { x: position.x + 20, y: position.y + height / 2 });
  await page.mouse.click(margin.x, margin.y, { button: 'right' });
  await page.getByRole('menuitem', { name: 'New frame' }).press('ArrowRight');
  await page.getByRole('menuitem', { name: 'New chains of this data' }).click();
  await finished(page, 2);
  await expect(outlineOf(page).filter({ hasText: 'have the most in common' })).toHaveCount(1);

  await runCommand(page, 'Add a frame');
  const own = page.getByRole('list', { name: 'This board’s data' });
  await expect(own.getByRole('button')).toHaveText(['Make a poster', /^Explore/, 'Make chains', /plain graph/]);
  await own.getByRole('button', { name: /^Explore/ }).click();
  await finished(page, 3);
  await expect(outlineOf(page).filter({ hasText: 'Of 77 characters, the 30 most relevant' })).toHaveCount(1);
});

test('a poster that a peer has broken says so, and can still be deleted', async ({ server, owner }) => {
  const { page, account, boardId } = owner;
  await storedBoard(server, account, boardId, async (board) => {
    viewsOf(board).set(drawn(board).frame.id, 'junk');
    await expect(outlineOf(page)).toHaveText(/cannot be drawn/);
  });
  await inspectorOf(page).getByRole('button', { name: 'Delete' }).click();
  await finished(page, 0);
});

test('a second poster is made from the drawer, and the camera goes to it', async ({ server, owner }) => {
  const { page, account, boardId } = owner;
  await page.keyboard.press('d');
  await page.getByRole('button', { name: 'Make a poster of Les Misérables' }).click();
  await finished(page, 2);
  const second = drawn(await storedBoard(server, account, boardId));
  expect(second.frame.position.x).toBeGreaterThan(second.frame.width);
  await expect.poll(() => colorAt(page, second.node('Valjean'))).toBe(second.node('Valjean').color);
});
