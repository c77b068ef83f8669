import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isInputError, readNetwork } from '@/compute';
import { packagePath } from '@/server/paths';
import { edgewise } from '@/tests/support/cli';

const SAMPLE = packagePath('samples/great-powers.csv');
const files = [{ name: 'great-powers.csv', bytes: readFileSync(SAMPLE) }];

test('the library gives what the command line gives', async () => {
  const network = await readNetwork(files, { seed: 7 });
  const { nodes, communities } = edgewise('measure', SAMPLE, '--seed', '7').json();
  expect(network.ids).toEqual(Object.keys(nodes));
  expect(network.measure('pagerank').values.get('France')).toBe(nodes.France.pagerank);
  expect(network.communities()).toEqual(communities);
  const { positions } = edgewise('layout', SAMPLE, '--seed', '7').json();
  expect(network.layout().get('Italy')).toEqual(positions.Italy.map((value: number) => expect.closeTo(value, 4)));
  const extracted = edgewise('extract', SAMPLE, '--focus', 'Japan', '--size', '4').json().nodes;
  expect(extracted).toMatchObject(network.extract({ foci: ['Japan'], size: 4 }));
});

test('bad input throws an error that says so and names the cause', async () => {
  const network = await readNetwork(files);
  for (const [attempt, cause] of [
    [() => readNetwork(files, { source: 'missing' }), 'missing'],
    [() => readNetwork(files, { wieght: 'w' } as never), 'wieght'],
    [async () => network.measure('fame' as never), 'pagerank'],
    [async () => network.communities('guess' as never), 'louvain'],
    [async () => network.extract({ foci: ['Atlantis'] }), 'Atlantis'],
  ] as const) {
    const error = await attempt().catch((thrown: unknown) => thrown);
    expect(isInputError(error) && error.message).toContain(cause);
  }
});
