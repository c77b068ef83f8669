import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const NEED_OWN_PROCESS = [
  // They hand graphology a node called `__proto__`, upon which it writes to `Object.prototype`.
  'tests/compute/edits/apply-edits.test.ts',
  'tests/compute/formats/write/writers.test.ts',
  // They replace a module or a global.
  'tests/collab/fuzz/*.test.ts',
  'tests/compute/kernels/*.test.ts',
  'tests/app/peer-drags.test.ts',
];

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
          exclude: ['tests/{corpus,cluster,install}/**', ...NEED_OWN_PROCESS],
        },
      },
      { extends: true, test: { name: 'unit-apart', include: NEED_OWN_PROCESS, isolate: true } },
      { extends: true, test: { name: 'cluster', include: ['tests/cluster/**/*.test.ts'], testTimeout: 180_000 } },
      { extends: true, test: { name: 'install', include: ['tests/install/*.test.ts'], testTimeout: 1_200_000 } },
      { extends: true, test: { name: 'corpus', include: ['tests/corpus/**/*.test.ts'] } },
    ],
  },
});
