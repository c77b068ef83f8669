import fc from 'fast-check';
import { MultiDirectedGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import * as commands from '@/collab/workroom/commands';
import { readEdits } from '@/collab/workroom/edits';
import { applyEdits } from '@/compute/edits/apply-edits';
import { carryOverNotes, idleEdits } from '@/compute/edits/carry-over';
import { cellText, parseCell } from '@/compute/edits/cell-text';
import { COLUMN_TYPES, editSchema, type Edit } from '@/compute/edits/edit';
import { emptyColumn, withCells } from '@/compute/edits/write-cells';
import { cellAt, type Cell, type ColumnType } from '@/compute/graph/columns';
import { emptyDataset, type Dataset } from '@/compute/graph/dataset';
import { edgeId, edgeIdsOf } from '@/compute/graph/edge-ids';
import { decodeDataset, encodeDataset } from '@/compute/graph/encoding';
import type { Spells } from '@/compute/graph/timeline';
import { datasetOf } from '@/tests/support/graphs';

const SAMPLES: Record<ColumnType, Cell[]> = {
  text: [null, 'one', '=1+1'],
  category: [null, 'red', 'blue'],
  number: [null, 0, -2.5],
  date: [null, new Date('2020-02-29'), new Date('1815-06-18T11:30:00Z')],
  boolean: [null, true, false],
  list: [null, ['a'], ['b', 'a']],
};

const columnOf = (type: ColumnType, name: string, cells: Cell[]) =>
  withCells(emptyColumn(type, name, cells.length), new Map(cells.entries()));
const everyType = (rows: number) =>
  COLUMN_TYPES.map((type, shift) =>
    columnOf(
      type,
      type,
      Array.from({ length: rows }, (_, row) => SAMPLES[type][(row + shift) % 3]),
    ),
  );

const datasets = fc.integer({ min: 1, max: 6 }).chain((count) =>
  fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: 12 }).map((pairs): Dataset => {
    const dataset = datasetOf(count, pairs, everyType(count));
    return { ...dataset, directed: true, edges: { ...dataset.edges, columns: everyType(pairs.length) } };
  }),
);

function toGraphology(dataset: Dataset) {
  const { nodes, edges } = dataset;
  const graph = new MultiDirectedGraph();
  const cells = (side: 'nodes' | 'edges', row: number) =>
    Object.fromEntries(dataset[side].columns.map((column) => [column.name, cellAt(column, row)]));
  nodes.ids.forEach((id, row) => graph.addNode(id, { label: nodes.labels[row], ...cells('nodes', row) }));
  edgeIdsOf(dataset).forEach((id, row) =>
    graph.addEdgeWithKey(id, nodes.ids[edges.source[row]], nodes.ids[edges.target[row]], cells('edges', row)),
  );
  return graph;
}

function plain(graph: MultiDirectedGraph) {
  const { nodes, edges } = graph.export();
  return { nodes, edges: edges.sort((a, b) => (a.key! < b.key! ? -1 : 1)) };
}

const BLANK = Object.fromEntries(COLUMN_TYPES.map((type) => [type, null]));
const KINDS = [
  'add-node',
  'add-edge',
  'rename',
  'merge',
  'delete-node',
  'delete-edge',
  'cut',
  'node-cell',
  'edge-cell',
] as const;
const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(99), fc.nat(99)), { maxLength: 14 });

