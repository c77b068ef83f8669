import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { edgewise, scratchFolder } from '@/tests/support/cli';

const scratch = scratchFolder();
afterAll(scratch.remove);
const SAMPLE = 'samples/great-powers.csv';

test('prints the snapshots, their distances and the panels', () => {
  const { snapshots, distances, panels } = edgewise(
    'comic',
    SAMPLE,
    '--panels',
    '4',
    '--character',
    'Italy',
    '--noun',
    'ally,allies',
  ).json();
  expect([snapshots[0], snapshots.at(-1), snapshots.length, distances.length, panels.length]).toEqual([
    '1879',
    '1945',
    67,
    66,
    4,
  ]);
  expect(Object.keys(panels[0])).toEqual([
    'from',
    'to',
    'x',
    'y',
    'width',
    'height',
    'main',
    'added',
    'removed',
    'caption',
  ]);
  expect(panels[0]).toMatchObject({ from: '1879', main: ['Italy'], caption: expect.stringContaining('allies') });
  // Italy joins the Triple Alliance in 1882.
  expect(distances.slice(0, 4)).toEqual([0, 0, 1, 0]);
});

test('draws an SVG in which names stay text, and warns of too many panels', () => {
  const file = scratch.write('odd.csv', 'source,target,year\n<script>,a&b,2001\n<script>,c,2002');
  const { stderr } = edgewise('comic', file, '--panels', '3', '-o', scratch.path('odd.svg'));
  const svg = readFileSync(scratch.path('odd.svg'), 'utf8');
  expect(stderr).toBe('warning: The network has 2 snapshots, so there are 2 panels and not 3.\n');
  expect([svg.includes('&#60;script&#62;'), svg.includes('<script'), svg.includes('id="panel-2-caption"')]).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  [[scratch.write('plain.csv', 'source,target\na,b')], /has no time.*--time/],
  [[SAMPLE, '--character', 'Spain'], /--character: No node has the id or label "Spain"/],
  [[SAMPLE, '--character', 'italy'], /Near matches: "Italy"/],
  [[SAMPLE, '--noun='], /--noun.*Give a noun, or a noun and its plural/],
  [[SAMPLE, '--noun', 'a,b,c'], /--noun.*Give a noun, or a noun and its plural/],
  [[SAMPLE, '--by', 'agreement'], /cannot be compared by "agreement"/],
  [[SAMPLE, '--panels', '0'], /whole number from 1/],
])('refuses %j', (args, message) => {
  expect(edgewise('comic', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
