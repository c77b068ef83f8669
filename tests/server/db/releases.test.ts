import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { bundledMigrations } from '@/server/db/migrations';
import { packagePath } from '@/server/paths';
import { scratchFolder } from '@/tests/support/cli';
import { signIn, survey, surveyBoard } from '@/tests/support/installation';
import { startServer } from '@/tests/support/server';

const RELEASES = readdirSync(packagePath('tests/fixtures/releases')).filter((name) => /^\d{4}$/.test(name));

test('the latest migration has a fixture', () => {
  expect(RELEASES).toContain(bundledMigrations().at(-1)!.name.slice(0, 4));
});

test.each(RELEASES)('the data folder and the board file of migration %s open whole', async (release) => {
  const read = (name: string) => readFileSync(packagePath('tests/fixtures/releases', release, name));
  const { keys, expected } = JSON.parse(read('contents.json').toString());
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const file = scratch.write('edgewise.db', gunzipSync(read('edgewise.db.gz')));
  const server = await startServer({ data: scratch.folder });
  onTestFinished(async () => void (await server.stop()));
  expect(await survey(server, keys)).toEqual(expected);

  const owner = await signIn(server, keys);
  const upload = { method: 'POST', headers: owner.headers, body: new Uint8Array(read('board.edgewise')) };
  const { id } = await (await fetch(`${server.url}/api/board-files`, upload)).json();
  expect((await surveyBoard(server, owner, id)).contents).toEqual(expected.board);

  await owner.api.board.rename.mutate({ boardId: keys.boardId, title: 'Edited later' });
  await server.restart();
  expect((await survey(server, keys)).board).toEqual({ ...expected.board, title: 'Edited later' });
  await server.stop();
  for (const token of [keys.link, keys.invitation, keys.published])
    expect(readFileSync(file).includes(token)).toBe(false);
});
