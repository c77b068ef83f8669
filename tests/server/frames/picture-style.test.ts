import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { frames } from '@/collab/document/records/frame';
import { pinNode } from '@/collab/document/records/pin';
import { changeStyle, DEFAULT_STYLE, styleOf } from '@/collab/document/records/style';
import { contrastOf } from '@/collab/scene/colors';
import { graphRoom } from '@/collab/scene/poster/page';
import type { Preview } from '@/collab/scene/preview';
import { themeOf } from '@/collab/scene/style-theme';
import { THEME_NAMES } from '@/collab/scene/themes';
import { styleOfFrame } from '@/collab/style/frame-style';
import { rulesForFrame, rulesFrom, WITHOUT_PICTURE } from '@/collab/style/picture-rules';
import { centreOf } from '@/compute/geometry';
import type { Dataset } from '@/compute/graph/dataset';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { describePoster } from '@/server/frames/poster/describe';
import { contentOf, FRAME, positionOf, sceneOf, textShapes, THREE_GROUPS } from '@/tests/support/boards';
import { chainsOf, DISHES, rowsOf } from '@/tests/support/chains';
import { comicOf, greatPowers } from '@/tests/support/comics';
import { ring } from '@/tests/support/graphs';
import { geometryFaults } from '@/tests/support/poster-geometry';
import { letteringFlaws } from '@/tests/support/scene-flaws';
import { maskOf, overlapsIn, savedStyle } from '@/tests/support/styles';

function frameOf(kind: string, settings = {}, dataset: Dataset = THREE_GROUPS) {
  const board = new Y.Doc();
  function run(order: object) {
    const previews: Preview[] = [];
    const task = prepareFrame(board, { frameId: FRAME, kind, ...order });
    commitFrame(
      board,
      task,
      { datasetId: 'dataset' },
      runFrame(dataset, task, { onPreview: (each) => previews.push(each) }),
    );
    return previews;
  }
  run({ settings, origin: { name: 'Groups', credit: 'made for this test' } });
  const restyle = (changes: object) => run({ revision: { type: 'style', changes } });
  return { board, run, restyle, take: (changes = {}) => restyle(rulesForFrame(board, FRAME, savedStyle(changes))) };
}

/** The share of the nodes that lie on the ring of the test style. */
function onRing(board: Y.Doc) {
  const room = graphRoom(frames.get(board, FRAME)!);
  const [centre, side] = [centreOf(room), Math.min(room.width, room.height)];
  const { x, y } = sceneOf(board).nodes.positions;
  return (
    x.filter((at, node) => Math.abs(Math.hypot(at - centre.x, y[node] - centre.y) / side - 0.42) < 0.11).length /
    x.length
  );
}

describe.each(['poster', 'graph', 'exploration'])('a %s', (kind) => {
  test('flows into a picture’s shape in its colours, keeps it through a check, and goes back', () => {
    const { board, take, run, restyle } = frameOf(kind);
    const before = sceneOf(board);
    const previews = take({ kind: 'sketch' });
    const after = sceneOf(board);
    expect(after.shapes[0]).toMatchObject({ fill: '#101820' });
    expect(after.title).toBe(before.title);
    expect(after.nodes.colors).toContain('#ffcc33');
    expect(after.edges.courses.every(({ bend }) => bend > 0)).toBe(true);
    expect(onRing(board)).toBe(1);
    expect(overlapsIn(after.nodes.positions, after.nodes.radius)).toEqual([]);
    expect(letteringFlaws(after)).toEqual([]);
    expect([previews[0].x, previews.at(-1)!.x]).toEqual(
      [before, after].map(({ nodes }) => Array.from(nodes.positions.x, Math.round)),
    );

    run({ revision: { type: 'recheck' } });
    expect(sceneOf(board).nodes.positions).toEqual(after.nodes.positions);
    restyle(WITHOUT_PICTURE);
    expect(onRing(board)).toBeLessThan(0.7);
    expect(sceneOf(board).shapes[0]).toEqual(before.shapes[0]);
  });

  test('makes room for large nodes without taking the layout, and keeps a pin', () => {
    const { board, take } = frameOf(kind);
    const [id] = sceneOf(board).nodes.ids;
    pinNode(board, FRAME, id, { x: 800, y: 500 });
    take({ radius: [30, 70], aspects: ['nodes'] });
    const { nodes } = sceneOf(board);
    expect(Math.max(...nodes.radius)).toBeGreaterThan(30);
    expect(overlapsIn(nodes.positions, nodes.radius)).toEqual([]);
    take();
    expect(positionOf(sceneOf(board), id)).toEqual({ x: 800, y: 500 });
  });
});

