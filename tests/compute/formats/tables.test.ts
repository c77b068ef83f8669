import { describe, expect, test } from 'vitest';
import { readNetwork } from '@/compute/formats/read';
import { fixture, read, refusal } from './reading';

describe('an edge table', () => {
  test.each([
    ['commas', 'source,target,weight\nAda,Bo,1.5\nBo,Cy,2\n'],
    ['tabs and bare CR', 'source\ttarget\tweight\rAda\tBo\t1.5\rBo\tCy\t2'],
    ['semicolons and decimal commas', 'Von;Nach;Gewicht\r\nAda;Bo;1,5\r\nBo;Cy;2\r\n;;\r\n'],
    ['bars', 'from|to|value\nAda|Bo|1.5\nBo|Cy|2'],
    ['runs of spaces', 'source  target weight\n  Ada Bo   1.5 \nBo\tCy 2'],
    ['padding around quotes', ' SOURCE , "Target" , Weight\n"Ada" , "Bo", 1.5\n Bo ,Cy , 2'],
    ['a sep= line', 'sep=:\nsource:target:weight\nAda:Bo:1.5\nBo:Cy:2'],
    ['other orders and names', 'Count,To id,From id\n1.5,Bo,Ada\n2,Cy,Bo'],
    ['numbered names', 'person_1,person_2,weight\nAda,Bo,1.5\nBo,Cy,2'],
    ['trailing separators', 'source,target,weight,\nAda,Bo,1.5,\nBo,Cy,2,,'],
    ["a data frame's index", ',source,target,weight\n0,Ada,Bo,1.5\n1,Bo,Cy,2'],
    ['a header in a comment', '# friends\n# source target weight\nAda Bo 1.5\nBo Cy 2'],
    ['no header', '"Ada";"Bo";1,5\n"Bo";"Cy";2'],
  ])('with %s', async (_, text) => {
    const result = await read(text);
    expect(result).toMatchObject({ edges: ['Ada>Bo', 'Bo>Cy'], weights: [1.5, 2], warnings: [] });
    expect(result.edgeCells).toEqual({});
  });

  test.each([
    ['007,7\n7.0,NA', ['007', '7', '7.0', 'NA']],
    ['__proto__,constructor', ['__proto__', 'constructor']],
    ['#metoo,#news', ['#metoo', '#news']],
    ['"say ""hi""","a,\nb"', ['say "hi"', 'a,\nb']],
    ['"Big" Joe,6" nail', ['"Big" Joe', '6" nail']],
  ])('keeps the ids %j as written', async (rows, ids) => {
    expect((await read(`source,target\n${rows}`)).ids).toEqual(ids);
  });

  test('says on which lines it skipped something', async () => {
    const { edges, warnings } = await read('Ties from A to B\n\nsource,target\n"a\nb",c\nc,\nsource,target\nc,d\n,d');
    expect(edges).toEqual(['a\nb>c', 'c>d']);
    expect(warnings).toEqual([
      'file1, line 1: skipped as a title above the table.',
      'file1, line 7: skipped, since it repeats the header.',
      'file1, line 6, line 9: skipped, since the edge lacks its source or its target.',
    ]);
  });

  test('makes one warning of a problem on many lines', async () => {
    const { warnings } = await read(`source,target\na,b\n${'a,\n'.repeat(2000)}`);
    expect(warnings).toEqual([expect.stringContaining('line 7 and 1,995 more')]);
  });

  test('says so when it takes the ends by their place', async () => {
    const { edges, warnings } = await read('Person,Friend\nAda,Bo\nBo,Cy');
    expect(edges).toEqual(['Ada>Bo', 'Bo>Cy']);
    expect(warnings.join()).toMatch(/from "Person" to "Friend".*was read as the header/);
  });

  test('keeps a first row of ids that do not recur', async () => {
    expect((await read('n1,n2\nn3,n4\nn4,n5')).edges).toHaveLength(3);
    expect((await read('1 2\n3 4')).edges).toEqual(['1>2', '3>4']);
  });

  test('takes the columns that the user names or numbers', async () => {
    const options = { source: 'seller', target: 'BUYER', weight: 'Tons' };
    expect(await read('Year,Buyer,Seller,Tons\n2020,a,b,5', options)).toMatchObject({ edges: ['b>a'], weights: [5] });
    expect((await read('20 1 2 x\n40 2 3 y', { source: '2', target: '3' })).edges).toEqual(['1>2', '2>3']);
  });

  test('does not use a weight column with text in it, and says where', async () => {
    const text = 'source,target,weight\na,b,1\nb,c,heavy';
    expect(await read(text)).toMatchObject({
      weights: undefined,
      warnings: [expect.stringMatching(/line 3: "heavy"/)],
    });
    expect(await refusal(text, { weight: 'weight' })).toMatch(/line 3: the weight "heavy" is not a number/);
  });

  test('reads a long table, and reports progress', async () => {
    const rows = Array.from({ length: 70_000 }, (_, row) => `${row},${row + 1}`);
    const bytes = Buffer.from(['from,to', ...rows, '0,70000'].join('\n'));
    const fractions: number[] = [];
    const { dataset } = await readNetwork([{ name: 'big', bytes }], {}, ({ fraction }) => fractions.push(fraction));
    expect(dataset.nodes.ids).toHaveLength(70_001);
    expect([dataset.edges.source.at(-1), dataset.edges.target.at(-1)]).toEqual([0, 70_000]);
    expect(fractions[0]).toBeCloseTo(0.7, 1);
    expect(fractions.at(-1)).toBe(1);
  });
});

