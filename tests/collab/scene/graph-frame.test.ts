import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { finishDrag } from '@/collab/document/commands/finish-drag';
import { frames } from '@/collab/document/records/frame';
import { graphs } from '@/collab/document/records/graph';
import { addHull } from '@/collab/document/records/hull';
import { changeOwnLook, readOwnLooks } from '@/collab/document/records/own-look';
import { readFrame } from '@/collab/frames/registry';
import { pointAlong } from '@/collab/scene/graph/courses';
import type { Scene } from '@/collab/scene/scene';
import { addEdge, deleteEdges, deleteNodes, mergeNodes, renameNode } from '@/collab/workroom/commands';
import { placeNode } from '@/collab/workroom/drawn-items';
import { stampedEdits } from '@/collab/workroom/stamp';
import { applyEdits } from '@/compute/edits/apply-edits';
import type { Dataset } from '@/compute/graph/dataset';
import { distance } from '@/compute/segments';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { boardWithPoster, FRAME, join, positionOf, sceneOf, sync, THREE_GROUPS, wordsOn } from '@/tests/support/boards';
import { datasetOf, ring, star } from '@/tests/support/graphs';

function run(board: Y.Doc, graph: Dataset, order: object, editsStamp?: string) {
  const origin = frames.get(board, FRAME) ? undefined : { name: 'Test', credit: '' };
  const task = prepareFrame(board, { frameId: FRAME, kind: 'graph', origin, ...order });
  const result = runFrame(graph, task);
  board.transact(() => commitFrame(board, task, { datasetId: 'dataset', editsStamp }, result));
  return board;
}
const graphOf = (graph: Dataset, settings = {}) => run(new Y.Doc(), graph, { settings });

test('parallel edges run apart, whichever way they point, and loops lie outside their node', () => {
  const { edges, nodes } = sceneOf(
    graphOf(
      datasetOf(3, [
        [0, 1],
        [1, 0],
        [0, 1],
        [1, 2],
        [2, 2],
        [2, 2],
      ]),
    ),
  );
  const middles = edges.courses.map((course) => pointAlong(course, 0.5));
  for (const [index, one] of middles.entries())
    for (const other of middles.slice(index + 1)) expect(distance(one, other)).toBeGreaterThan(6);
  for (const loop of [4, 5])
    expect(distance(middles[loop], edges.courses[loop].from)).toBeGreaterThan(nodes.radius[2] + 8);
  expect(new Set(edges.ids).size).toBe(6);
});

test('filters apply in turn, and the caption says what they kept', () => {
  const filters = [
    { type: 'ego', node: 'n0', steps: 2 },
    { type: 'measure', measure: 'degree', test: 'at-least', value: 2 },
  ];
  const board = graphOf(ring(9), { filters });
  expect(sceneOf(board).nodes.ids).toEqual(['n0', 'n1', 'n8']);
  expect(graphs.get(board, FRAME)!.caption).toMatch(
    /^3 nodes and 2 edges, filtered from 9 nodes and 9 edges: .+, then /,
  );
});

