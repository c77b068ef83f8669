// Walks the screens with axe. With EDGEWISE_SHOTS=FOLDER it also takes a picture of each, to be looked at.
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '@/tests/support/browser';
import {
  finished,
  runCommand,
  dropFiles,
  enterAsGuest,
  importDialog,
  inspectorOf,
} from '@/tests/support/browser-board';
import { furnish } from '@/tests/support/installation';
import { signUp } from '@/tests/support/server';

const STILL = { reducedMotion: 'reduce', viewport: { width: 1280, height: 720 } } as const;
const PHONE = { ...STILL, viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true } as const;

/** Every rule in the light, and in the dark those that colours bear on. */
async function check(page: Page, screen: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() =>
      document.getAnimations().forEach((each) => each.effect?.getTiming().iterations === 1 && each.finish()),
    );
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (
      colorScheme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
    ).analyze();
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
    expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
    const folder = process.env.EDGEWISE_SHOTS;
    if (folder) await page.screenshot({ path: `${folder}/${screen.replace(/\W+/g, '-')}-${colorScheme}.png` });
  }
}

async function checkTabs(page: Page, screen: string) {
  await check(page, screen);
  for (const name of await page.getByRole('tab', { selected: false }).allInnerTexts()) {
    await page.getByRole('tab', { name, exact: true }).click();
    await check(page, `${screen} ${name}`);
  }
}

test.describe.configure({ mode: 'parallel', timeout: 400_000 });

test('the pages around a board, and those for viewing on a phone', async ({ server, newPage, expectErrors }) => {
  const keys = await furnish(server, ['poster']);
  const stranger = await newPage(undefined, STILL);
  expectErrors(/status of 404/);
  for (const [screen, path] of Object.entries({
    welcome: '/',
    invitation: `/i/${keys.invitation}`,
    missing: '/nowhere',
    withdrawn: '/p/none',
  })) {
    await stranger.goto(path);
    await expect(stranger.getByRole('heading', { level: 1 })).toBeVisible();
    await check(stranger, screen);
  }

  const owner = await newPage({ cookie: keys.cookie } as never, STILL);
  await owner.goto('/');
  await expect(owner.getByRole('link', { name: 'Ferries' })).toBeVisible();
  await checkTabs(owner, 'boards');
  await owner.goto(`/api/boards/${keys.boardId}/present`);
  await check(owner, 'presenting');

  const phone = await newPage(undefined, PHONE);
  await phone.goto(`/p/${keys.published}`);
  await check(phone, 'phone story');
  await phone.getByRole('button', { name: 'Read as text' }).click();
  await check(phone, 'phone text');
  await enterAsGuest(phone, `/s/${keys.link}`);
  await finished(phone);
  await check(phone, 'phone board');
});

test("a board's dialogs and panels", async ({ server, newPage }) => {
  const account = await signUp(server, 'Owner');
  const page = await newPage(account, { ...STILL, isNew: true });
  await page.goto(`/b/${(await account.api.board.create.mutate({})).id}`);
  await expect(page.getByRole('button', { name: /Les Misérables/ })).toBeVisible();
  await check(page, 'empty board');
  await dropFiles(page, [{ name: 'ferries.csv', bytes: 'from,to\nOban,Mull\nOban,Coll\nOban,Barra\nColl,Tiree\n' }]);
  await expect(importDialog(page).getByRole('button', { name: 'Make poster' })).toBeEnabled();
  await check(page, 'import');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /Les Misérables/ }).click();
  await finished(page);
  await checkTabs(page, 'poster');
  await page.getByRole('button', { name: 'Skip' }).click();

  const dialogs = [
    'Help',
    'Keyboard shortcuts',
    'Add a fact',
    'Add a frame',
    'Style from a picture…',
    'Export in another size',
    'Version history',
    'Publish…',
  ];
  for (const command of [...dialogs, 'Share', 'Search']) {
    await (dialogs.includes(command)
      ? runCommand(page, command)
      : page.getByRole('button', { name: command, exact: true }).click());
    await expect(page.getByRole('dialog')).toBeVisible();
    await check(page, command);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await page.keyboard.press('.');
  await runCommand(page, 'Frames and data');
  await runCommand(page, 'Data table');
  await expect(page.getByRole('gridcell').first()).toBeVisible();
  await check(page, 'table');
  await runCommand(page, 'Data table');
  await runCommand(page, 'Comments');
  await expect(page.getByRole('tab', { name: 'Reviews' })).toBeVisible();
  await checkTabs(page, 'sidebar');
});

for (const kind of ['exploration', 'comic', 'chains']) {
  test(`the panels of the sample ${kind}`, async ({ owner: { page } }) => {
    await page.setViewportSize(STILL.viewport);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.getByRole('button', { name: `Sample ${kind}` }).click();
    await finished(page);
    await expect(inspectorOf(page).getByRole('tab').first()).toBeVisible();
    await checkTabs(page, kind);
  });
}
