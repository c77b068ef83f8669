import { expect, test } from 'vitest';
import type { TableReading } from '@/compute/formats/interpretation';
import type { ReadOptions } from '@/compute/formats/options';
import { previewNetwork } from '@/compute/formats/preview';
import { fixture, read } from './reading';
import { workbook } from './workbooks';

const preview = (contents: (string | Uint8Array)[], options?: ReadOptions) =>
  previewNetwork(
    contents.map((content, index) => ({ name: `file${index + 1}`, bytes: Buffer.from(content) })),
    options,
  );
const rolesOf = ({ columns }: TableReading) => columns.map(({ role, type }) => (type ? `${role} ${type}` : role));

test('shows every guess about a pair of tables, and gives the same network as a reading', async () => {
  const edges = Buffer.from('Ties\nVon;Nach;Gewicht;Type;Datum;Art\nZoë;b;1,5;Directed;2021-04-23;x', 'latin1');
  const files = [edges, 'id,label,x,y,color,age,empty\nZoë,Z,1,2,#ff0000,3,\nb,B,3,4,#00ff00,4,'];
  const outcome = await preview(files);
  const { interpretation } = outcome;
  expect(outcome).toMatchObject({ result: { dataset: (await read(files)).dataset } });
  expect(interpretation).toMatchObject({
    shape: 'edges',
    bin: expect.any(String),
    files: [
      { name: 'file1', encoding: 'windows-1252', separator: ';', header: 2, tables: [{ holds: 'edges', rowCount: 1 }] },
      { name: 'file2', encoding: 'utf-8', separator: ',', header: 1, tables: [{ holds: 'nodes', rowCount: 2 }] },
    ],
  });
  expect(interpretation.files.map(({ tables }) => rolesOf(tables[0]))).toEqual([
    ['source', 'target', 'weight', 'direction', 'time', 'attribute text'],
    ['id', 'label', 'position', 'position', 'color', 'attribute number', 'ignored'],
  ]);
});

test('shows the first rows of a table that it must ask about', async () => {
  const rows = Array.from({ length: 30 }, (_, row) => `${'long '.repeat(40)}${row},n${row},x,n${row + 1}`);
  const outcome = await preview([['note,seller,unit,buyer', ...rows].join('\n')]);
  const [table] = outcome.interpretation.files[0].tables;
  expect(table).toMatchObject({ rowCount: 30, rows: { length: 12 } });
  expect(table.rows[0]).toEqual([expect.stringMatching(/^.{120}…$/), 'n0', 'x', 'n1']);
  expect(outcome).toMatchObject({ problem: { question: { answers: [{ flag: '--source seller --target buyer' }] } } });
});

test('keeps what was settled before a fault', async () => {
  expect(await preview(['from,to\na,b\nc,d,e', 'unread'])).toEqual({
    problem: { message: expect.stringContaining('line 3') },
    interpretation: {
      files: [
        expect.objectContaining({ separator: ',', tables: [expect.objectContaining({ rows: [['a', 'b']] })] }),
        { name: 'file2', tables: [] },
      ],
    },
  });
});

test('shows how a raw table and a matrix are linked', async () => {
  const { interpretation } = await preview(['who,topic\na|b,x'], { together: 'who', carry: ['topic'] });
  expect(interpretation).toMatchObject({ shape: 'together', itemSeparator: '|' });
  expect(rolesOf(interpretation.files[0].tables[0])).toEqual(['together', 'carried text']);
  const matrix = (await preview([',a,b\na,0,1\nb,1,0'])).interpretation;
  expect(matrix).toMatchObject({ shape: 'matrix', files: [{ tables: [{ holds: 'matrix' }] }] });
});

test('lists the sheets of a workbook, also where it must ask', async () => {
  const ties = [
    ['from', 'to'],
    ['a', 'b'],
  ];
  const book = workbook({ May: ties, June: ties, Nodes: [['id'], ['a'], ['b']] });
  expect((await preview([book])).interpretation.files[0].sheets).toEqual(['May', 'June', 'Nodes']);
  const [file] = (await preview([book], { sheet: 'June' })).interpretation.files;
  expect(file).toMatchObject({ sheet: 'June', header: 1, tables: [{ holds: 'edges' }, { holds: 'nodes' }] });
});

test.each(['friends.json', 'friends.gml', 'friends.graphml'])('shows the nodes and the edges of %s', async (name) => {
  const { interpretation } = await preview([fixture(name)]);
  const [nodes, edges] = interpretation.files[0].tables;
  expect(interpretation.shape).toBeUndefined();
  expect(rolesOf(nodes)).toContain('id');
  expect(rolesOf(edges)).toEqual(expect.arrayContaining(['source', 'target']));
  expect(edges.rows).toHaveLength((await read(fixture(name))).edges.length);
});

test.each([
  [[1520, 2019], {}, true],
  [[1520, 2019], { bin: 'year' }, true],
  [[1920, 2019], {}, undefined],
  [[1520.5, 2019], {}, undefined],
  [[1, 20_000], {}, undefined],
] as const)(
  'says whether a snapshot for each year is another choice for the times %j, read with %j',
  async (years, options, is) => {
    const table = ['source,target,year', ...years.map((year) => `a,b,${year}`)].join('\n');
    const outcome = await preview([table], { time: 'year', ...options });
    expect(outcome).toMatchObject({ result: { dataset: { time: { scale: 'number' } } } });
    expect(outcome.interpretation.mayBeYears).toBe(is);
  },
);
