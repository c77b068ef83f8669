import { describe, expect, test } from 'vitest';
import type { ReadOptions } from '@/compute/formats/options';
import { AmbiguityError } from '@/compute/formats/question';
import type { Spells } from '@/compute/graph/timeline';
import { read, refusal } from './reading';

const PAPERS = `Title,Authors,Year,Pages,Topic,Open,Sent
Maps,Ada; Bo; Cy,2019,10,geo,no,2019-05-01
Trees,Bo;Ada,2020,20,bio,yes,2018-01-01
Alone,Di,2020,,geo,no,
`;
const FILMS = 'Title,Cast,Rating\nRay,Ray|Ada,7\nHost,Ada|Bo,8\nHost,Bo,5\nRay,Cy,7\n,Di,1';

async function answersTo(text: string, options?: ReadOptions) {
  const error = await read(text, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AmbiguityError);
  return (error as AmbiguityError).question.answers;
}

describe('linking the items that share a cell', () => {
  test('gives an edge for each pair and row, at the time of its row', async () => {
    const result = await read(PAPERS, { together: 'authors', time: 'Year' });
    expect(result).toMatchObject({
      format: 'csv-table',
      directed: false,
      ids: ['Ada', 'Bo', 'Cy', 'Di'],
      warnings: [],
    });
    expect(result.edges).toEqual(['Ada>Bo', 'Ada>Cy', 'Bo>Cy', 'Bo>Ada']);
    expect(result.edgeCells.Title).toEqual(['Maps', 'Maps', 'Maps', 'Trees']);
    expect(result.dataset.time?.snapshots.map(({ label }) => label)).toEqual(['2019', '2020']);
    const spelled = ({ row, start }: Spells) => Array.from(row, (owner, spell) => `${owner}:${start[spell]}`);
    expect(spelled(result.dataset.time!.edges)).toEqual(['0:2019', '1:2019', '2:2019', '3:2020']);
    expect(spelled(result.dataset.time!.nodes)).toEqual(['0:2019', '0:2020', '1:2019', '1:2020', '2:2019', '3:2020']);
  });

  test('gives every edge of a list the time of its row', async () => {
    const films = 'Title,Cast,Year\nRay,Ada|Bo,2004\nHost,Bo|Cy|Di,2006';
    const { dataset } = await read(films, { shape: 'list', source: 'Title', target: 'Cast', time: 'Year' });
    expect([...dataset.time!.edges.start]).toEqual([2004, 2004, 2006, 2006, 2006]);
  });

  test('leaves the items of a row without a time there at all times', async () => {
    const { dataset } = await read('Authors,Year\nAda;Bo,2001\nBo;Cy,\nAda;Di,2002', {
      together: 'Authors',
      time: 'Year',
    });
    expect([...dataset.time!.nodes.row]).toEqual([0, 0, 3]);
  });

  test("gathers the carried columns of each node's rows", async () => {
    const { nodeCells } = await read(PAPERS, { together: 'Authors', carry: ['Pages', 'Topic', 'Open', 'Sent'] });
    expect(nodeCells).toEqual({
      Pages: [15, 15, 10, null],
      Topic: [['geo', 'bio'], ['geo', 'bio'], ['geo'], ['geo']],
      Open: [true, true, false, false],
      Sent: [new Date('2018-01-01'), new Date('2018-01-01'), new Date('2019-05-01'), null],
    });
  });

  test.each([
    ['"Lee, B.; Roy, A."', undefined, ['Lee, B.', 'Roy, A.']],
    ['"Lee, Roy"', undefined, ['Lee', 'Roy']],
    ['"Lee, B.\nRoy, A."', undefined, ['Lee, B.', 'Roy, A.']],
    ['"[""Lee, B."", ""Roy""]"', undefined, ['Lee, B.', 'Roy']],
    ['Sandy and Roy', ' and ', ['Sandy', 'Roy']],
  ])('splits %j', async (cell, itemSeparator, ids) => {
    expect((await read(`n,who\n1,${cell}`, { together: 'who', itemSeparator })).ids).toEqual(ids);
  });

  test('reports repeats, empty cells and long columns', async () => {
    const text = `who,story\na;b;a,${'word '.repeat(60)}\n,short`;
    const { edges, warnings } = await read(text, { together: 'who' });
    expect(edges).toEqual(['a>b']);
    expect(warnings.join()).toMatch(/line 2: .*counted once.*line 3: no edges.*"story": too long/);
    const kept = await read(text, { together: 'who', types: [{ column: 'story', type: 'text' }] });
    expect(Object.keys(kept.edgeCells)).toEqual(['story']);
  });

  test('reads a table of one column', async () => {
    expect((await read('Guests\nAda;Bo\nBo;Cy;Di', { together: 'Guests' })).edges).toHaveLength(4);
  });

  test('takes a table of nodes', async () => {
    const { labels } = await read(['id,name\nAda,Ada King\nEd,Ed Li', PAPERS], { together: 'Authors' });
    expect(labels).toEqual(['Ada King', 'Bo', 'Cy', 'Di', 'Ed Li']);
  });

  test('refuses a cell that would make billions of pairs', async () => {
    const crowd = Array.from({ length: 100_000 }, (_, index) => `p${index}`).join(';');
    const message = await refusal(`n,who\n1,a;b\n2,${crowd}`, { together: 'who' });
    expect(message).toMatch(/line 3: this cell has 100,000 items.*4,999,950,001 edges/);
  });
});

