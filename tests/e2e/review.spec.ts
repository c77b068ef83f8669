// A story's whole way, from asking for a review to a live audience.
import { pathToFileURL } from 'node:url';
import { devices, type Page } from '@playwright/test';
import { expect, REFUSED, test } from '@/tests/support/browser';
import {
  clickAt,
  dragBetween,
  enterAsGuest,
  finished,
  inspectorOf,
  makeSample,
  outlined,
  savedState,
  tool,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';
import { signUp } from '@/tests/support/server';

const HEADLINE = 'Everyone in the novel leads back to Valjean';
const NOTE = 'Pause here for the barricade';

const sidebarOf = (page: Page) => page.getByRole('complementary', { name: 'Sidebar' });
const placeIn = (page: Page) => page.getByRole('navigation').getByRole('status');

async function fromPresentMenu(page: Page, entry: string) {
  await page.getByRole('banner').getByRole('button', { name: 'Present' }).click();
  await page.getByRole('menuitem', { name: entry }).click();
}

async function swipe(page: Page, by: number) {
  const fingers = await page.context().newCDPSession(page);
  for (const [type, x] of [
    ['touchStart', 200],
    ['touchMove', 200 + by / 2],
    ['touchMove', 200 + by],
    ['touchEnd'],
  ] as const)
    await fingers.send('Input.dispatchTouchEvent', { type, touchPoints: x === undefined ? [] : [{ x, y: 300 }] });
}

test('an editor asks, a guest suggests, a reviewer approves, and a stranger follows the published story live', async ({
  server,
  newPage,
  owner,
  expectErrors,
}) => {
  test.slow();
  const { page, account, boardId } = owner;
  const still = { reducedMotion: 'reduce' } as const;
  const stored = async () => {
    await expect(savedState(page)).toHaveText('Saved');
    return drawn(await storedBoard(server, account, boardId));
  };
  const chief = await signUp(server, 'Desk Chief');
  await account.api.member.add.mutate({ boardId, email: chief.email, role: 'commenter' });
  await page.emulateMedia(still);
  await makeSample(page);
  const sidebar = sidebarOf(page);

  await test.step('the editor asks for a review', async () => {
    await page.getByRole('button', { name: /^Comments and reviews/ }).click();
    await sidebar.getByRole('tab', { name: 'Reviews' }).click();
    await sidebar.getByRole('checkbox', { name: 'Desk Chief' }).check();
    await sidebar.getByRole('textbox', { name: 'What should they look at?' }).fill('Is the headline right?');
    await sidebar.getByRole('button', { name: 'Send this version' }).click();
    await expect(sidebar.getByRole('listitem', { name: 'Desk Chief' })).toContainText('Waiting');
    await sidebar.getByRole('tab', { name: 'Comments' }).click();
  });

  const guest = await newPage(undefined, still);
  await test.step('a guest comments on a node, and suggests a headline', async () => {
    const { token } = await account.api.share.create.mutate({ boardId, role: 'commenter' });
    await enterAsGuest(guest, `/s/${token}`, 'Reader');
    await finished(guest);
    await clickAt(guest, (await stored()).part('Headline'));
    await inspectorOf(guest).getByRole('button', { name: 'Suggest new wording' }).click();
    await guest.getByRole('textbox', { name: 'New wording' }).fill(HEADLINE);
    await guest.getByRole('button', { name: 'Suggest', exact: true }).click();
    await expect(guest.getByRole('article', { name: 'Thread on Headline' })).toBeVisible();
    await expect(guest.getByRole('button', { name: 'Accept' })).toHaveCount(0);

    await tool(guest, 'Comment').click();
    await clickAt(guest, (await stored()).node('Myriel'));
    await guest.keyboard.type('Is <b>this</b> the bishop, @Ow');
    await guest.getByRole('option', { name: 'Owner' }).click();
    await guest.keyboard.press('Enter');
    await expect(guest.getByRole('article', { name: 'Thread on Myriel' })).toContainText(
      'Is <b>this</b> the bishop, @Owner',
    );
  });

  await test.step('the editor replies, moves the node and its pin, and accepts in one click', async () => {
    await expect(page.getByRole('button', { name: 'Comments and reviews, 2 waiting' })).toBeVisible();
    const pin = page.getByRole('button', { name: /hread on Myriel/ });
    const [myriel, before] = [(await stored()).node('Myriel'), (await pin.boundingBox())!];
    await dragBetween(page, { x: myriel.x - 3, y: myriel.y + 3 }, { x: myriel.x + 57, y: myriel.y + 3 });
    await expect.poll(async () => (await pin.boundingBox())!.x - before.x).toBeGreaterThan(25);
    await pin.click();
    await sidebar.getByRole('textbox', { name: 'Reply' }).fill('It is.');
    await page.keyboard.press('Enter');
    await expect(sidebarOf(guest).getByRole('article')).toContainText('It is.');
    await sidebar.getByRole('button', { name: 'Resolve' }).click();
    await expect(sidebarOf(guest).getByRole('article')).toContainText('Resolved by Owner');

    await sidebar.getByRole('button', { name: /suggests/ }).click();
    await expect(pin).toHaveCount(0);
    await sidebar.getByRole('button', { name: 'Accept' }).click();
    await expect(outlined(guest, 'Headline')).toHaveText(HEADLINE);
    await expect(page.getByRole('button', { name: 'Comments and reviews', exact: true })).toBeVisible();
    await guest.close();
  });

  await test.step('the reviewer comes from the inbox, sees what changed, and approves; a change outdates that', async () => {
    const reviewer = await newPage(chief, still);
    await reviewer.goto('/');
    await reviewer
      .getByRole('region', { name: 'Inbox' })
      .getByRole('link', { name: /Owner asks you to review/ })
      .click();
    await reviewer.getByRole('switch', { name: 'What changed since I was asked' }).click();
    await expect(reviewer.getByRole('img', { name: 'Headline, reworded' })).toBeVisible();
    await expect(reviewer.getByRole('img', { name: 'Myriel, moved' })).toBeVisible();
    await reviewer.getByRole('button', { name: 'Approve' }).click();
    await expect(sidebarOf(reviewer)).toContainText('Nothing that is drawn has changed');

    await sidebar.getByRole('tab', { name: 'Reviews' }).click();
    const standing = sidebar.getByRole('listitem', { name: 'Desk Chief' });
    await expect(standing).toContainText('Approved');
    await tool(page, 'Undo').click();
    await expect(standing).toContainText('Approval outdated');
    await expect(reviewer.getByRole('list', { name: 'Changes' }).getByRole('button')).toHaveText([/^Headline/]);
    await tool(page, 'Redo').click();
    await expect(standing).toContainText('Approved');
    await reviewer.close();
  });

  await test.step('steps are reordered, noted, skipped and added', async () => {
    await sidebar.getByRole('tab', { name: 'Steps' }).click();
    const steps = sidebar.getByRole('list', { name: 'Steps' });
    const order = () => steps.getByRole('listitem').evaluateAll((items) => items.map((item) => item.ariaLabel));
    await steps
      .getByRole('listitem', { name: 'Card 2' })
      .locator('[draggable]')
      .dragTo(steps.getByRole('listitem', { name: 'Card 1' }));
    await steps.getByRole('button', { name: /^2 Card 2/ }).click();
    await steps.getByRole('textbox', { name: 'Speaker’s notes' }).fill(NOTE);
    await steps.getByRole('button', { name: 'Skip Card 3' }).click();
    await sidebar.getByRole('button', { name: 'Add this view' }).click();
    await steps.getByRole('button', { name: 'Move later' }).click();
    await expect
      .poll(async () => (await order()).slice(0, 5))
      .toEqual([HEADLINE, 'Card 2', 'Card 1', 'A view', 'Card 3']);
  });

  const dialog = page.getByRole('dialog', { name: 'Publish' });
  const phone = await newPage(undefined, { ...devices['Pixel 7'], ...still });
  await test.step('the editor publishes, and a stranger opens it on a phone', async () => {
    await fromPresentMenu(page, 'Publish…');
    await dialog.getByLabel('Password').fill('candlesticks');
    await dialog.getByRole('button', { name: 'Publish', exact: true }).click();
    await phone.goto(await dialog.getByRole('textbox', { name: 'Public link' }).inputValue());
    await page.keyboard.press('Escape');
    await phone.getByLabel('Password').fill('candlesticks');
    await phone.keyboard.press('Enter');
    await expect(phone.getByRole('heading', { level: 1 })).toHaveText(HEADLINE);
    await expect(placeIn(phone)).toHaveText(/^1 of/);

    const label = (await phone.locator('[data-name=sheet-0]').boundingBox())!;
    const { frame, node } = await stored();
    const scale = label.width / frame.width;
    await phone.touchscreen.tap(label.x + scale * node('Valjean').x, label.y + scale * node('Valjean').y);
    await expect(phone.getByRole('tooltip')).toContainText(/^Valjean.*36$/);
    await swipe(phone, -120);
    await expect(phone).toHaveURL(/#step=2$/);
    await phone.reload();
    await expect(placeIn(phone)).toHaveText(/^2 of/);
    await expect(phone.locator('[data-name=lit-1]')).toBeVisible();
  });

  await test.step('the stranger follows the presenter and their pointer, wanders off and rejoins', async () => {
    const opened = page.context().waitForEvent('page');
    await fromPresentMenu(page, 'Present live');
    const presenter = await opened;
    await expect(phone.getByRole('button', { name: 'Following live' })).toBeVisible();
    await expect(placeIn(phone)).toHaveText(/^1 of/);
    await presenter.keyboard.press('ArrowRight');
    await presenter.keyboard.press('n');
    await expect(presenter.getByRole('complementary')).toContainText(NOTE);
    await expect(placeIn(phone)).toHaveText(/^2 of/);
    await presenter.mouse.move(700, 300);
    await expect(phone.locator('#pointer')).toBeVisible();

    await swipe(phone, 120);
    await expect(phone.locator('#pointer')).toBeHidden();
    await presenter.keyboard.press('End');
    const last = (await placeIn(presenter).textContent())!;
    await expect(placeIn(phone)).toHaveText(/^1 of/);
    await phone.getByRole('button', { name: 'Rejoin the presenter' }).click();
    await expect(placeIn(phone)).toHaveText(last);
    expect(await phone.content()).not.toContain(NOTE);
    await presenter.close();
    await expect(phone.getByRole('button', { name: 'Following live' })).toBeHidden();
  });

  await test.step('the exported web page plays without the server', async () => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: 'Presentation as a web page' }).click();
    const file = test.info().outputPath('story.html');
    await (await download).saveAs(file);
    const reader = await newPage(undefined, { offline: true });
    await reader.goto(pathToFileURL(file).href);
    await reader.keyboard.press('ArrowRight');
    await expect(reader.locator('[data-name=lit-1]')).toBeVisible();
    await reader.getByRole('button', { name: 'Read as text' }).click();
    await expect(reader.getByRole('heading', { name: HEADLINE })).toBeInViewport();
    await reader.close();
  });

  await test.step('a revoked link shows nothing', async () => {
    expectErrors(REFUSED);
    await fromPresentMenu(page, 'Publish…');
    await dialog.getByRole('button', { name: 'Revoke the link' }).click();
    await dialog.getByRole('button', { name: 'Yes, revoke it' }).click();
    await expect(dialog.getByRole('button', { name: 'Publish', exact: true })).toBeVisible();
    await phone.reload();
    await expect(phone.getByRole('heading')).toHaveText('This story is not available');
  });
});
