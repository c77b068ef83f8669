import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commitDrag } from '@/collab/document/commands/move';
import { chainFrames } from '@/collab/document/records/chains';
import { findEnd } from '@/collab/elements/targets';
import { crossingsIn } from '@/collab/scene/chains/arrange';
import { regionsOf } from '@/collab/scene/poster/page';
import { readNetwork } from '@/compute/formats/read';
import { boxesOverlap, centreOf, containsBox, grow } from '@/compute/geometry';
import { distance, distanceToLine, nearestInBox } from '@/compute/segments';
import { FRAME, sceneOf, wordsOn } from '@/tests/support/boards';
import { chainsOf, DISHES, rowsOf } from '@/tests/support/chains';

const { dataset } = await rowsOf(DISHES);
const labelsOf = (items: { label: string }[]) => items.map(({ label }) => label);

const WORDS = [
  'oat',
  'salt',
  'lemon grass',
  'a rather long property indeed, and longer',
  'rye',
  'fig',
  'sour cream',
  'kale',
  'yam',
  'tea',
];
const anyTable = fc.array(fc.subarray(WORDS), { minLength: 2, maxLength: 12 });
const tableOf = async (lists: string[][]) => {
  const text = [
    'name,has,size',
    ...lists.map((list, row) => `Thing ${row},"${list.join(';')};own ${row}",${row * 2}`),
  ].join('\n');
  return (await rowsOf(text, { types: [{ column: 'has', type: 'list' }] })).dataset;
};

