// Graphviz's stress majorisation, with its default settings. It is spared labels and the routing of edges.
import { spawnSync } from 'node:child_process';
import { forEachEdge, type SimpleGraph } from '@/compute/graph/simple-graph';

/** Says so if it has not. */
export function hasNeato() {
  const isThere = spawnSync('neato', ['-V']).status === 0;
  if (!isThere) console.log('  Skipped: neato is not installed. Debian has it in graphviz.');
  return isThere;
}

export function neatoLayout(graph: SimpleGraph) {
  const statements = Array.from({ length: graph.nodeCount }, (_, node) => String(node));
  forEachEdge(graph, (low, high) => statements.push(`${low} -- ${high}`));
  // Node cannot ask for a child's processor time, but the shell can.
  const { status, stdout, stderr } = spawnSync('bash', ['-c', 'time neato -Tplain'], {
    input: `graph { splines=none; node [shape=point]; ${statements.join('; ')} }`,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C', TIMEFORMAT: '%R %U %S' },
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`neato failed: ${stderr}`);
  const [wall, user, system] = stderr.trim().split(/\s/).slice(-3).map(Number);

  const [x, y] = [new Float32Array(graph.nodeCount).fill(NaN), new Float32Array(graph.nodeCount).fill(NaN)];
  for (const [, node, across, down] of stdout.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    x[Number(node)] = Number(across);
    y[Number(node)] = Number(down);
  }
  return { cpu: 1000 * (user + system), wall: 1000 * wall, result: { x, y } };
}
