import { execFileSync } from 'node:child_process';

function processTable() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}

export const isRunning = (pid: number) => processTable().some(([other]) => other === pid);
export const childrenOf = (pid: number) => processTable().flatMap(([child, parent]) => (parent === pid ? child : []));

/** The resident memory of a process and all its descendants. Pages that they share count for each. */
export function treeOf(root: number) {
  const rows = processTable();
  const family = new Set([root]);
  for (const member of family) for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  const kibibytes = rows.filter(([pid]) => family.has(pid)).reduce((sum, [, , rss]) => sum + rss, 0);
  return { processes: family.size, megabytes: (kibibytes * 1024) / 1e6 };
}
