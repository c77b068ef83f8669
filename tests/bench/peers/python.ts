// networkx and igraph, as Debian packages them.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { forEachEdge, type SimpleGraph } from '@/compute/graph/simple-graph';
import { medianCost } from '@/tests/bench/cost';

const PYTHON = '/usr/bin/python3';

/** Says so if it has not. */
export function hasPython(...modules: string[]) {
  const missing = modules.filter((name) => spawnSync(PYTHON, ['-c', `import ${name}`]).status !== 0);
  for (const name of missing) console.log(`  Skipped: ${PYTHON} has no ${name}. Debian has it as python3-${name}.`);
  return missing.length === 0;
}

/** The medians of several runs of a task of time_peer.py, and its result. */
export function pythonCost(task: string, runs: number, graph: SimpleGraph) {
  const lines = [String(graph.nodeCount)];
  forEachEdge(graph, (low, high, weight) => lines.push(`${low} ${high} ${weight}`));
  const output = execFileSync(PYTHON, [path.join(import.meta.dirname, 'time_peer.py'), task, String(runs)], {
    input: lines.join('\n'),
    encoding: 'utf8',
    // Idle threads spin, which would count against the peer.
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
  });
  const { costs, result } = JSON.parse(output);
  return { ...medianCost(costs), result };
}
