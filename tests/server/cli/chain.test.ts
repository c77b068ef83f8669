import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { DISHES } from '@/tests/support/chains';
import { edgewise, scratchFolder } from '@/tests/support/cli';

const scratch = scratchFolder();
afterAll(scratch.remove);
const dishes = scratch.write('dishes.csv', DISHES);

interface Printed {
  property: { column: string; value: string };
  resources: string[];
  links: number[][][];
}

test('prints the resources, and each chain with its lines', () => {
  const { resources, chains } = edgewise(
    'chain',
    dishes,
    ...'--resource dish --property 2 --only Salad --only Custard --only Omelette'.split(' '),
  ).json();
  const at = (id: string) =>
    resources.flatMap((each: { id: string; x: number; y: number }) => (each.id === id ? [each.x, each.y] : []));
  expect([resources.length, chains]).toEqual([
    3,
    [
      expect.objectContaining({
        property: { column: 'ingredients', value: 'egg' },
        resources: ['Custard', 'Omelette'],
        links: [[at('Custard'), at('Omelette')]],
      }),
    ],
  ]);
});

test.each([
  [
    'a long table',
    'firm,board\nAcme,north\nBolt,north\nAcme,south\nCore,south\nCore,east',
    ['--resource', 'firm', '--property', 'board'],
  ],
  ['a two-mode network', 'source,target\nAcme,north\nBolt,north\nAcme,south\nCore,south\nCore,east', []],
  ['ticks', 'firm,north,south,east\nAcme,x,x,\nBolt,x,,\nCore,,x,x', []],
  ['ones and noughts', 'firm,north,south,east\nAcme,1,1,0\nBolt,1,0,0\nCore,0,1,1', ['--resource', 'firm']],
])('takes %s', (_, text, flags) => {
  const chains: Printed[] = edgewise('chain', scratch.write('firms.csv', text), ...flags).json().chains;
  expect(chains.map(({ property, resources }) => [property.value, ...resources.sort()])).toEqual([
    ['north', 'Acme', 'Bolt'],
    ['south', 'Acme', 'Core'],
  ]);
});

test('draws names as text', () => {
  edgewise(
    'chain',
    scratch.write('odd.csv', DISHES.replaceAll('egg', '<b>&')),
    '--resource',
    'dish',
    '-o',
    scratch.path('out.svg'),
  );
  expect(readFileSync(scratch.path('out.svg'), 'utf8')).toContain('&#60;b&#62;&#38;');
});

test.each([
  [DISHES, ['--property', 'taste'], /"taste".*"ingredients"/],
  [DISHES, ['--resource', 'dish', '--only', 'Wafles'], /--only.*Waffles/],
  [
    ['name,kind', ...Array.from({ length: 61 }, (_, row) => `Thing ${row},same`)].join('\n'),
    ['--resource', 'name'],
    /61 resources.*--only/,
  ],
])('refuses with a remedy: %#', (text, flags, message) => {
  expect(edgewise('chain', scratch.write('bad.csv', text), ...flags)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
