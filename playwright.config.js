import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';

/** Chromium heeds only the last such list, so this one has those of Playwright's that bear on our pages or go online. */
const DISABLED_FEATURES = [
  // Each window would load two hidden pages for its address bar, which takes longer than opening ours.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'LensOverlay', 'MediaRouter'],
  ...['OptimizationHints', 'NetworkTimeServiceQuerying', 'AimEnabled', 'PreconnectToSearch'],
];

export default defineConfig({
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Much of a test is waiting, and each worker has a server of its own.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`],
    },
    actionTimeout: 40_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'e2e', testDir: 'tests/e2e' },
    { name: 'corpus', testDir: 'tests/corpus' },
    { name: 'screenshots', testDir: 'tests/screenshots' },
  ],
});
