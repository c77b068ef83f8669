// Bundles the command line, the job worker and the player of stories. Packages stay external, so that Yjs is loaded only once.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'server/cli/main.ts', worker: 'server/jobs/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
await build({
  entryPoints: { player: 'app/present/player/main.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2020',
  logLevel: 'warning',
});
