// Runs the manual's examples, on small files of the names that they use.
import { spawnSync } from 'node:child_process';
import { copyFileSync, statSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '@/server/paths';
import { edgewiseWith, scratchFolder } from '@/tests/support/cli';
import { startServer } from '@/tests/support/server';
import { found, PAGES, read } from './pages';

/** These need a server or its data, and are tested with it. */
const ADMINISTRATIVE = /^(serve|worker|backup|restore|move|invite|reset-password)\b/;

const PAIRS = ['ab', 'bc', 'ca', 'cd', 'de', 'ef', 'fd'];
const edges = (pairs: string[]) => `source,target\n${pairs.map(([from, to]) => `${from},${to}`).join('\n')}`;
const FILES = {
  'network.csv': edges(PAIRS),
  'edges.csv': edges(PAIRS),
  'nodes.csv': `id,name\n${[...'abcdef'].map((id) => `${id},Node ${id}`).join('\n')}`,
  'network.gml': `graph [ ${[...'abcdef'].map((id) => `node [ id "${id}" ]`).join(' ')} ${PAIRS.map(([from, to]) => `edge [ source "${from}" target "${to}" ]`).join(' ')} ]`,
  'films.csv': 'Title,Actors\nHeat,"De Niro, Pacino"\nRonin,"De Niro, Reno"\nLeon,"Reno, Portman"',
  'letters.csv': 'from,to,sent\na,b,2020-01-15\nb,c,2020-02-15',
  ...Object.fromEntries([1, 2, 3].map((season) => [`season-${season}.csv`, edges(PAIRS.slice(season))])),
};

const scratch = scratchFolder();
for (const [name, content] of Object.entries(FILES)) scratch.write(name, content);
copyFileSync(packagePath('docs/images/board.png'), scratch.path('reference.png'));
afterAll(scratch.remove);

const examples = PAGES.flatMap((page) =>
  found(read(page), /^(?:node bin\/edgewise\.js|edgewise) ([^#>\n]*)/gm)
    .filter((line) => !ADMINISTRATIVE.test(line))
    .map((line) => [page, line.trim()]),
);

test.each(examples)('%s: edgewise %s', async (_, line) => {
  const args = line.split(' ').map((word) => (/^[\w-]+\.[a-z]{3,4}$/.test(word) ? scratch.path(word) : word));
  const { status, stderr, json } = await edgewiseWith({}, ...args);
  expect(status, stderr).toBe(0);
  if (args.includes('-o')) expect(statSync(args[args.indexOf('-o') + 1]).size).toBeGreaterThan(100);
  else expect(json()).not.toEqual({});
});

test.skipIf(spawnSync('sh', ['-c', 'command -v curl']).status !== 0)('the API answers curl as shown', async () => {
  const server = await startServer();
  onTestFinished(async () => void (await server.stop()));
  const [script] = found(read('docs/server.md'), /```sh\napi=\S+\n([^`]*)```/g);
  const env = { PATH: process.env.PATH, api: server.url } as never;
  expect(spawnSync('sh', ['-c', script], { cwd: scratch.folder, env, encoding: 'utf8' }).stdout).toContain(
    '"title":"Flights"',
  );
});
