import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** These replace a module or a global, so each needs a process of its own. */
const MOCKING = ['tests/collab/fuzz/*.test.ts', 'tests/compute/kernels/*.test.ts', 'tests/app/peer-drags.test.ts'];

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    // Vitest would leave a core free, which on two is half. Many of these tests mostly wait for a server.
    maxWorkers: '100%',
    // Loading the source afresh for each file would take half as long as the tests do.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{corpus,cluster,install}/**', ...MOCKING],
        },
      },
      { extends: true, test: { name: 'unit-apart', include: MOCKING, isolate: true } },
      { extends: true, test: { name: 'cluster', include: ['tests/cluster/**/*.test.ts'], testTimeout: 180_000 } },
      { extends: true, test: { name: 'install', include: ['tests/install/*.test.ts'], testTimeout: 1_200_000 } },
      { extends: true, test: { name: 'corpus', include: ['tests/corpus/**/*.test.ts'] } },
    ],
  },
});
