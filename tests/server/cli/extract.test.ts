import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { edgewise, scratchFolder } from '@/tests/support/cli';
import { labFiles } from '@/tests/support/explorations';

const scratch = scratchFolder();
afterAll(scratch.remove);
const files = labFiles().map(({ name, bytes }) => scratch.write(name, bytes));

test('prints the nodes by score, the edges among them and the time', () => {
  const { stderr, json } = edgewise(
    'extract',
    ...files,
    ...'--focus n3 --by city --size 8 --keyword quasars'.split(' '),
  );
  const { nodes, edges, computeMs }: { nodes: { id: string; score: number }[]; edges: string[][]; computeMs: number } =
    json();
  expect([nodes.length, nodes[0].id, typeof computeMs]).toEqual([8, 'n3', 'number']);
  expect(nodes).toEqual(nodes.toSorted((a, b) => b.score - a.score));
  expect(new Set(edges.flat())).toEqual(new Set(nodes.map(({ id }) => id)));
  expect(stderr).toContain('"quasars" matches no node');
});

test('draws it', () => {
  edgewise('extract', ...files, '--focus', 'Lab 3', '--range', 'papers=3..9', '-o', scratch.path('out.svg'));
  expect(readFileSync(scratch.path('out.svg'), 'utf8')).toContain('Around Lab 3');
});

test.each([
  [['--focus', 'Lab 1200'], /--focus.*Lab 120/],
  [['--focus', 'n3', '--range', 'papers=3'], /"papers=3" is no range/],
])('refuses %j', (flags, message) => {
  expect(edgewise('extract', ...files, ...flags)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
