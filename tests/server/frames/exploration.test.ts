import { expect, test } from 'vitest';
import { withBound } from '@/app/frames/exploration/range';
import { EXPLORED, explorationStateSchema } from '@/collab/document/records/exploration';
import { pinNode } from '@/collab/document/records/pin';
import { valuesOf } from '@/collab/scene/exploration/decor';
import { readSteps } from '@/collab/workroom/steps';
import { terrainOf } from '@/compute/extract/terrain';
import { readNetwork } from '@/compute/formats/read';
import { neighborsOf } from '@/compute/graph/simple-graph';
import { takeNodes } from '@/compute/graph/subgraph';
import { node, why } from '@/server/frames/exploration/questions';
import { FRAME, sceneOf, wordsOn } from '@/tests/support/boards';
import { explorationOf, labs } from '@/tests/support/explorations';

const dataset = await labs();
const terrain = terrainOf(dataset);
const around = (...ids: string[]) =>
  explorationOf(dataset, { foci: ids.map((id) => ({ id, interests: [] })), size: 6 });
const neighbours = (id: string) => Array.from(neighborsOf(terrain.graph, terrain.nodeOf(id)!), (node) => `n${node}`);

test('starts at the highest PageRank, and the first chosen focus takes its place', () => {
  const { state, revise } = explorationOf(dataset);
  const ranks = terrain.ranked('pagerank').values;
  expect(state().foci[0].id).toBe(`n${ranks.indexOf(Math.max(...ranks))}`);
  for (const node of ['n3', 'n90']) revise({ type: 'focus', node });
  expect(state().foci.map(({ id }) => id)).toEqual(['n3', 'n90']);
});

test('the board holds the subgraph alone, and counts the neighbours that are not shown', () => {
  const { view } = around('n3').result;
  expect(view.ids).toHaveLength(6);
  expect(Array.from(valuesOf(view, EXPLORED.unshown))).toEqual(
    view.ids.map((id) => neighbours(id).filter((other) => !view.ids.includes(other)).length),
  );
});

test.each(['circle', 'column'] as const)(
  'an expansion in a %s adds the top neighbours and moves nothing else',
  (shape) => {
    const { revise, places, state } = around('n3');
    const before = places();
    const papers = (id: string) => Number(id.slice(1)) % 20;
    revise({ type: 'expand', node: 'n3', count: 3, attribute: 'papers', shape });
    const { added } = state().expansions[0];
    const unshown = neighbours('n3').filter((id) => !(id in before));
    expect(added.map(papers)).toEqual(
      unshown
        .map(papers)
        .sort((a, b) => b - a)
        .slice(0, 3),
    );
    expect(places()).toEqual({ ...before, ...Object.fromEntries(added.map((id) => [id, expect.any(Array)])) });
    expect(new Set(added.map((id) => places()[id][0])).size === 1).toBe(shape === 'column');
    revise({ type: 'collapse', node: 'n3' });
    expect(places()).toEqual(before);
  },
);

test('a condition gives halos and a legend, and changes no place', () => {
  const { board, revise, places } = around('n3', 'n90');
  const before = places();
  const { view } = revise({ type: 'condition', node: 'n3', criterion: { attribute: 'city' }, on: true });
  expect(Array.from(valuesOf(view, EXPLORED.met))).toEqual(view.ids.map((id) => Number(Number(id.slice(1)) < 41)));
  expect(wordsOn(sceneOf(board))).toContain('city: Oslo');
  expect(places()).toEqual(before);
});

test('a step of the history restores its nodes and their places, and one gesture is one step', () => {
  const { workroom, revise, places } = around('n3');
  revise({ type: 'expand', node: 'n3', count: 2, attribute: null, shape: 'circle' });
  const expanded = places();
  revise({ type: 'focus', node: 'n90', alone: true }, dataset, 'Guest');
  for (const size of [7, 8, 9]) revise({ type: 'controls', changes: { size } });
  const steps = readSteps(workroom, FRAME);
  expect(steps.map(({ by, names, state }) => [by, names[0], state.size])).toEqual([
    ['Owner', 'Lab 3', 6],
    ['Owner', 'Lab 3', 6],
    ['Guest', 'Lab 90', 6],
    ['Owner', 'Lab 90', 9],
  ]);
  expect(steps[3].action).toBe('Set the size to 9');
  revise({ type: 'restore', state: steps[1].state, places: steps[1].places });
  expect(places()).toEqual(expanded);
});

