// A part of one frame as the source of another, through a real server and its workers.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chainFrames } from '@/collab/document/records/chains';
import { readView } from '@/collab/document/records/view';
import { sceneOf, wordsOn } from '@/tests/support/boards';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { openSession } from '@/tests/support/session';
import { newBoard } from './jobs-api';

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;

beforeAll(async () => {
  server = await startServer();
  owner = await signUp(server, 'Owner');
});
afterAll(() => server.stop());

const partOf = (frameId: string, nodes?: string[]) => ({ type: 'part', frameId, name: 'Part', nodes }) as const;

test('what is printed of a part says that it is one, and of a part of that only once', async () => {
  const { boardId, run } = await newBoard(server, owner);
  await run({ frameId: 'around', kind: 'exploration', source: { type: 'sample', sampleId: 'us-flights' } });
  await run({ frameId: 'poster', source: partOf('around') });
  const { board } = await openSession(server, boardId, owner);
  expect(sceneOf(board, 'around').caption).toMatch(/^Of 305 airports, the 30 most relevant/);
  expect(wordsOn(sceneOf(board, 'poster'))).toMatch(
    /Transportation.* An extract of 30 airports; figures count only these/,
  );

  await run({ frameId: 'less', kind: 'graph', source: partOf('poster', readView(board, 'poster')!.ids.slice(0, 12)) });
  const later = await openSession(server, boardId, owner);
  expect(wordsOn(sceneOf(later.board, 'less')).match(/An extract of \w+/g)).toEqual(['An extract of 12']);
});

test('chains feed another frame with their resources, linked to what they share', async () => {
  const { boardId, run, start } = await newBoard(server, owner);
  await run({ frameId: 'chains', kind: 'chains', source: { type: 'sample', sampleId: 'films' } });
  await run({ frameId: 'graph', kind: 'graph', source: partOf('chains') });
  const { board } = await openSession(server, boardId, owner);
  const { resources, chains } = chainFrames.get(board, 'chains')!.map;
  const { nodes, edges } = sceneOf(board, 'graph');
  const drawn = Array.from(edges.source, (from, edge) => [nodes.labels[from], nodes.labels[edges.target[edge]]].sort());
  const ties = chains.flatMap(({ label, members }) => members.map((member) => [resources[member].label, label].sort()));
  expect(ties.length).toBeGreaterThan(10);
  expect(drawn.sort()).toEqual(ties.sort());

  await expect(start({ source: partOf('chains', [resources[0].id]) })).rejects.toThrow('No chain links these');
});