test('two attributes place the nodes, and the file’s own positions keep their order', () => {
  const values = Float64Array.of(3, 1, 2, NaN);
  const graph = datasetOf(
    4,
    [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
    [{ type: 'number', name: 'age', values }],
  );
  const fromLeft = ({ nodes }: Scene) =>
    nodes.ids.toSorted((a, b) => positionOf({ nodes } as Scene, a).x - positionOf({ nodes } as Scene, b).x);
  const plotted = graphOf(graph, { layout: 'attributes', parameters: { x: 'attribute:age' } });
  expect(fromLeft(sceneOf(plotted)).filter((id) => id !== 'n3')).toEqual(['n1', 'n2', 'n0']);
  expect(graphs.get(plotted, FRAME)!.caption).toContain('Across: age, from 1 to 3');
  const positions = { x: Float64Array.of(9, 5, 7, 1), y: Float64Array.of(0, 1, 2, 3) };
  expect(fromLeft(sceneOf(graphOf({ ...graph, nodes: { ...graph.nodes, positions } }, { layout: 'file' })))).toEqual([
    'n3',
    'n1',
    'n2',
    'n0',
  ]);
});

test.each([
  [{ layout: 'file' }, 'The file brings no positions'],
  [{ layout: 'force', parameters: { iterations: 1e9 } }, '“Steps” runs from 10 to 3,000'],
  [{ layout: 'circular', parameters: { gravity: 1 } }, 'has no parameter “gravity”'],
  [{ filters: [{ type: 'attribute', field: 'nodes:absent', test: 'filled' }] }, 'absent'],
])('%j is refused', (settings, message) => {
  expect(() => graphOf(ring(5), settings)).toThrow(message);
});

test.each(['stress', 'force', 'circular'])('the %s layout keeps every node on the page and apart', (layout) => {
  const scene = sceneOf(graphOf(THREE_GROUPS, { layout }));
  const points = scene.nodes.ids.map((id) => positionOf(scene, id));
  for (const [index, point] of points.entries()) {
    expect(Math.min(point.x, point.y, scene.width - point.x, scene.height - point.y)).toBeGreaterThan(40);
    for (const other of points.slice(index + 1)) expect(distance(point, other)).toBeGreaterThan(8);
  }
});

test('a drag paints the rest once, and ends where it was shown', () => {
  const board = graphOf(star(8));
  const { draw } = readFrame(board, FRAME)!;
  const drag = (dx: number) => ({ items: [{ type: 'node', frameId: FRAME, id: 'n3' } as const], dx, dy: 20 });
  const [first, second] = [draw([drag(10)]), draw([drag(40)])];
  expect(second.lifted!.still).toBe(first.lifted!.still);
  expect(wordsOn(second).split(' ').sort()).toEqual(wordsOn(draw()).split(' ').sort());
  finishDrag(board, drag(40));
  expect(distance(positionOf(sceneOf(board), 'n3'), positionOf(second, 'n3'))).toBeLessThan(1);
});

test.each([
  ['a poster', () => boardWithPoster()],
  ['a graph', () => graphOf(THREE_GROUPS)],
])('%s that is drawn again after each change is what a newcomer sees', (_, make) => {
  const board = make();
  const changes = [
    () => finishDrag(board, { items: [{ type: 'node', frameId: FRAME, id: 'n3' }], dx: 60, dy: 20 }),
    () => changeOwnLook(board, FRAME, 'node', 'n1', { color: '#123456' }),
    () => changeOwnLook(board, FRAME, 'node', 'n1', { color: '#654321' }),
    () => frames.update(board, FRAME, { width: 1400 }),
  ];
  for (const change of changes) {
    const before = sceneOf(board).shapes;
    change();
    expect(sceneOf(board).shapes).not.toEqual(before);
    expect(sceneOf(board).shapes).toEqual(sceneOf(join(board).board).shapes);
  }
});

test.each([
  ['a poster', () => boardWithPoster()],
  ['a graph', () => graphOf(THREE_GROUPS)],
])('on %s, two people style one node, and a new layout keeps it', (_, make) => {
  const board = make();
  const [one, other] = [join(board).board, join(board).board];
  changeOwnLook(one, FRAME, 'node', 'n1', { color: '#123456', label: 'Chosen' });
  changeOwnLook(other, FRAME, 'node', 'n1', { radius: 33, opacity: 7 });
  changeOwnLook(other, FRAME, 'edge', sceneOf(other).edges.ids[0], { color: '#654321', heads: 'both' });
  addHull(other, FRAME, ['n1', 'gone'], '#abcdef');
  sync(board, one, other);
  expect(readOwnLooks(board, FRAME).node.get('n1')).toEqual({ color: '#123456', label: 'Chosen', radius: 33 });

  const scene = sceneOf(run(board, THREE_GROUPS, { kind: frames.get(board, FRAME)!.kind, settings: { seed: 5 } }));
  expect(scene.shapes).toContainEqual(
    expect.objectContaining({ fill: '#123456', coordinates: [expect.any(Number), expect.any(Number), 33] }),
  );
  expect(
    scene.shapes
      .filter((shape) => shape.kind === 'lines' && shape.stroke.color === '#654321')
      .flatMap((shape) => (shape.kind === 'lines' ? shape.coordinates : [])),
  ).toHaveLength(4 * 5);
  expect(scene.hulls).toMatchObject([{ members: [scene.nodes.ids.indexOf('n1')] }]);
  expect(wordsOn(scene)).toContain('Chosen');
});

test('what an editor sees before the server answers is what the server then draws', () => {
  const graph = datasetOf(6, [
    [0, 1],
    [1, 0],
    [1, 2],
    [2, 3],
    [3, 3],
    [3, 4],
    [4, 5],
  ]);
  const contents = ({ nodes, edges }: Scene) => ({
    nodes: nodes.ids.map((id, node) => `${id} ${nodes.labels[node]}`).sort(),
    edges: edges.ids
      .map((id, edge) => `${id} ${nodes.ids[edges.source[edge]]} ${nodes.ids[edges.target[edge]]}`)
      .sort(),
  });
  const step = fc.tuple(fc.nat(6), fc.nat(20), fc.nat(20));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const [board, workroom] = [graphOf(graph), new Y.Doc()];
      const seen = () => readFrame(board, FRAME, workroom)!.draw();
      function catchUp() {
        const [before, { edits, stamp }] = [contents(seen()), stampedEdits(workroom, 'dataset')];
        run(board, applyEdits(graph, edits), { revision: { type: 'recheck' } }, stamp);
        expect(contents(sceneOf(board))).toEqual(before);
      }
      for (const [index, [action, first, second]] of steps.entries()) {
        const { nodes, edges } = seen();
        const [a, b] = [first, second].map((at) => nodes.ids[at % nodes.ids.length]);
        if (action === 0 || a === undefined)
          placeNode(board, workroom, FRAME, { x: 300 + first, y: 300 }, 'New', `new${index}`);
        else if (action === 1) addEdge(workroom, 'dataset', a, b, `edge${index}`);
        else if (action === 2) renameNode(workroom, 'dataset', a, `Name ${index}`);
        else if (action === 3) mergeNodes(workroom, 'dataset', [a], b);
        else if (action === 4) deleteNodes(workroom, 'dataset', [a]);
        else if (action === 5) deleteEdges(workroom, 'dataset', edges.ids.slice(first % 5, (first % 5) + 1));
        else catchUp();
      }
      catchUp();
    }),
    { seed: 1, numRuns: 150 },
  );
});
