// Edits reach every frame of their graph, the table and downloads, through a real server and its workers.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { encodeStateAsUpdate } from 'yjs';
import { frames, graphIdOf } from '@/collab/document/records/frame';
import { graphs } from '@/collab/document/records/graph';
import { readView } from '@/collab/document/records/view';
import { addColumn, addEdge, addNode, deleteNodes, renameNode, setCell } from '@/collab/workroom/commands';
import { isUpToDate } from '@/collab/workroom/stamp';
import { sceneOf, wordsOn } from '@/tests/support/boards';
import { signUp, startServer, type TestServer } from '@/tests/support/server';
import { eventually, openSession } from '@/tests/support/session';
import { newBoard, SAMPLE } from './jobs-api';

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;

beforeAll(async () => {
  server = await startServer();
  owner = await signUp(server, 'Owner');
});
afterAll(() => server.stop());

async function boardWithFrames() {
  const board = await newBoard(server, owner);
  await board.run({ frameId: 'poster', source: SAMPLE });
  const [{ id: datasetId }] = await owner.api.dataset.list.query({ boardId: board.boardId });
  await board.run({ frameId: 'graph', kind: 'graph', source: { type: 'dataset', datasetId } });
  const session = await openSession(server, board.boardId, { ...owner, withWorkroom: true });
  const idOf = (label: string) =>
    readView(session.board, 'graph')!.ids[readView(session.board, 'graph')!.labels.indexOf(label)];
  const caughtUp = () =>
    eventually(() => frames.all(session.board).every((frame) => isUpToDate(session.workroom, frame))).toBe(true);
  return { ...board, session, datasetId, graphId: graphIdOf(frames.get(session.board, 'poster')!), idOf, caughtUp };
}

test('an edit is checked on the poster and drawn on the graph, and one undo takes all of it back', async () => {
  const { session, graphId, idOf, caughtUp, boardId, link } = await boardWithFrames();
  const viewer = await openSession(server, boardId, await link('viewer'));
  const pictures = () => ['poster', 'graph'].map((id) => sceneOf(session.board, id).shapes);
  const before = pictures();
  const valjean = idOf('Valjean');
  session.history.change((_, workroom) => deleteNodes(workroom, graphId, [valjean]));
  await caughtUp();
  for (const id of ['poster', 'graph'])
    await eventually(() => wordsOn(sceneOf(viewer.board, id))).not.toContain('Valjean');
  expect(graphs.get(session.board, 'graph')!.caption).toBe('76 nodes and 218 edges.');

  session.history.undo();
  expect(session.history.canUndo).toBe(false);
  expect(pictures()).toEqual(before);
});

test('the table, the description and downloads have the edits, and a viewer has none of them', async () => {
  const { session, graphId, datasetId, idOf, caughtUp, boardId, link } = await boardWithFrames();
  const [valjean, javert] = [idOf('Valjean'), idOf('Javert')];
  session.history.change((_, workroom) => {
    addColumn(workroom, graphId, 'nodes', 'secret', 'text');
    setCell(workroom, graphId, { side: 'nodes', id: javert, column: 'secret' }, 'informant');
    renameNode(workroom, graphId, valjean, 'Madeleine');
    addEdge(workroom, graphId, addNode(workroom, graphId, 'Reader'), valjean);
  });
  await caughtUp();
  const rows = { boardId, frameId: 'poster', side: 'nodes' } as const;
  const sorted = await owner.api.table.page.query({ ...rows, sort: { key: 'degree', descending: true }, limit: 1 });
  expect(sorted).toMatchObject({ totals: { nodes: 78, edges: 255 }, rows: [{ id: valjean }] });
  expect(sorted.rows[0].cells).toEqual(expect.arrayContaining(['Madeleine', '37']));
  expect(await owner.api.table.ids.query({ ...rows, search: 'INFORM jav' })).toEqual([javert]);
  expect((await owner.api.dataset.describe.query(rows)).nodeAttributes).toContainEqual({
    name: 'secret',
    type: 'text',
  });
  const download = await fetch(`${server.url}/api/boards/${boardId}/datasets/${datasetId}.json`, {
    headers: owner.headers,
  });
  expect(await download.text()).toMatch(/informant[^]*Reader/);

  const viewer = await openSession(server, boardId, await link('viewer'));
  expect(Buffer.from(encodeStateAsUpdate(viewer.board)).includes('informant')).toBe(false);
});

test('graphs that are drawn by hand keep their edits apart', async () => {
  const board = await newBoard(server, owner);
  for (const frameId of ['one', 'other']) await board.run({ frameId, kind: 'graph', source: { type: 'empty' } });
  const session = await openSession(server, board.boardId, { ...owner, withWorkroom: true });
  session.history.change((doc, workroom) => addNode(workroom, graphIdOf(frames.get(doc, 'one')!), 'Alone'));
  await eventually(() => ['one', 'other'].map((id) => readView(session.board, id)!.labels)).toEqual([['Alone'], []]);
  expect(await owner.api.dataset.list.query({ boardId: board.boardId })).toEqual([]);
});

test('a poster that can no longer be made says so once, and holds up no other frame', async () => {
  const { session, graphId, follow } = await boardWithFrames();
  const { events } = await follow(owner);
  const failures = () => events.filter(({ type }) => type === 'failed');
  const everyNode = readView(session.board, 'graph')!.ids;
  session.history.change((_, workroom) => deleteNodes(workroom, graphId, everyNode));
  await eventually(() => [failures().length, readView(session.board, 'graph')!.ids.length]).toEqual([1, 0]);

  session.history.change((board) => frames.update(board, 'graph', { editsStamp: 'stale' }));
  await eventually(() => isUpToDate(session.workroom, frames.get(session.board, 'graph')!)).toBe(true);
  expect(failures()).toHaveLength(1);
});