describe('applyEdits', () => {
  test('gives what graphology gives for the same commands, one after another', () => {
    fc.assert(
      fc.property(datasets, steps, (dataset, script) => {
        const before = encodeDataset(dataset);
        const [model, workroom] = [toGraphology(dataset), new Y.Doc()];
        const takenOver = new Set<string>();
        for (const [step, [kind, a, b]] of script.entries()) {
          const [one, other] = [a, b].map((pick) => model.nodes()[pick % model.order]);
          const edge = model.edges()[a % model.size];
          const type = COLUMN_TYPES[b % COLUMN_TYPES.length];
          const cell = SAMPLES[type][1 + (a % 2)];
          if (kind === 'add-node')
            model.addNode(commands.addNode(workroom, 'g', `New ${step}`), { label: `New ${step}`, ...BLANK });
          else if (one === undefined) continue;
          else if (kind === 'add-edge')
            model.addEdgeWithKey(commands.addEdge(workroom, 'g', one, other), one, other, { ...BLANK });
          else if (kind === 'rename') {
            commands.renameNode(workroom, 'g', one, `Name ${step}`);
            model.setNodeAttribute(one, 'label', `Name ${step}`);
          } else if (kind === 'merge' && one !== other) {
            commands.mergeNodes(workroom, 'g', [one], other);
            for (const { edge: key, source, target, attributes } of [...model.edgeEntries(one)]) {
              model.dropEdge(key);
              const [from, to] = [source, target].map((end) => (end === one ? other : end));
              if (from !== to || source === target) model.addEdgeWithKey(key, from, to, attributes);
            }
            for (const name of COLUMN_TYPES) {
              const [own, given] = [other, one].map((node) => model.getNodeAttribute(node, name));
              // Where several merged nodes have a value, the file's order decides, and not the order of the merges.
              if (takenOver.has(`${one} ${name}`) || (given !== null && takenOver.has(`${other} ${name}`)))
                takenOver.add(`${other} ${name} either`);
              if (takenOver.has(`${one} ${name} either`)) takenOver.add(`${other} ${name} either`);
              if (own === null && given !== null) model.setNodeAttribute(other, name, given);
              if (given !== null) takenOver.add(`${other} ${name}`);
            }
            model.dropNode(one);
          } else if (kind === 'delete-node') {
            commands.deleteNodes(workroom, 'g', [one]);
            model.dropNode(one);
          } else if (kind === 'cut') {
            commands.deleteEdgesBetween(workroom, 'g', one, other);
            for (const key of new Set(model.edges(one, other))) model.dropEdge(key);
          } else if (kind === 'node-cell') {
            commands.setCell(workroom, 'g', { side: 'nodes', id: one, column: type }, parseCell(type, cellText(cell)));
            model.setNodeAttribute(one, type, cell);
          } else if (edge === undefined) continue;
          else if (kind === 'delete-edge') {
            commands.deleteEdges(workroom, 'g', [edge]);
            model.dropEdge(edge);
          } else if (kind === 'edge-cell') {
            commands.setCell(workroom, 'g', { side: 'edges', id: edge, column: type }, parseCell(type, cellText(cell)));
            model.setEdgeAttribute(edge, type, cell);
          }
        }
        const actual = toGraphology(applyEdits(dataset, readEdits(workroom, 'g')));
        for (const graph of [actual, model]) {
          graph.forEachNode((node, cells) => {
            for (const name of COLUMN_TYPES)
              if (takenOver.has(`${node} ${name} either`)) cells[name] = cells[name] !== null;
          });
        }
        expect(plain(actual)).toEqual(plain(model));
        expect(encodeDataset(dataset)).toEqual(before);
      }),
      { seed: 5, numRuns: 250 },
    );
  });

  test('makes a whole dataset of any edits, however they dangle or contradict each other', () => {
    const id = fc.constantFrom('n0', 'n1', 'n2', 'x', 'y', '__proto__', edgeId('n0', 'n1', 0));
    const name = fc.constantFrom(...COLUMN_TYPES, 'other');
    const anyEdit = fc
      .record({
        type: fc.constantFrom(...editSchema.options.map((option) => option.shape.type.value)),
        ...{ id, into: id, source: id, target: id, one: fc.array(id), other: fc.array(id), label: fc.string() },
        ...{
          side: fc.constantFrom('nodes', 'edges'),
          name,
          column: name,
          columnType: fc.constantFrom(...COLUMN_TYPES),
        },
        value: fc.constantFrom(null, 1e300, true, 'word', '2020-01-01', ['a', 'a'], []),
        directed: fc.boolean(),
      })
      .map((edit) => editSchema.safeParse(edit).data ?? []);
    fc.assert(
      fc.property(datasets, fc.array(anyEdit, { maxLength: 30, size: 'max' }), (dataset, edits) => {
        const graph = applyEdits(dataset, edits.flat());
        // Decoding checks every length and every end; graphology refuses an id that comes twice.
        expect(
          toGraphology(
            decodeDataset(encodeDataset({ directed: graph.directed, nodes: graph.nodes, edges: graph.edges })),
          ).order,
        ).toBe(graph.nodes.ids.length);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  const merge = (id: string, into: string): Edit => ({ type: 'merge', id, into });
  const path = datasetOf(4, [
    [0, 1],
    [1, 2],
    [2, 3],
  ]);

  test.each<[string, Edit[], string[]]>([
    ['a cycle ends at its least id', [merge('n2', 'n1'), merge('n1', 'n2'), merge('n3', 'n2')], ['n0', 'n1']],
    [
      'a node merged into a deleted one stands again',
      [merge('n0', 'n1'), { type: 'delete-node', id: 'n1' }],
      ['n0', 'n2', 'n3'],
    ],
    [
      'a chain passes through a node that the file has lost',
      [merge('n0', 'lost'), merge('lost', 'n3')],
      ['n1', 'n2', 'n3'],
    ],
  ])('%s', (_, edits, ids) => {
    expect(applyEdits(path, edits).nodes.ids).toEqual(ids);
    expect(applyEdits(path, edits.toReversed()).nodes.ids).toEqual(ids);
  });

  test('a survivor takes the first value in the file, unless its own cell was emptied by hand', () => {
    const dataset = datasetOf(3, [], [columnOf('number', 'age', [30, 40, null])]);
    const merges = [merge('n1', 'n2'), merge('n0', 'n2')];
    expect(cellAt(applyEdits(dataset, merges).nodes.columns[0], 0)).toBe(30);
    const emptied: Edit = { type: 'set-cell', side: 'nodes', id: 'n2', column: 'age', value: null };
    expect(cellAt(applyEdits(dataset, [...merges, emptied]).nodes.columns[0], 0)).toBe(null);
  });

  test('builds a graph from nothing', () => {
    const graph = applyEdits(emptyDataset(), [
      { type: 'add-edge', id: 'e', source: 'b', target: 'a' },
      { type: 'add-node', id: 'a', label: 'Ada' },
      { type: 'add-node', id: 'b', label: 'Bo' },
      { type: 'set-cell', side: 'edges', id: 'e', column: 'since', value: '2001-02-03' },
      { type: 'add-column', side: 'edges', name: 'since', columnType: 'date' },
      { type: 'set-weight', id: 'e', value: 3 },
      { type: 'set-directed', directed: true },
    ]);
    expect(graph).toMatchObject({
      directed: true,
      nodes: { labels: ['Ada', 'Bo'] },
      edges: { weight: Float64Array.of(3) },
    });
    expect(plain(toGraphology(graph)).edges).toEqual([
      { key: 'e', source: 'b', target: 'a', attributes: { since: new Date('2001-02-03') } },
    ]);
  });

  test('times stay with their nodes and edges', () => {
    const spells = (...all: [number, number, number][]): Spells => ({
      row: Uint32Array.from(all, ([row]) => row),
      start: Float64Array.from(all, ([, start]) => start),
      end: Float64Array.from(all, ([, , end]) => end),
    });
    const dataset: Dataset = {
      ...path,
      nodes: { ...path.nodes, columns: [columnOf('number', 'rank', [1, 2, 3, 4])] },
      time: {
        scale: 'number',
        snapshots: [{ label: 'All', start: 0, end: 9 }],
        nodes: spells([0, 0, 1], [1, 5, 6], [2, 2, 3], [3, 7, 8]),
        edges: spells([0, 1, 1], [1, 2, 2], [2, 3, 3]),
        nodeColumns: [
          { spells: spells([2, 0, 1], [3, 0, 1], [3, 2, 3]), column: columnOf('number', 'rank', [30, 40, 41]) },
        ],
        edgeColumns: [{ spells: spells([2, 3, 3]), column: columnOf('number', 'weight', [9]) }],
      },
    };
    const { time, nodes } = applyEdits(dataset, [
      { type: 'delete-node', id: 'n0' },
      merge('n1', 'n2'),
      { type: 'add-node', id: 'x', label: 'X' },
      { type: 'set-cell', side: 'nodes', id: 'n2', column: 'rank', value: 7 },
    ]);
    expect(nodes.ids).toEqual(['n2', 'n3', 'x']);
    expect(time).toEqual({
      ...dataset.time,
      nodes: spells([0, 2, 3], [0, 5, 6], [1, 7, 8]),
      edges: spells([0, 3, 3]),
      nodeColumns: [{ spells: spells([1, 0, 1], [1, 2, 3]), column: columnOf('number', 'rank', [40, 41]) }],
      edgeColumns: [{ spells: spells([0, 3, 3]), column: columnOf('number', 'weight', [9]) }],
    });
  });

  test('edits carry over to a corrected file, and those that cannot are counted', () => {
    const edits: Edit[] = [
      { type: 'set-weight', id: edgeId('n1', 'n2', 1), value: 8 },
      { type: 'rename', id: 'n3', label: 'Gone from the new file' },
      { type: 'set-cell', side: 'nodes', id: 'n0', column: 'age', value: 'unknown' },
      { type: 'set-cell', side: 'nodes', id: 'n1', column: 'age', value: '41' },
      { type: 'add-edge', id: 'e', source: 'n2', target: 'n0' },
    ];
    const corrected = datasetOf(
      3,
      [
        [0, 2],
        [1, 2],
        [0, 1],
        [1, 2],
      ],
      [columnOf('number', 'age', [1, 2, 3])],
    );
    const graph = applyEdits(corrected, edits);
    expect([...graph.edges.weight!]).toEqual([NaN, NaN, NaN, 8, NaN]);
    expect([0, 1].map((row) => cellAt(graph.nodes.columns[0], row))).toEqual([1, 41]);
    expect(idleEdits(corrected, edits)).toEqual(edits.slice(1, 3));
    expect(carryOverNotes(corrected, edits)).toEqual([
      expect.stringMatching(/^2 edits no longer apply/),
      expect.stringMatching(/^1 edge that was added by hand runs beside/),
    ]);
  });
});

test.each<[ColumnType, string, RegExp]>([
  ['number', '1,5', /“1,5” is not a number/],
  ['number', '1e999', /not a number/],
  ['number', '0x10', /not a number/],
  ['date', '03/04/2021', /could be two different days/],
  ['date', '2021-02-30', /is not a date/],
  ['boolean', 'maybe', /neither yes nor no/],
  ['text', 'x'.repeat(10_001), /longer than 10,000 characters/],
])('a %s cell refuses a bad value (%#)', (type, text, message) => {
  expect(() => parseCell(type, text)).toThrow(message);
});
