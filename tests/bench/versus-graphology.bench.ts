// Both sides are bundled as the product is, since the loader of TypeScript would add some 60 MB to each.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { packagePath } from '@/server/paths';
import { scratchFolder } from '@/tests/support/cli';
import { reportCost, reportSpeedUp, type Cost } from './cost';
import { report } from './figures';
import { groupedTable } from './networks';

const STEPS = ['reading', 'PageRank', 'Louvain'];
const scratch = scratchFolder();

function analyse(side: string, file: string) {
  const output = execFileSync(process.execPath, [scratch.path('analysis.mjs'), side, file], { encoding: 'utf8' });
  const { steps, megabytes, modularity } = JSON.parse(output);
  const sum = (kind: keyof Cost) => steps.reduce((total: number, step: Cost) => total + step[kind], 0);
  const whole = { cpu: sum('cpu'), wall: sum('wall') };
  reportCost(`${side}: a million edges`, whole);
  STEPS.forEach((name, step) => reportCost(`  ${name}`, steps[step]));
  report('  peak memory of the process', megabytes, 'MB');
  report('  modularity', modularity, '');
  return { ...whole, megabytes, modularity };
}

try {
  symlinkSync(packagePath('node_modules'), scratch.path('node_modules'));
  await build({
    entryPoints: [path.join(import.meta.dirname, 'peers/analysis.ts')],
    outdir: scratch.folder,
    outExtension: { '.js': '.mjs' },
    splitting: true,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const file = scratch.write('edges.csv', groupedTable(1_000_000));
  const [ours, peer] = ['Edgewise', 'graphology'].map((side) => analyse(side, file));
  reportSpeedUp('Ours is', ours, peer, 5);
  report("  our peak memory against graphology's", (100 * ours.megabytes) / peer.megabytes, '%', 33.3);
  report("  our modularity lies below graphology's by", peer.modularity - ours.modularity, '', 0.01);
} finally {
  scratch.remove();
}
