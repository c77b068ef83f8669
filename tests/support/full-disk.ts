import { execFileSync, spawnSync } from 'node:child_process';

export const canFillDisk = spawnSync('prlimit', ['--version']).status === 0;

/** Makes the kernel refuse every write of a process to a file. Returns the cure. */
export function fillDisk(pid: number) {
  const limit = (bytes: string) => void execFileSync('prlimit', ['--pid', `${pid}`, `--fsize=${bytes}:`]);
  limit('0');
  return () => limit('unlimited');
}
