// A person's whole wait in headless Chromium: from dropping a file on an empty board to its finished poster.
import { dropFiles, importDialog } from '@/tests/support/browser-board';
import { corpusFiles, hasCorpus } from '@/tests/support/corpus';
import { edgeList } from '@/tests/support/edge-list';
import { median, newBoard, newPage, stopAll, timeOfFinish } from './browser';
import { report } from './figures';

const RUNS = 3;
/** Nobody drops a file sooner after a board has opened. */
const READING_MS = 1000;

/** The dialog's button is pressed as soon as it can be. */
async function waitFor(files: Parameters<typeof dropFiles>[1]) {
  const page = await newPage();
  await page.goto(`/b/${await newBoard()}`);
  await page.getByRole('button', { name: 'Choose files' }).waitFor();
  await page.waitForTimeout(READING_MS);
  await page.evaluate(() => {
    for (const type of ['drop', 'click']) addEventListener(type, () => performance.mark(type), { capture: true });
    const outline = document.querySelector('[aria-label=Outline]')!;
    new MutationObserver(() => performance.mark('poster')).observe(outline, { childList: true });
  });
  await dropFiles(page, files);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('button')].some((button) => button.innerText === 'Make poster' && !button.disabled),
  );
  await importDialog(page).getByRole('button', { name: 'Make poster' }).dispatchEvent('click');
  const end = await timeOfFinish(page, 1);
  const [drop, click, poster] = await page.evaluate(() =>
    ['drop', 'click', 'poster'].map((name) => performance.getEntriesByName(name)[0].startTime),
  );
  await page.context().close();
  return { dialog: click - drop, job: poster - click, playback: end - poster, whole: end - drop };
}

const generated = (nodes: number) => [{ name: 'generated.csv', bytes: edgeList(nodes) }];
const NETWORKS = {
  '100 generated nodes': generated(100),
  '1,000 generated nodes': generated(1000),
  '10,000 generated nodes': generated(10_000),
  ...(hasCorpus && {
    'power grid': corpusFiles('static/power.gml'),
    'musae-pages': corpusFiles('large/musae-pages-nodes.csv', 'large/musae-pages-edges.csv'),
  }),
};

try {
  for (const [name, files] of Object.entries(NETWORKS)) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await waitFor(files));
    report(`${name}: from the drop to the poster, first run`, runs[0].whole, 'ms');
    report(`  median of ${RUNS}`, median(runs.map(({ whole }) => whole)), 'ms');
    report('    reading it for the import dialog', median(runs.map(({ dialog }) => dialog)), 'ms');
    report('    the job, until the poster is on the board', median(runs.map(({ job }) => job)), 'ms');
    report('    the rest of the layout’s animation', median(runs.map(({ playback }) => playback)), 'ms');
  }
} finally {
  await stopAll();
}
