// Sets a fresh clone up, then runs Vitest and Playwright. With `--corpus`, the tests on other people's files;
// with `--cluster`, those on PostgreSQL and Redis; with `--install`, those of the installed package;
// with `--soak`, the kills of both suites, many more times.
import { parseArgs } from 'node:util';
import { findChromium } from './chromium.js';
import { installIfNeeded } from './install.js';
import { runNode } from './run.js';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';
const VITEST = 'node_modules/vitest/vitest.mjs';
const SOAK_KILLS = '500';
const { values } = parseArgs({
  options: {
    corpus: { type: 'boolean' },
    cluster: { type: 'boolean' },
    install: { type: 'boolean' },
    soak: { type: 'boolean' },
  },
});

installIfNeeded();
runNode('scripts/build.js', []);

if (values.soak) {
  const env = { EDGEWISE_KILLS: process.env.EDGEWISE_KILLS ?? SOAK_KILLS };
  runNode(VITEST, ['run', 'faults/kills', 'cluster/faults'], { env, stdout: 'inherit' });
} else if (values.cluster || values.install) {
  runNode(VITEST, ['run', '--project', values.cluster ? 'cluster' : 'install'], { stdout: 'inherit' });
} else {
  if (!findChromium()) runNode(PLAYWRIGHT, ['install', 'chromium']);
  runNode(VITEST, ['run', '--project', values.corpus ? 'corpus' : 'unit*'], { stdout: 'inherit' });
  runNode(PLAYWRIGHT, ['test', '--project', values.corpus ? 'corpus' : 'e2e'], { stdout: 'inherit' });
}
