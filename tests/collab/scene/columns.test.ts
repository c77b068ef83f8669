import { expect, test } from 'vitest';
import { DEFAULT_STYLE, type Style } from '@/collab/document/records/style';
import { numberClasses } from '@/collab/scene/scales/classes';
import { createAnalysis } from '@/compute/facts/analysis';
import type { Dataset } from '@/compute/graph/dataset';
import { inducedSubgraph } from '@/compute/graph/simple-graph';
import { styledParts } from '@/server/frames/view/style-columns';
import { datasetOf, star } from '@/tests/support/graphs';
import { ATTRIBUTED, numbers, words } from './styled';

function partsOf(dataset: Dataset, changes: Partial<Style>, nodes = [...dataset.nodes.ids.keys()]) {
  const analysis = createAnalysis(dataset, { seed: 1 });
  const drawn = { nodes: Uint32Array.from(nodes), graph: inducedSubgraph(analysis.graph, nodes) };
  return styledParts(analysis, drawn, { ...DEFAULT_STYLE, ...changes });
}

test('a view is given the columns that its style reads, and no others', () => {
  const fieldsOf = (changes: Partial<Style>) => {
    const { columns, edgeColumns } = partsOf(ATTRIBUTED, changes);
    return [...columns, ...edgeColumns].map(({ field }) => field);
  };
  expect(fieldsOf({})).toEqual(['measure:degree', 'weight']);
  expect(fieldsOf({ nodeSize: 'none', edgeWidth: 'none' })).toEqual([]);
  expect(
    fieldsOf({ nodeColor: 'attribute:party', nodeShape: 'attribute:party', edgeWidth: 'attribute:trust' }),
  ).toEqual(['attribute:party', 'measure:degree', 'attribute:trust']);
});

test('measures, ranges and counts are those of the whole graph', () => {
  const [party, balance] = partsOf(
    ATTRIBUTED,
    { nodeColor: 'attribute:party', nodeSize: 'attribute:balance' },
    [3, 4],
  ).columns;
  expect(party).toMatchObject({ missing: 1, categories: [{ count: 24 }, { count: 12 }], values: Int32Array.of(1, 0) });
  expect([balance.quantiles[0], balance.quantiles.at(-1), ...balance.values]).toEqual([-9000, 26000, -7000, -6000]);
  expect([...partsOf(star(9), {}, [0, 5]).columns[0].values]).toEqual([9, 1]);
});

test('the records of a pair give their edge the mean of their amounts, and each of their words', () => {
  const dataset = datasetOf(3, [
    [1, 2],
    [0, 1],
    [1, 0],
    [2, 2],
  ]);
  dataset.edges.columns = [
    numbers('cost', 4, (row) => [7, 1, 2, 99][row]),
    words('by', 4, (row) => ['air', 'sea', 'air', 'foot'][row]),
  ];
  const { edgeColumns } = partsOf(dataset, { edgeWidth: 'attribute:cost', edgeLabel: 'attribute:by' });
  expect(edgeColumns).toMatchObject([
    { values: Float64Array.of(1.5, 7), remark: 'mean' },
    { values: ['air and sea', 'air'] },
  ]);
});

test('an attribute named like a measure is still the attribute, and a label keeps every digit of a code', () => {
  const dataset = datasetOf(2, [[0, 1]], [numbers('degree', 2, (node) => 12345678 + node)]);
  const { columns } = partsOf(dataset, { nodeLabel: 'attribute:degree' });
  expect(columns.map(({ values }) => [...values])).toEqual([
    [1, 1],
    ['12345678', '12345679'],
  ]);
});

test.each([
  [[5, 5, 5], ['5'], [0, 0, 0]],
  [
    [0, 1, 1, 1, 1, 1],
    ['0', '1'],
    [0, 1, 1, 1, 1, 1],
  ],
  [
    [1, 2, 3, 4, 5, 6, NaN],
    ['1 to 3', '4', '5 to 6', 'No value'],
    [0, 0, 0, 1, 2, 2, -1],
  ],
  [
    [0.1, 0.2504, 0.5, 0.9],
    ['0.1 to 0.25', '0.25 to 0.5', 'Over 0.5'],
    [0, 1, 1, 2],
  ],
])('the classes of %j are true to their names', (values, names, codes) => {
  const dataset = datasetOf(values.length, [], [numbers('x', values.length, (node) => values[node])]);
  const { classes, codeOf } = numberClasses(partsOf(dataset, { nodeSize: 'attribute:x' }).columns[0], [1 / 3, 2 / 3]);
  expect([classes.map(({ name }) => name), values.map((_, node) => codeOf(node))]).toEqual([names, codes]);
});
