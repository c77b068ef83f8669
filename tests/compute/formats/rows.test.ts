import { expect, test } from 'vitest';
import { cellAt } from '@/compute/graph/columns';
import { DISHES, rowsOf } from '@/tests/support/chains';

async function read(text: string, options = {}) {
  const { dataset, warnings } = await rowsOf(text, options);
  const { ids, columns } = dataset.nodes;
  const rows = Object.fromEntries(ids.map((id, node) => [id, columns.map((column) => cellAt(column, node))]));
  return { rows, edges: dataset.edges.source.length, warnings };
}

test('each row is a node with its lists, however small the table', async () => {
  expect(await read(DISHES)).toMatchObject({
    edges: 0,
    warnings: [],
    rows: { Omelette: [['egg', 'butter', 'chives'], 'lunch', 10] },
  });
});

test('no column is taken for a weight, a time, a place or a colour', async () => {
  const { rows } = await read(
    'name,weight,year,x,y,color\nAsh,3,2001,5,2,red\nElm,4,2002,3,4,blue\nOak,9,2002,8,6,red',
  );
  expect(rows.Ash).toEqual([3, 2001, 5, 2, 'red']);
});

test('a place with a comma is no list', async () => {
  const { rows } = await read('name,town,size\nAsh,"Salem, OR",7\nElm,"Bend, OR",9\nOak,"Reno, NV",3');
  expect(rows.Ash[0]).toBe('Salem, OR');
});

test('the rows of a long table are gathered, and its numbers have no mean', async () => {
  const { rows, warnings } = await read('firm,board\nAcme,7\nBolt,7\nAcme,9\n,4');
  expect([rows, warnings]).toEqual([
    { Acme: [['7', '9']], Bolt: [['7']] },
    [expect.stringContaining('skipped'), expect.stringContaining('read as one thing')],
  ]);
});

test('two things with one name stay two, and it says so', async () => {
  const { rows, warnings } = await read(`${DISHES}\nSalad,"rice, oil, peas",lunch,15`);
  expect([rows.Salad[1], rows['Salad (2)'][1], warnings]).toEqual([
    'starter',
    'lunch',
    [expect.stringContaining('same name')],
  ]);
});

test('a last row of totals is pointed out', async () => {
  expect((await read(`${DISHES}\nTotal,,,130`)).warnings).toEqual([
    expect.stringMatching(/line 8.*"Total" was read as a thing/),
  ]);
});

test('an option that needs edges is refused', async () => {
  await expect(read(DISHES, { target: 'course' })).rejects.toThrow(/not linked/);
});
