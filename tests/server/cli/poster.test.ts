import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { THEMES } from '@/collab/scene/themes';
import { THREE_GROUPS } from '@/tests/support/boards';
import { edgewise, scratchFolder } from '@/tests/support/cli';

const scratch = scratchFolder();
afterAll(scratch.remove);

const { source, target } = THREE_GROUPS.edges;
const edges = scratch.write(
  'edges.csv',
  ['source,target', ...Array.from(source, (from, edge) => `p${from},p${target[edge]}`)].join('\n'),
);

test('prints a poster with its facts, the same each time', () => {
  const run = () => edgewise('poster', edges, '--topic', 'key-players', '--node-noun', 'person,people');
  const first = run();
  const poster = first.json();
  expect(poster).toMatchObject({
    width: 1600,
    height: 1131,
    topic: 'key-players',
    standfirst: expect.stringContaining('people'),
  });
  expect(poster.nodes).toHaveLength(new Set([...source, ...target]).size);
  expect(poster.nodes[0]).toMatchObject({
    id: 'p0',
    r: expect.any(Number),
    color: expect.stringMatching(/^#[0-9a-f]{6}$/),
  });
  expect(poster.annotations.length).toBeGreaterThanOrEqual(3);
  for (const { facts, leaders } of poster.annotations) {
    expect(leaders.length).toBeGreaterThan(0);
    for (const index of facts) expect(poster.facts[index].focus.length).toBeGreaterThan(0);
  }
  for (const fact of poster.facts) {
    expect(Object.keys(fact)).toEqual(
      expect.arrayContaining(['type', 'subgraph', 'level', 'parts', 'measure', 'focus', 'values', 'score']),
    );
    expect(fact.text).toMatch(/\w.*\.$/);
  }
  expect(run().stdout).toBe(first.stdout);
});

test('the extension of the output picks its format', () => {
  for (const [name, start] of [
    ['poster.svg', /^<svg /],
    ['poster.png', /^.PNG/],
    ['poster.json', /^\{"width"/],
  ] as const) {
    expect(edgewise('poster', edges, '--scale', '0.5', '-o', scratch.path(name))).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(readFileSync(scratch.path(name), 'latin1')).toMatch(start);
  }
});

test('writes a PDF on a paper, and warns of letters that no font has', () => {
  const file = scratch.write('names.csv', 'source,target\n北京,አ\nአ,Kraków\nKraków,北京\n');
  const { status, stderr } = edgewise('poster', file, '--paper', 'a2', '-o', scratch.path('names.pdf'));
  expect([status, stderr]).toEqual([0, expect.stringContaining('warning: No bundled font has አ (U+12A0).')]);
  expect(readFileSync(scratch.path('names.pdf'), 'latin1')).toMatch(/^%PDF.*MediaBox \[0 0 1683\.\d+ 1190\./s);
});

test('takes a page, a theme, a central node and style rules', () => {
  const people = Array.from({ length: 37 }, (_, node) => `p${node},${node % 2 ? 'odd' : 'even'}`);
  const nodes = scratch.write('nodes.csv', ['id,side', ...people].join('\n'));
  const flags = '--page phone --theme midnight --flow clock --central-node p20 --node-color side --node-size none';
  const poster = edgewise('poster', nodes, edges, ...flags.split(' ')).json();
  expect(poster).toMatchObject({ ...PAGE_SIZES.phone, topic: 'neighbors', title: expect.stringContaining('p20') });
  expect(poster.nodes.map(({ color }) => color)).toEqual(
    people.map((_, node) => THEMES.midnight.palette[node % 2].fill),
  );
  expect(new Set(poster.nodes.map(({ r }) => r)).size).toBe(1);
});

test.each([
  [['--theme', 'neon'], /neon.*midnight/s],
  [['--node-color', 'party'], /--node-color.*"party".*community.*betweenness/],
  [['--node-size', 'inDegree'], /--node-size.*"inDegree"/],
  [['--central-node', 'Nobody'], /--central-node.*"Nobody"/],
  [['--topic', 'gossip'], /gossip.*key-players/s],
  [['--partition', 'party'], /party/],
  [['--alternative', 'x'], /alternative/],
  [['--scale', '2', '--paper', 'a4'], /--scale.*--paper/],
  [['-o', 'poster.docx'], /poster\.docx.*\.svg/],
])('%s exits 2 with its cause', (flags, message) => {
  const { status, stdout, stderr } = edgewise('poster', edges, ...flags);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