test('each shared property is one chain through its holders, with a label between every two that touches nothing', async () => {
  const property = fc.asyncProperty(anyTable, async (lists) => {
    const { chains = [], nodes, width, height } = sceneOf(chainsOf(await tableOf(lists), { fields: ['has'] }).board);
    const holdersOf = (word: string) => [...lists.keys()].filter((row) => lists[row].includes(word));
    const shared = WORDS.filter((word) => holdersOf(word).length > 1);
    expect(chains.map(({ name, members }) => [name, members.toSorted()]).sort()).toEqual(
      shared.map((word) => [word, holdersOf(word).sort()]).sort(),
    );

    const at = (node: number) => ({ x: nodes.positions.x[node], y: nodes.positions.y[node] });
    for (const { members, lines, labels } of chains) {
      expect(lines.map((line) => [line[0], line.at(-1)])).toEqual(
        members.slice(1).map((to, step) => [at(members[step]), at(to)]),
      );
      expect(lines.map((line) => labels.some((label) => distanceToLine(centreOf(label), line) < 6))).toEqual(
        labels.map(() => true),
      );
    }
    const labels = chains.flatMap((chain) => chain.labels);
    const isClear = (label: (typeof labels)[number]) =>
      containsBox({ x: 0, y: 0, width, height }, label) &&
      labels.every((other) => other === label || !boxesOverlap(grow(label, 1), other)) &&
      nodes.ids.every((_, node) => distance(nearestInBox(label, at(node)), at(node)) > nodes.radius[node]);
    expect(labels.filter((label) => !isClear(label))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('it names the pair that shares most, lists what one has alone, and crosses less than the ordinary graph', () => {
  const { board, content } = chainsOf(dataset);
  const scene = sceneOf(board);
  expect([scene.title, scene.caption]).toEqual([
    'Pancakes and Waffles have the most in common',
    expect.stringContaining('Pancakes and Waffles share five'),
  ]);
  expect(wordsOn(scene)).toContain('vanilla');
  expect(crossingsIn(content()).chains).toBeLessThan(crossingsIn(content()).ordinary);
  chainFrames.update(board, FRAME, { ordinary: true });
  expect(sceneOf(board).chains!.map(({ labels, lines }) => [labels.length, lines.length])).toEqual(
    scene.chains!.map(({ members }) => [1, members.length]),
  );
});

test('chains differ without their colours', () => {
  const { chains = [] } = sceneOf(chainsOf(dataset, { style: { theme: 'print' } }).board);
  const patterns = chains.map(({ shapes: { lines } }) => JSON.stringify((lines.at(-1) as { stroke: object }).stroke));
  expect([new Set(chains.map(({ color }) => color)).size, new Set(patterns).size]).toEqual([1, 5]);
});

test('chains and columns are hidden and shown, and the others keep their looks', () => {
  const { map, revise } = chainsOf(dataset);
  const before = map().chains;
  const looks = (chains: typeof before) => chains.map(({ label, slot }) => [label, slot]);
  revise({ type: 'chains', ids: [before[0].id], on: false });
  expect([looks(map().chains), map().caption]).toEqual([
    looks(before.slice(1)),
    expect.stringContaining('One property is hidden'),
  ]);
  revise({ type: 'field', field: 'ingredients', on: false });
  expect(labelsOf(map().chains)).toEqual(['breakfast', 'dessert']);
  revise({ type: 'field', field: 'ingredients', on: true });
  revise({ type: 'chains', ids: [before[0].id], on: true });
  expect(labelsOf(map().chains)).toEqual(labelsOf(before));
});

test('a chain is extended by the holder that is most like the rest, until there is none', () => {
  const { map, revise } = chainsOf(dataset, { resources: ['Pancakes', 'Shortbread'] });
  const { id } = map().chains.find(({ label }) => label === 'butter')!;
  revise({ type: 'more', id, count: 1 });
  expect(labelsOf(map().resources)).toEqual(['Pancakes', 'Shortbread', 'Waffles']);
  revise({ type: 'more', id, count: 5 });
  expect(() => revise({ type: 'more', id, count: 1 })).toThrow('All that have "butter" are shown already.');
});

test('an arrow holds on to the label of a chain that is nearest to where it was put', () => {
  const { board, content } = chainsOf(dataset);
  const [{ frame }, scene] = [content(), sceneOf(board)];
  const { id, labels } = scene.chains![0];
  const pages = [{ frame, scene, box: { x: 0, y: 0, width: frame.width, height: frame.height } }];
  const ends = labels.map(({ x, y }) =>
    findEnd(pages, new Map(), { frameId: FRAME, x, y, target: { type: 'chain', frameId: FRAME, id } }),
  );
  expect(ends).toMatchObject(labels.map((label) => ({ ...centreOf(label), lost: false })));
});

test('a dragged resource stays there, and its lines follow it', () => {
  const { board, revise } = chainsOf(dataset);
  const { x, y } = sceneOf(board).nodes.positions;
  commitDrag(board, { items: [{ type: 'node', frameId: FRAME, id: 'Pancakes' }], dx: 20, dy: -15 });
  revise({ type: 'resources', ids: ['Salad'], on: false });
  expect(sceneOf(board).chains![0].lines.flat()).toContainEqual({ x: x[0] + 20, y: y[0] - 15 });
});

test.each([
  [['Salad', 'Custard'], 'Nothing in common', /share no value in ingredients and course/],
  [['Salad'], 'Salad', /Add another/],
  [[], 'Nothing to compare yet', /Add two or more/],
])('%j makes a page that says what to do', (resources, title, caption) => {
  expect(sceneOf(chainsOf(dataset, { resources }).board)).toMatchObject({
    title,
    caption: expect.stringMatching(caption),
    chains: [],
  });
});

test('of many things it starts with a few that are alike, and refuses too many', async () => {
  const many = await tableOf(Array.from({ length: 70 }, (_, row) => [WORDS[row % 7], WORDS[7 + (row % 3)]]));
  const { map, revise } = chainsOf(many);
  expect([map().resources.length, map().chains.some(({ members }) => members.length > 4)]).toEqual([8, true]);
  expect(() => revise({ type: 'resources', ids: many.nodes.ids, on: true })).toThrow(
    /up to 60 resources, and this would be 70/,
  );
});

test('namesakes are told apart', async () => {
  const { dataset: twice } = await rowsOf(`${DISHES}\nSalad,"rice, oil, peas",lunch,15`);
  expect(labelsOf(chainsOf(twice).map().resources).slice(-2)).toEqual(['Salad', 'Salad (2)']);
});

test.each([
  ['unlike ticks are values', ['X', 'X', 'Y', 'Y'], ['has X', 'has Y']],
  ['a tick and a cross are values', ['✓', '✓', '×', '×'], ['has ✓', 'has ×']],
  ['a tick beside another sign is a value', ['*', '*', '$', '$'], ['has *', 'has $']],
  ['one tick in either case is one property', ['x', 'X', '-', '-'], ['has']],
  ['what is unknown is not shared', ['N/A', 'N/A', '-', '-', 'NA', 'NA', 'Peru'], ['has NA']],
  ['a dash beside a plus is a value', ['-', '-', '+', 'neutral'], ['has -']],
  ['a yes names its column', ['yes', 'yes', 'maybe'], ['has yes']],
  ['a short word in Japanese stands alone', ['家族', '家族', '白黒'], ['家族']],
])('%s', async (_, cells, labels) => {
  const table = await rowsOf(['name,has', ...cells.map((cell, row) => `Thing ${row},${cell}`)].join('\n'), {
    header: 1,
    source: 'name',
  });
  expect(labelsOf(chainsOf(table.dataset, { fields: ['has'] }).map().chains)).toEqual(labels);
});

test('one value in two columns makes two chains that are told apart', async () => {
  const table = await rowsOf('name,cook,host\nLunch,Ada,Ada\nTea,Ada,Ben\nSupper,Cem,Ada\nBrunch,Cem,Dov', {
    header: 1,
    source: 'name',
  });
  expect(labelsOf(chainsOf(table.dataset).map().chains)).toEqual(['cook: Ada', 'Cem', 'host: Ada']);
});

test('the legend tells apart names that are cut short alike on their lines', async () => {
  const long = ['a rather long property in red', 'a rather long property in blue'];
  const words = wordsOn(sceneOf(chainsOf(await tableOf([long, long]), { fields: ['has'] }).board));
  expect(long.filter((name) => !words.includes(name))).toEqual([]);
});

test('the caption calls shared neighbours so', async () => {
  const ring = await readNetwork([{ name: 'ring.csv', bytes: Buffer.from('Source,Target\nA,B\nB,C\nC,D\nD,A') }]);
  expect(chainsOf(ring.dataset, { resources: ['A', 'C'] }).map().caption).toContain('each of the two neighbours');
});

test('things that share very much start as fewer, and their stacks of labels stay clear of the headline and the legend', async () => {
  const shared = Array.from({ length: 24 }, (_, index) => `item ${index}`);
  const { board, map } = chainsOf(await tableOf(Array(30).fill(shared)), { fields: ['has'] });
  expect(map().resources).toHaveLength(3);
  const scene = sceneOf(board);
  const labels = scene.chains!.flatMap((chain) => chain.labels);
  expect(labels).toHaveLength(48);
  expect(labels.filter((box) => !containsBox(grow(regionsOf(scene).area, 1), box))).toEqual([]);
});
