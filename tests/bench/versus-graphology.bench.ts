import path from 'node:path';
import { scratchFolder } from '@/tests/support/cli';
import { inFreshProcess, reportCost, reportSpeedUp, type Cost } from './cost';
import { report } from './figures';
import { groupedTable } from './networks';

const STEPS = ['reading', 'PageRank', 'Louvain'];

function analyse(side: string, file: string) {
  const { steps, megabytes, modularity } = inFreshProcess(
    path.join(import.meta.dirname, 'peers/analysis.ts'),
    side,
    file,
  );
  const sum = (kind: keyof Cost) => steps.reduce((total: number, step: Cost) => total + step[kind], 0);
  const whole = { cpu: sum('cpu'), wall: sum('wall') };
  reportCost(`${side}: a million edges`, whole);
  STEPS.forEach((name, step) => reportCost(`  ${name}`, steps[step]));
  report('  peak memory of the process', megabytes, 'MB');
  report('  modularity', modularity, '');
  return { ...whole, megabytes, modularity };
}

const scratch = scratchFolder();
try {
  const file = scratch.write('edges.csv', groupedTable(1_000_000));
  const [ours, peer] = ['Edgewise', 'graphology'].map((side) => analyse(side, file));
  reportSpeedUp('Ours is', ours, peer, 5);
  report("  our peak memory against graphology's", (100 * ours.megabytes) / peer.megabytes, '%', 33.3);
  report("  our modularity lies below graphology's by", peer.modularity - ours.modularity, '', 0.01);
} finally {
  scratch.remove();
}
