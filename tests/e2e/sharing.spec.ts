import * as Y from 'yjs';
import { expect, REFUSED, test } from '@/tests/support/browser';
import {
  cameraOf,
  clickAt,
  colorAt,
  enterAsGuest,
  exported,
  finished,
  inspectorOf,
  makeSample,
  onScreen,
  pull,
  savedState,
  shareLink,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';

test('a viewer looks and exports, changes nothing, and is put out when the link is revoked', async ({
  server,
  newPage,
  owner,
  expectErrors,
}) => {
  const { page, account, boardId } = owner;
  await makeSample(page);
  // As on a page that is served over plain HTTP.
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  const viewer = await newPage();
  await enterAsGuest(viewer, await shareLink(page, 'Viewer'));
  await finished(viewer);
  await expect(savedState(viewer)).toHaveText('View only');
  await expect(viewer.getByRole('button', { name: /Regenerate|Share|Undo|Add a frame|^Edit/ })).toHaveCount(0);

  const before = await storedBoard(server, account, boardId);
  const valjean = drawn(before).node('Valjean');
  await pull(viewer, valjean, { x: valjean.x + 60, y: valjean.y + 60 });
  await viewer.mouse.up();
  await clickAt(viewer, drawn(before).part('Card 1'), { clickCount: 2 });
  await viewer.keyboard.press('Delete');
  await clickAt(viewer, valjean);
  await expect(inspectorOf(viewer).getByRole('heading')).toHaveText('Valjean');
  await expect(viewer.getByRole('textbox')).toHaveCount(0);
  expect(await colorAt(viewer, valjean)).toBe(valjean.color);
  expect(String(await exported(viewer, 'SVG'))).toContain('card-1');
  expect(Y.encodeStateVector(await storedBoard(server, account, boardId))).toEqual(Y.encodeStateVector(before));

  await page.getByRole('textbox', { name: 'Board title' }).fill('Renamed live');
  await page.keyboard.press('Enter');
  await expect(viewer.getByRole('heading', { level: 1 })).toHaveText('Renamed live');

  expectErrors(REFUSED);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Revoke' }).click();
  await expect(viewer.getByRole('heading', { name: 'This link does not work' })).toBeVisible();
  await viewer.reload();
  await expect(viewer.getByRole('heading', { name: 'This link does not work' })).toBeVisible();
});

test('on a phone the poster fits, and fingers pan and pinch it', async ({
  server,
  newPage,
  owner: { page, account, boardId },
}) => {
  await makeSample(page);
  const { token } = await account.api.share.create.mutate({ boardId, role: 'viewer' });
  const phone = await newPage(undefined, {
    viewport: { width: 390, height: 800 },
    deviceScaleFactor: 3,
    hasTouch: true,
    isMobile: true,
  });
  await enterAsGuest(phone, `/s/${token}`);
  await finished(phone);
  const poster = drawn(await storedBoard(server, account, boardId));
  const fitted = await cameraOf(phone);
  expect(poster.frame.width * fitted.zoom).toBeLessThan(390);
  expect(poster.frame.width * fitted.zoom).toBeGreaterThan(350);

  const devtools = await phone.context().newCDPSession(phone);
  const swipe = async (...steps: { x: number; y: number }[][]) => {
    for (const [index, touchPoints] of steps.entries()) {
      await devtools.send('Input.dispatchTouchEvent', { type: index ? 'touchMove' : 'touchStart', touchPoints });
    }
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await swipe([{ x: 200, y: 400 }], [{ x: 200, y: 430 }], [{ x: 200, y: 460 }]);
  await expect.poll(async () => (await cameraOf(phone)).y).toBeCloseTo(fitted.y + 60, 0);

  const valjean = poster.node('Valjean');
  const { x, y } = await onScreen(phone, valjean);
  const fingers = (gap: number) => [
    { x, y: y - gap },
    { x, y: y + gap },
  ];
  await swipe(fingers(40), fingers(80), fingers(120));
  await expect.poll(async () => (await cameraOf(phone)).zoom).toBeCloseTo(3 * fitted.zoom, 1);
  await expect.poll(() => colorAt(phone, valjean)).toBe(valjean.color);
  await phone.touchscreen.tap(x, y);
  await expect(inspectorOf(phone).getByRole('heading')).toHaveText('Valjean');
});
