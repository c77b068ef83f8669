import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { contrastOf } from '@/collab/scene/colors';
import { packagePath } from '@/server/paths';
import { DISHES } from '@/tests/support/chains';
import { edgewise, scratchFolder } from '@/tests/support/cli';
import { REFERENCE, referencePicture } from '@/tests/support/reference-picture';
import { savedStyle } from '@/tests/support/styles';

const scratch = scratchFolder();
afterAll(scratch.remove);
const NETWORK = packagePath('generated/samples/les-miserables.json');
const saved = scratch.write('look.json', JSON.stringify(savedStyle()));

function svgOf(...args: string[]) {
  expect(edgewise(...args, '-o', scratch.path('out.svg')).status).toBe(0);
  return readFileSync(scratch.path('out.svg'), 'utf8');
}

test('a picture and the JSON that is read from it give the same poster', async () => {
  const picture = scratch.write('reference.png', await referencePicture());
  const json = scratch.write('read.json', edgewise('style', picture).stdout);
  const svg = svgOf('poster', NETWORK, '--style', picture);
  expect(contrastOf(/<rect[^>]* fill="(#\w+)"/.exec(svg)![1], REFERENCE.background)).toBeLessThan(1.03);
  expect(svgOf('poster', NETWORK, '--style', json)).toBe(svg);
});

test.each([
  ['comic', packagePath('samples/great-powers.csv'), '--panels', '2'],
  ['extract', NETWORK, '--focus', 'Valjean'],
  ['chain', scratch.write('dishes.csv', DISHES)],
])('%s takes a saved style', (...args) => {
  const svg = svgOf(...args, '--style', saved);
  expect(svg).toContain('#101820');
  expect(svg).toContain('#ff5577');
});

test('a web page and slides have the style too', () => {
  const made = (name: string, ...flags: string[]) => {
    expect(edgewise('poster', NETWORK, '--style', saved, ...flags, '-o', scratch.path(name)).status).toBe(0);
    return readFileSync(scratch.path(name), 'latin1');
  };
  const html = made('story.html');
  expect(html).toContain('fill="#101820"');
  expect(made('story.pdf', '--slides').match(/\/Type \/Page\b/g)).toHaveLength(
    html.match(/data-name="lit-/g)!.length + 1,
  );
});

test('--take picks aspects, and other flags overrule the style', () => {
  const svg = svgOf(
    'extract',
    NETWORK,
    '--focus',
    'Valjean',
    '--style',
    saved,
    '--take',
    'palette',
    '--node-color',
    'none',
  );
  expect([svg.includes('#101820'), svg.includes('#ff5577'), svg.includes('#33ccff')]).toEqual([false, true, false]);
});

test.each([
  [['--style', scratch.write('notes.png', 'no picture')], /--style .*notes.png: /],
  [['--style', scratch.write('graph.json', '{"nodes": []}')], /graph.json is not a saved style/],
  [['--take', 'palette'], /Name one with --style/],
])('%j is refused', (flags, message) => {
  expect(edgewise('poster', NETWORK, ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
