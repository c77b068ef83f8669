import { describe, expect, test } from 'vitest';
import { depthOf, layOutDendrogram } from '@/app/frames/comic/views/dendrogram-layout';
import { characterQuerySchema, characterRows } from '@/compute/comics/character-table';
import { communityGrid } from '@/compute/comics/community-grid';
import { cutsFor } from '@/compute/comics/dendrogram';
import { Evolution } from '@/compute/comics/evolution';
import { createRandom } from '@/compute/random';
import { networkOf, type Contact } from '@/tests/support/comics';

const clique = (year: number, names: string): Contact[] =>
  [...names].flatMap((one, index) => [...names].slice(0, index).map((other): Contact => [one, other, year]));

describe('the table of characters', async () => {
  const evolution = new Evolution(
    await networkOf([...clique(2001, 'AB'), ...clique(2002, 'BC'), ...clique(2003, 'ABCD')]),
    [],
  );
  const rows = (query: object) => characterRows(evolution, 1, characterQuerySchema.parse(query)).rows;

  test('has each snapshot’s value, the gaps, their statistics and the distances', () => {
    const [row, ...others] = rows({ search: 'a' });
    expect(others).toEqual([]);
    expect(row).toMatchObject({
      id: 'A',
      values: [1, null, 3],
      least: 1,
      greatest: 3,
      mean: 2,
      present: 2,
      distances: [1, 1],
    });
    expect(rows({ search: 'a', field: 'measure:pagerank' })[0].values).toEqual([
      expect.closeTo(0.5),
      null,
      expect.closeTo(0.25),
    ]);
    expect(() => rows({ field: 'attribute:age' })).toThrow('no measure or number');
  });

  test('is sorted and paged', () => {
    const ids = (query: object) =>
      rows(query)
        .map(({ id }) => id)
        .join('');
    expect(ids({ sort: 'name', descending: false })).toBe('ABCD');
    expect(ids({ sort: 'mean', offset: 0, limit: 1 })).toBe('D');
    expect(ids({ sort: 'present', descending: false, first: ['B'], offset: 0, limit: 2 })).toBe('BD');
  });
});

describe('the community grid', () => {
  test('names all six events on a character’s path', async () => {
    const years = [['XYZ'], ['ABC', 'XYZ'], ['ABCD', 'XYZ'], ['ABCDXYZ'], ['ABCD', 'XYZ'], ['ABC'], ['XYZ']];
    const contacts = years.flatMap((groups, at) => groups.flatMap((names) => clique(2001 + at, names)));
    const { columns, paths } = communityGrid(new Evolution(await networkOf(contacts), []), null, ['A', 'nobody']);
    expect(columns.map(({ cells }) => cells.map(({ size }) => size))).toEqual([
      [3],
      [3, 3],
      [4, 3],
      [7],
      [4, 3],
      [3],
      [3],
    ]);
    expect(paths.map(({ rows }) => rows)).toEqual([[null, 1, 0, 0, 0, 0, null]]);
    expect(paths[0].events).toEqual([
      [],
      ['birth'],
      ['growth'],
      ['merge', 'growth'],
      ['split', 'contraction'],
      ['contraction'],
      ['death'],
    ]);
  });

  test('groups by an attribute as it is in each snapshot', async () => {
    const party = (name: string, year: number) => `<attvalue for="p" value="${name}" start="${year}" end="${year}"/>`;
    const nodes = Object.entries({ A: ['Red', 'Blue'], B: ['Red', 'Red'], C: ['Blue', 'Blue'] }).map(
      ([id, parties]) =>
        `<node id="${id}" start="2001" end="2002"><attvalues>${party(parties[0], 2001)}${party(parties[1], 2002)}</attvalues></node>`,
    );
    const gexf = `<gexf version="1.2"><graph mode="dynamic"><attributes class="node" mode="dynamic"><attribute id="p" title="party" type="string"/></attributes>
      <nodes>${nodes.join('')}</nodes><edges><edge source="A" target="B"/></edges></graph></gexf>`;
    const evolution = new Evolution(await networkOf(gexf, {}), []);
    const { columns, paths } = communityGrid(evolution, 'party', ['A', 'B']);
    expect(columns.map(({ cells }) => cells.map(({ name, size }) => `${name} ${size}`))).toEqual([
      ['Red 2', 'Blue 1'],
      ['Blue 2', 'Red 1'],
    ]);
    expect(paths.map(({ events }) => events[1])).toEqual([['split'], ['split', 'contraction']]);
    expect(() => communityGrid(evolution, 'age', [])).toThrow('"age" does not divide');
  });
});

test('a dendrogram of hundreds of snapshots folds, and a span of it unfolds', async () => {
  const random = createRandom(1);
  const node = (era: number) => `n${era * 3 + Math.floor(random() * 8)}`;
  const contacts = Array.from({ length: 4000 }, (_, row): Contact => [
    node(row >> 7),
    node(row >> 7),
    1601 + Math.floor(row / 10),
  ]);
  const { merges } = new Evolution(await networkOf(contacts, { bin: 'year' }), []).clustering({
    character: null,
    level: 1,
  });
  const plot = { x: 0, y: 0, width: 900, height: 150 };
  const { branches } = layOutDendrogram(merges, { from: 0, to: 399 }, plot);
  expect(branches.length).toBeLessThan(merges.length / 2);
  expect(branches.some(({ children }) => !children)).toBe(true);
  for (const { x, y } of branches) expect([x > 0 && x < 900, y >= 0 && y <= 150]).toEqual([true, true]);
  expect(layOutDendrogram(merges, { from: 100, to: 139 }, plot).branches.every(({ children }) => children)).toBe(true);
  expect([1, 7, 60].map((count) => depthOf(merges, cutsFor(merges, count)))).toEqual([1, 7, 60]);
});