describe('direction', () => {
  test.each([
    ['each pair once', 'from,to\na,b\nb,c\nc,c', false],
    ['each pair both ways', 'from,to,weight\na,b,2\nb,a,2', false],
    ['some pairs both ways', 'from,to\na,b\nb,a\nb,c', true],
    ['both ways at unequal weights', 'from,to,weight\na,b,2\nb,a,3', true],
    ['a Type column', 'from,to,Type\na,b,Directed', true],
    ['a comment', '# Directed graph: votes\n1 2\n2 3', true],
  ])('follows %s, unless the user says otherwise', async (_, text, directed) => {
    expect((await read(text)).directed).toBe(directed);
    expect((await read(text, { directed: !directed })).directed).toBe(!directed);
  });

  test('may be mixed', async () => {
    const { dataset, edgeCells } = await read('from,to,type\na,b,Directed\nb,c,undirected');
    expect(dataset).toMatchObject({ directed: true, edges: { undirected: Uint8Array.of(0, 1) } });
    expect(edgeCells).toEqual({});
  });
});

describe('a node table and an edge table', () => {
  test('give one network in either order', async () => {
    const files = [fixture('people.csv'), fixture('links.csv')];
    const result = await read(files);
    expect(result).toMatchObject({ format: 'csv-pair', ids: ['p1', 'p2', 'p3', 'p4'], warnings: [] });
    expect(result.labels).toEqual(['Zoë Müller', 'Lee, Bo', 'José Peña', "Di O'Neil"]);
    expect(result.nodeCells).toMatchObject({ Team: ['1', '1', '2', '2'], Score: [1234.5, 7, 0.25, 12] });
    expect((await read(files.toReversed())).dataset).toEqual(result.dataset);
  });

  test('join on the column that holds the ends', async () => {
    const { ids, nodeCells } = await read(['id,name\n1,Ada\n2,Bo', 'from,to\nBo,Ada']);
    expect({ ids, nodeCells }).toEqual({ ids: ['Ada', 'Bo'], nodeCells: { id: ['1', '2'] } });
  });

  test('report repeated and missing nodes', async () => {
    const { ids, nodeCells, warnings } = await read(['id,age\na,1\na,2\nb,3', 'from,to\na,b\nb,z']);
    expect({ ids, nodeCells }).toEqual({ ids: ['a', 'b', 'z'], nodeCells: { age: [1, 3, null] } });
    expect(warnings).toEqual([
      expect.stringMatching(/^file1, line 3: .*same id/),
      expect.stringMatching(/^file2, line 3: .*added: "z"/),
    ]);
  });

  const outlets = ['Post', 'Times', 'Sun', 'Star', 'Mail', 'Echo'];
  test.each([
    ['a column that ends in "name"', 'id,kind,page_name', (name: string) => `paper,${name}`],
    ['the first column that reads like names', 'id,site,outlet', (name: string) => `https://${name}.example,${name}`],
    ['a name, where "label" is a class', 'id,label,name', (name: string) => `real,${name}`],
  ])('label nodes by %s', async (_, header, cells) => {
    const nodes = [header, ...outlets.map((name, row) => `s${row},${cells(name)}`)].join('\n');
    expect((await read([nodes, 'from,to\ns0,s1'])).labels).toEqual(outlets);
  });

  test('take latitude and longitude as positions, with north up', async () => {
    const { dataset } = await read(['id,lat,lon\na,50,8\nb,-30,20', 'from,to\na,b']);
    expect(dataset.nodes.positions).toEqual({ x: Float64Array.of(8, 20), y: Float64Array.of(-50, 30) });
    expect(dataset.nodes.columns).toEqual([]);
  });
});

describe('a node table that looks like one of edges', () => {
  test('by its columns From and To is still joined to its edges', async () => {
    const terms = 'Id,Label,From,To\na,Ada,1990,1995\nb,Bo,1995,2003\nc,Cy,2003,2009';
    const { labels, edges, dataset } = await read([terms, 'Source,Target\na,b\nb,c']);
    expect([labels, edges, dataset.time]).toEqual([['Ada', 'Bo', 'Cy'], ['a>b', 'b>c'], undefined]);
  });

  test('by an early row keeps its header', async () => {
    const { labels, edges } = await read(['Id,Label\nfrom,to\nb,Bo\nc,Cy', 'Source,Target\nfrom,b\nb,c']);
    expect([labels, edges]).toEqual([
      ['to', 'Bo', 'Cy'],
      ['from>b', 'b>c'],
    ]);
  });
});

test('a mistyped direction is pointed out, and a column of other types is not', async () => {
  const warningsOf = async (types: string[]) => {
    const text = `source,target,type\n${types.map((type, row) => `a${row},b,${type}`).join('\n')}`;
    return (await readNetwork([{ name: 'ties.csv', bytes: new TextEncoder().encode(text) }])).warnings;
  };
  expect(await warningsOf(['Undirected', 'Undirected.', 'Undirected'])).toEqual([
    expect.stringMatching(/line 3: "Undirected\." .* is no direction/),
  ]);
  expect(await warningsOf(['friend', 'mutual', 'rival'])).toEqual([]);
});