test.each(['a3', 'a4', 'phone'])('a shaped poster on %s keeps its cards and leaders clear', (page) => {
  const { board, take } = frameOf('poster', { page });
  take({ saliency: maskOf(() => true) });
  expect(geometryFaults(describePoster(THREE_GROUPS, contentOf(board)))).toEqual([]);
});

test('an empty sketch is refused, and a chosen layout takes the place of a shape', () => {
  const { board, take, run } = frameOf('graph');
  expect(() => take({ saliency: maskOf(() => false) })).toThrow(/sketch is empty/);
  expect(styleOf(board, FRAME).background).toBeNull();
  take();
  run({ settings: { layout: 'force' } });
  expect(styleOf(board, FRAME)).toMatchObject({ mask: null, background: '#101820' });
});

test('local style is mapped as in the paper', () => {
  const { board, take } = frameOf('graph', {}, ring(8));
  take({
    hollow: true,
    labels: true,
    radius: [30, 60],
    radiusVariable: false,
    palette: ['#ff5577'],
    edgeColor: '#4488aa',
  });
  const scene = sceneOf(board);
  expect(new Set(scene.nodes.radius).size).toBe(1);
  expect(scene.nodes.radius[0]).toBeLessThan(31);
  expect(scene.shapes.filter(({ group }) => group === 'nodes')).toMatchObject([
    { fill: '#101820', stroke: { color: '#ff5577' } },
  ]);
  expect(scene.shapes.filter(({ group }) => group === 'edges')).toMatchObject([
    { stroke: { color: '#4488aa' }, opacity: 1 },
  ]);
  const offsets = () =>
    textShapes(sceneOf(board)).flatMap(({ owner, x, y }) =>
      owner === undefined
        ? []
        : Math.hypot(x - sceneOf(board).nodes.positions.x[owner], y - sceneOf(board).nodes.positions.y[owner]),
    );
  expect(offsets()).toHaveLength(8);
  expect(Math.max(...offsets())).toBeLessThan(7);
  take({ labels: true, radius: [4, 4] });
  expect(Math.min(...offsets())).toBeGreaterThan(7);
  take({ labels: false });
  expect(offsets()).toEqual([]);
});

test('only what is ticked is taken, and colouring by an attribute stays', () => {
  expect(rulesFrom(savedStyle({ aspects: ['background'] }), DEFAULT_STYLE)).toEqual({ background: '#101820' });
  expect(rulesFrom(savedStyle(), { ...DEFAULT_STYLE, nodeColor: 'attribute:party' })).not.toHaveProperty('nodeColor');
  const styled = { ...DEFAULT_STYLE, ...rulesFrom(savedStyle(), DEFAULT_STYLE) };
  expect({ ...DEFAULT_STYLE, ...rulesFrom(styleOfFrame(styled), DEFAULT_STYLE) }).toEqual(styled);
});

test('a comic and chains take the colours, and keep their layout', async () => {
  for (const { board } of [comicOf(await greatPowers(), { panels: 2 }), chainsOf((await rowsOf(DISHES)).dataset)]) {
    const before = sceneOf(board);
    changeStyle(board, FRAME, rulesForFrame(board, FRAME, savedStyle()));
    const after = sceneOf(board);
    expect(after.shapes[0]).toMatchObject({ fill: '#101820' });
    expect(JSON.stringify(after.shapes)).toContain('#ff5577');
    expect(after.nodes.positions).toEqual(before.nodes.positions);
    expect(styleOf(board, FRAME).mask).toBeNull();
  }
});

test('text is readable, and nodes and edges are seen, on any background', () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const grey = fc.integer({ min: 0, max: 255 }).map((value) => `#${value.toString(16).padStart(2, '0').repeat(3)}`);
  const palettes = fc.option(fc.array(color, { minLength: 1, maxLength: 12 }));
  fc.assert(
    fc.property(fc.constantFrom(...THEME_NAMES), fc.oneof(color, grey), palettes, (name, background, colors) => {
      const palette = colors && [background, ...colors.slice(1)];
      const theme = themeOf({ ...DEFAULT_STYLE, theme: name, background, palette, lineColor: background });
      const texts = [theme.ink, theme.body, theme.quiet, theme.rest.text, ...theme.palette.map(({ text }) => text)];
      for (const ground of [theme.paper, theme.card])
        expect(Math.min(...texts.map((text) => contrastOf(text, ground)))).toBeGreaterThanOrEqual(4.5);
      for (const mark of [theme.edge, theme.palette[0].fill]) expect(contrastOf(mark, background)).toBeGreaterThan(1.1);
    }),
    { seed: 9, numRuns: 300 },
  );
});
