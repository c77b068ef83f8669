// Bundles the command line, the job worker, the library and the player of stories.
// Packages stay external, so that Yjs is loaded only once.
import { build } from 'esbuild';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { cli: 'server/cli/main.ts', worker: 'server/jobs/worker.ts', compute: 'compute/index.ts' },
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

const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync('compute/index.ts', 'utf8'), {
  reportDiagnostics: true,
});
if (diagnostics.length > 0) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
writeFileSync('dist/compute.d.ts', outputText);
