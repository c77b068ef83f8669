// A table of 100,000 rows, on a real server and in headless Chromium.
import { finished } from '@/tests/support/browser-board';
import { boardWithGraph, newPage, nextFrame, owner, spentOn, stopAll } from './browser';
import { medianMs, report } from './figures';

const SCROLLS = 100;

try {
  const boardId = await boardWithGraph(100_000);
  const page = await newPage();
  await page.goto(`/b/${boardId}`);
  await finished(page);

  const rows = { boardId, frameId: 'graph', side: 'nodes', limit: 320 } as const;
  const ask = (more: object) => owner.api.table.page.query({ ...rows, ...more });
  const sort = { key: 'label', descending: true };
  let asked = 0;
  report('a table of 100,000 nodes: the first page, worker cold', await medianMs(1, () => ask({})), 'ms');
  report('  sorting by name', await medianMs(1, () => ask({ sort })), 'ms');
  report('  another page', await medianMs(9, () => ask({ sort, offset: 9000 * ++asked })), 'ms');
  report('  a search', await medianMs(9, () => ask({ sort, search: `n${++asked}` })), 'ms');

  await page.keyboard.press('Shift+D');
  await page.getByRole('gridcell').first().hover();
  const { script } = await spentOn(page, async () => {
    for (let scroll = 0; scroll < SCROLLS; scroll++) await page.mouse.wheel(0, 120).then(() => nextFrame(page));
  });
  report('  scrolling, mean script a frame', script / SCROLLS, 'ms');
} finally {
  await stopAll();
}
