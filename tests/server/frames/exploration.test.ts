import { expect, test } from 'vitest';
import { EXPLORED, explorationStateSchema } from '@/collab/document/records/exploration';
import { valuesOf } from '@/collab/scene/exploration/decor';
import { readSteps } from '@/collab/workroom/steps';
import { terrainOf } from '@/compute/extract/terrain';
import { neighborsOf } from '@/compute/graph/simple-graph';
import { takeNodes } from '@/compute/graph/subgraph';
import { why } from '@/server/frames/exploration/questions';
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
