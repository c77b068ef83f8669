import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '@/server/paths';

/** Arguments for Node that run the built command line, or with EDGEWISE_FROM_SOURCE=1 its source, without a build. */
export const CLI = process.env.EDGEWISE_FROM_SOURCE
  ? ['--import', 'tsx', packagePath('server/cli/main.ts')]
  : [packagePath('bin/edgewise.js')];

export function edgewise(...args: string[]) {
  const options = { cwd: packagePath(), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...CLI, ...args], options);
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** The same with settings, and without holding up this process's own sockets. */
export function edgewiseWith(env: Record<string, string>, ...args: string[]) {
  const options = { cwd: packagePath(), env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env } };
  return new Promise<ReturnType<typeof edgewise>>((resolve) =>
    execFile(process.execPath, [...CLI, ...args], options, (error, stdout, stderr) =>
      resolve({ status: Number(error?.code ?? 0), stdout, stderr, json: () => JSON.parse(stdout) }),
    ),
  );
}

/** A new folder for a test's files. Call `remove` when it is done. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'edgewise-'));
  return {
    folder,
    path: (name: string) => path.join(folder, name),
    write(name: string, content: string | Uint8Array) {
      writeFileSync(path.join(folder, name), content);
      return path.join(folder, name);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