test('every node has a reason: a way along real edges from a focus, and its matching values', () => {
  const { revise, state, places } = around('n3', 'n90');
  revise({ type: 'interest', node: 'n90', criterion: { attribute: 'city' }, on: true });
  for (const id of Object.keys(places())) {
    const { path, matches } = why(terrain, { id, state: explorationStateSchema.parse(state()) })!;
    const way = path.map((step) => step.id);
    expect([['n3', 'n90'].includes(way[0]), way.includes(id)]).toEqual([true, true]);
    way.slice(1).forEach((next, step) => expect(neighbours(way[step])).toContain(next));
    expect(matches.map(({ values }) => values)).toEqual(Number(id.slice(1)) >= 82 ? [['Pune']] : []);
  }
});

test('it outlives a focus that the graph has lost', () => {
  const { revise, state } = around('n3', 'n90');
  const without = takeNodes(
    dataset,
    Int32Array.from(dataset.nodes.ids.keys()).filter((node) => node !== 3),
  );
  expect(revise({ type: 'recheck' }, without).view.ids).toHaveLength(6);
  expect(state().foci.map(({ id }) => id)).toEqual(['n90']);
});

test('deleting a node lets the next best in, and moves no other', () => {
  const { revise, places } = explorationOf(dataset, { foci: [{ id: 'n3', interests: [] }], size: 20 });
  const before = places();
  const gone = Object.keys(before).findLast((id) => id !== 'n3')!;
  const rest = Int32Array.from(dataset.nodes.ids.keys()).filter((row) => row !== terrain.nodeOf(gone));
  revise({ type: 'recheck' }, takeNodes(dataset, rest));
  const [stayed, came] = [true, false].map((was) => Object.entries(places()).filter(([id]) => id in before === was));
  expect(came.length).toBeGreaterThan(0);
  expect(before).toMatchObject(Object.fromEntries(stayed));
  for (const [, [x, y]] of came)
    for (const [, other] of stayed) expect(Math.hypot(x - other[0], y - other[1])).toBeGreaterThan(30);
});

test('a new layout keeps clear of a node that was put somewhere', () => {
  const [free, pinned] = [around('n3'), around('n3')];
  const grow = { type: 'controls', changes: { size: 20 } } as const;
  free.revise(grow);
  const [taken, [x, y]] = Object.entries(free.places()).find(([id]) => id !== 'n3')!;
  pinNode(pinned.board, FRAME, 'n3', { x, y });
  pinned.revise(grow);
  const at = pinned.places()[taken];
  expect(Math.hypot(at[0] - x, at[1] - y)).toBeGreaterThan(30);
});

test('nodes that take one score from a neighbour are ranked by their own', async () => {
  // Both leaves take their score from the hub. Only `near` has a second way to the focus.
  const ties = 'source,target\nfocus,hub\nfocus,side\nhub,far\nhub,near\nhub,twin\nside,near';
  const network = (await readNetwork([{ name: 'ties.csv', bytes: Buffer.from(ties) }], { directed: false })).dataset;
  const { view } = explorationOf(network, { foci: [{ id: 'focus', interests: [] }] }).result;
  const [near, far, twin] = ['near', 'far', 'twin'].map((id) => valuesOf(view, EXPLORED.rank)[view.ids.indexOf(id)]);
  expect([near, far, twin]).toEqual([3, 4, 4]);
});

test('a note is told once, and stays in the caption', () => {
  const { revise, state } = around('n3');
  expect(revise({ type: 'keyword', text: 'zebra', on: true }).notes).toEqual([expect.stringContaining('zebra')]);
  expect(revise({ type: 'focus', node: 'n4' }).notes).toEqual([]);
  expect(state().caption).toContain('zebra');
});

test.each([
  [{ least: 3, greatest: null }, 'both', { least: 3, greatest: 19 }],
  [{ least: null, greatest: 3 }, 'both', { least: 0, greatest: 3 }],
  [{ least: 50, greatest: null }, 'both', { least: 50, greatest: 50 }],
  [{ least: 3, greatest: 9 }, 'greatest', { least: null, greatest: 9 }],
  [{ least: 3, greatest: null }, 'greatest', { least: null, greatest: 3 }],
] as const)('the range %o, bounded at %s, becomes %o', (range, bound, expected) => {
  const papers = node(terrain, { id: 'n3' }).cells.find(({ attribute }) => attribute === 'papers')!;
  expect(withBound(range, bound, papers)).toEqual(expected);
});

test('the caption counts a single added neighbour in the singular', () => {
  const { state, revise } = around('n3');
  const expand = () => revise({ type: 'expand', node: 'n3', count: 1, attribute: null, shape: 'circle' });
  expand();
  expect(state().caption).toContain(', and 1 more neighbour.');
  expand();
  expect(state().caption).toContain(', and 2 more neighbours.');
});
