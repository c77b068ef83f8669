// Playwright fixtures: a real server with the built pages, and people whose console errors fail the test.
import { test as base, expect, type BrowserContext, type BrowserContextOptions, type Page } from '@playwright/test';
import { TOURED } from '@/app/help/toured';
import { signUp, startServer, type TestServer } from './server';

export { expect };

export type Account = Awaited<ReturnType<typeof signUp>>;

interface Fixtures {
  /** A page in a browser context of its own, signed in if an account is given. Only a new person is offered the tour. */
  newPage: (account?: Account, options?: BrowserContextOptions & { isNew?: boolean }) => Promise<Page>;
  /** From here on, console errors that match are part of the test. */
  expectErrors: (pattern: RegExp) => void;
  consoleErrors: { expected: RegExp[]; unexpected: string[] };
  /** Someone who is signed in, on an empty board of their own. */
  owner: { account: Account; page: Page; boardId: string };
}

/** What Chromium logs by itself for a refused request, and for a server that is down or dies in mid-answer. */
export const REFUSED = /the server responded with a status of 40\d/;
export const SERVER_DOWN =
  /WebSocket connection to .* failed|net::ERR_(CONNECTION_REFUSED|CONNECTION_RESET|EMPTY_RESPONSE|INCOMPLETE_CHUNKED_ENCODING)/;

export const test = base.extend<Fixtures, { server: TestServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs off this pattern.
    async ({}, provide) => {
      const server = await startServer({ web: true });
      await provide(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  // eslint-disable-next-line no-empty-pattern -- As above.
  async consoleErrors({}, provide) {
    const errors = { expected: [], unexpected: [] };
    await provide(errors);
    expect(errors.unexpected, 'unexpected console errors').toEqual([]);
  },

  async expectErrors({ consoleErrors }, provide) {
    await provide((pattern) => void consoleErrors.expected.push(pattern));
  },

  async newPage({ browser, server, consoleErrors }, provide) {
    const contexts: BrowserContext[] = [];
    const note = (text: string) => {
      if (!consoleErrors.expected.some((pattern) => pattern.test(text))) consoleErrors.unexpected.push(text);
    };
    await provide(async (account, { isNew, ...options } = {}) => {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      contexts.push(context);
      if (!isNew)
        await context.addInitScript((key) => location.origin !== 'null' && localStorage.setItem(key, '1'), TOURED);
      context.on('console', (message) => message.type() === 'error' && note(message.text()));
      context.on('weberror', (error) => note(error.error().stack ?? error.error().message));
      if (account) {
        const [name, value] = account.cookie.split('=');
        await context.addCookies([{ name, value, url: server.url }]);
      }
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },

  async owner({ server, newPage }, provide) {
    const account = await signUp(server, 'Owner');
    const { id: boardId } = await account.api.board.create.mutate({});
    const page = await newPage(account);
    await page.goto(`/b/${boardId}`);
    await expect(page.getByRole('button', { name: 'Choose files' })).toBeVisible();
    await provide({ account, page, boardId });
  },
});
