// The package as people install it, in folders outside the checkout. It needs the npm registry.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '@/server/paths';
import { scratchFolder } from '@/tests/support/cli';
import { furnish, survey } from '@/tests/support/installation';
import { launch } from '@/tests/support/server';

const scratch = scratchFolder();
/** npm tells its scripts about this checkout, and an npm that they start would believe it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name)),
);
let tarball: string;

const node = async (cwd: string, ...args: string[]) =>
  (await promisify(execFile)(process.execPath, args, { cwd, env: env as NodeJS.ProcessEnv, maxBuffer: 2 ** 26 }))
    .stdout;
const npm = (cwd: string, ...args: string[]) =>
  node(cwd, process.env.npm_execpath!, ...args, '--prefer-offline', '--no-audit', '--no-fund');

function project(name: string) {
  mkdirSync(scratch.path(name));
  scratch.write(`${name}/package.json`, '{"private": true, "type": "module"}');
  return scratch.path(name);
}

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.startsWith('node_modules'))
    .map((name) => `${name} ${statSync(path.join(folder, name)).mtimeMs}`);

beforeAll(async () => {
  await npm(packagePath(), 'pack', '--ignore-scripts', '--pack-destination', scratch.folder);
  tarball = scratch.path(readdirSync(scratch.folder)[0]);
}, 300_000);
afterAll(scratch.remove, 300_000);

async function expectToWork(cwd: string, root: string) {
  const bin = path.join(root, 'bin/edgewise.js');
  const edgewise = (...args: string[]) => node(cwd, bin, ...args);
  const before = filesIn(root);
  const sample = path.join(root, 'samples/great-powers.csv');
  writeFileSync(path.join(cwd, 'films.csv'), 'film,genre\nA,comedy\nB,comedy\nC,drama\nD,drama\nE,comedy');

  expect(JSON.parse(await edgewise('inspect', sample))).toMatchObject({ directed: false });
  for (const command of ['measure', 'layout']) expect(await edgewise(command, sample)).toContain('France');
  await edgewise('convert', sample, '-o', 'powers.gexf');
  await edgewise('poster', 'powers.gexf', '-o', 'poster.png');
  await edgewise('comic', sample, '-o', 'comic.pdf');
  await edgewise('extract', sample, '--focus', 'France', '-o', 'around.html');
  await edgewise('chain', 'films.csv', '--resource', 'film', '--property', 'genre', '-o', 'chains.svg');
  expect(readFileSync(path.join(cwd, 'comic.pdf'), 'latin1')).toContain('/FontFile2');
  expect(readFileSync(path.join(cwd, 'chains.svg'), 'utf8')).toContain('comedy');
  expect(JSON.parse(await edgewise('style', 'poster.png'))).toMatchObject({ labels: true });

  const home = { XDG_DATA_HOME: cwd, HOME: cwd, LOCALAPPDATA: cwd };
  const server = await launch(['serve', '--port', '0'], home, () => {}, bin);
  try {
    const page = await (await fetch(server.url)).text();
    const assets = [...page.matchAll(/"(\/_next\/static\/[^"\\]+)"/g)].map(([, address]) => address);
    expect(assets.length).toBeGreaterThan(2);
    for (const asset of assets) expect((await fetch(server.url + asset)).status, asset).toBe(200);
    const keys = await furnish(server, ['poster']);
    expect((await fetch(`${server.url}/b/${keys.boardId}`)).status).toBe(200);
    expect((await survey(server, keys)).board.frames.poster.stops).toContain('Oban');
  } finally {
    server.child.kill();
    await server.exited;
  }
  const stored = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).find((name) => name.endsWith('edgewise.db'))!;
  const backup = await edgewise('backup', 'backup.db', '--data', path.dirname(stored));
  expect(JSON.parse(backup)).toMatchObject({ boards: 1 });
  expect(filesIn(root)).toEqual(before);
}

describe.concurrent('every command works, and writes nothing into the package', () => {
  test('from a git address', async () => {
    const folder = project('git');
    await npm(folder, 'install', `git+${pathToFileURL(packagePath()).href}`);
    await expectToWork(project('git-work'), path.join(folder, 'node_modules/edgewise'));
  });

  test('from the tarball, locally, where it is also a typed library', async () => {
    const folder = project('local');
    await npm(folder, 'install', tarball);
    await expectToWork(project('local-work'), path.join(folder, 'node_modules/edgewise'));

    const program = (measure: string) => `
      import { readNetwork } from 'edgewise/compute';
      const network = await readNetwork([{ name: 'a.csv', bytes: new TextEncoder().encode('source,target\\na,b\\nb,c') }]);
      console.log(network.measure('${measure}').values.get('b'));`;
    const tsc = [
      packagePath('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
    ];
    await node(folder, ...tsc, scratch.write('local/right.ts', program('degree')));
    expect((await node(folder, 'right.js')).trim()).toBe('2');
    const wrong = node(folder, ...tsc, scratch.write('local/wrong.ts', program('fame')));
    await expect(wrong).rejects.toMatchObject({
      stdout: expect.stringContaining(`not assignable to parameter of type 'Measure'`),
    });
  });

  test('from the tarball, globally', async () => {
    const prefix = project('global');
    await npm(scratch.folder, 'install', '--global', '--prefix', prefix, tarball);
    const isWindows = process.platform === 'win32';
    expect(existsSync(path.join(prefix, isWindows ? 'edgewise.cmd' : 'bin/edgewise'))).toBe(true);
    await expectToWork(project('global-work'), path.join(prefix, isWindows ? '' : 'lib', 'node_modules/edgewise'));
  });
});