test('rows and the items of their list are two kinds of node, and are not merged by name', async () => {
  const result = await read(FILMS, { shape: 'list', source: 'Title', target: 'Cast' });
  expect(result.edges).toEqual(['Ray>Ray (Cast)', 'Ray>Ada', 'Host>Ada', 'Host>Bo', 'Host (2)>Bo', 'Ray>Cy']);
  expect(result.labels).toEqual(['Ray', 'Host', 'Host', 'Ray', 'Ada', 'Bo', 'Cy']);
  expect(result.nodeCells).toEqual({
    Rating: [7, 8, 5, null, null, null, null],
    kind: ['Title', 'Title', 'Title', 'Cast', 'Cast', 'Cast', 'Cast'],
  });
  expect(result.edgeCells).toEqual({});
  expect(result.warnings.join()).toMatch(/line 4: .*Both are nodes.*line 5: merged.*line 6: skipped.*line 2: an item/);
});

describe('a table without evident ends', () => {
  const TRADE = 'source,year,seller,unit,buyer\nbook,1900,fr,kg,de\nbook,1901,de,t,it\natlas,1900,it,kg,fr';
  const LISTS = '1,Maps,geo|art\n2,Trees,bio|art\n3,Seas,geo|bio';

  test.each([
    [TRADE, { source: 'seller', target: 'buyer' }],
    [PAPERS, { together: 'Authors' }],
    [LISTS, { together: '3' }],
    ['Film,Cast\nA,x;y\nB,y;z\nB,z;x', { together: 'Cast' }],
  ])('is asked about, and every answer settles it', async (text, best) => {
    const answers = await answersTo(text);
    expect(answers[0].options).toEqual(best);
    for (const { options } of answers) {
      const { edges, nodeCells } = await read(text, options);
      expect([edges.length > 0, options.shape !== 'rows' || Object.keys(nodeCells).length > 0]).toEqual([
        options.shape !== 'rows',
        true,
      ]);
    }
  });

  test('is offered only answers in the shape that was chosen', async () => {
    const answers = await answersTo(LISTS, { shape: 'list' });
    expect(answers.map(({ flag }) => flag)).toEqual(['--shape list --source 2 --target 3']);
  });
});

describe('a list without a header', () => {
  test('of contacts has times, and attributes of the people', async () => {
    const result = await read('20\t7\t8\tMED\tADM\n40\t8\t9\tADM\tMED\n40\t8\t7\tADM\tMED');
    expect(result).toMatchObject({ format: 'contact-list', directed: false, edges: ['7>8', '8>9', '8>7'] });
    expect([result.nodeCells, result.edgeCells]).toEqual([{ group: ['MED', 'ADM', 'MED'] }, {}]);
    expect(result.dataset.time?.edges.start).toEqual(Float64Array.of(20, 40, 40));
  });

  test('of contacts leaves on the edges what is not the same for a person throughout', async () => {
    expect(Object.keys((await read('20 7 8 a b\n40 8 7 c a')).edgeCells)).toEqual(['column 4', 'column 5']);
  });

  test('of sorted edges with small weights is not one of contacts', async () => {
    expect(await read('1 2 3\n1 3 2\n2 3 1\n3 4 2')).toMatchObject({ format: 'snap-edgelist', weights: [3, 2, 1, 2] });
  });

  test.each([
    ['1 2 1600000000\n2 3 1600090000', undefined],
    ['1,2,5,1600000000\n2,3,-1,1600090000', [5, -1]],
  ])('may end in a Unix time, which is no weight', async (text, weights) => {
    const result = await read(text);
    expect(result).toMatchObject({ edges: ['1>2', '2>3'], weights });
    expect(result.dataset.time?.edges.start[0]).toBe(1_600_000_000_000);
  });

  test('may have a relation between the ends', async () => {
    expect(await read('Ada,knows,Bo\nBo,pays,Cy')).toMatchObject({
      edges: ['Ada>Bo', 'Bo>Cy'],
      directed: true,
      warnings: [expect.stringContaining('a source, a relation and a target')],
    });
  });

  test('joins one of nodes by a mapping', async () => {
    const files = ['1,Rome Airport,IT\n2,Oslo Airport,NO\n3,Nice Airport,FR', 'AZ,9,1,2,jet\nAZ,9,2,1,jet'];
    const { labels, edges } = await read(files, { source: '3', target: '4', id: '1', label: '2' });
    expect(edges).toEqual(['1>2', '2>1']);
    expect(labels).toEqual(['Rome Airport', 'Oslo Airport', 'Nice Airport']);
  });
});
