import { expect, test } from '@/tests/support/browser';
import { savedState } from '@/tests/support/browser-board';
import { canFillDisk, fillDisk } from '@/tests/support/full-disk';

test('while the disk is full the screen says "Not saved", and then the edit is kept', async ({
  server,
  owner: { page },
}) => {
  test.skip(!canFillDisk, 'It needs prlimit.');
  const title = page.getByRole('textbox', { name: 'Board title' });
  const cure = fillDisk(server.pid());
  try {
    await title.fill('Written to a full disk');
    await title.press('Enter');
    await expect(savedState(page)).toContainText('Not saved');
  } finally {
    cure();
  }
  await expect(savedState(page)).toHaveText(/^Saved/);
  await page.reload();
  await expect(title).toHaveValue('Written to a full disk');
});

test('markup that got into a page runs no script, and no page of ours can frame the board', async ({
  owner: { page },
  expectErrors,
}) => {
  expectErrors(/Content Security Policy|X-Frame-Options/i);
  const violated = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.insertAdjacentHTML('beforeend', `<img src="data:," onerror="document.title = 'ran'">`);
      }),
  );
  expect(violated).toBe('script-src-attr');
  expect(await page.title()).not.toBe('ran');

  const framed = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const frame = Object.assign(document.createElement('iframe'), { src: location.href });
        frame.onload = () => resolve(frame.contentDocument !== null);
        document.body.append(frame);
      }),
  );
  expect(framed).toBe(false);
});
