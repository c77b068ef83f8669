import { readFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { BLUE, network, ORANGE } from '@/tests/server/style/read-pictures';
import { edgewise, scratchFolder } from '@/tests/support/cli';

const scratch = scratchFolder();
afterAll(scratch.remove);

it('prints the style of a picture, or writes it to a file', async () => {
  const file = scratch.write('network.png', await network().png().toBuffer());
  const { status, stderr, json } = edgewise('style', file);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const [flag, range] = [expect.any(Boolean), [expect.any(Number), expect.any(Number)]];
  expect(json()).toEqual({
    ...{ kind: 'network', background: '#ffffff', palette: [BLUE, ORANGE], edgeColor: '#888888', outlineColor: null },
    ...{ labels: flag, curved: flag, hollow: flag, radiusVariable: flag, widthVariable: flag },
    ...{ radius: range, width: range, sparsity: expect.any(Number), nodes: 12 },
    saliency: { width: 128, height: 64, values: expect.any(String) },
  });

  expect(edgewise('style', file, '-o', scratch.path('style.json')).stdout).toBe('');
  expect(JSON.parse(readFileSync(scratch.path('style.json'), 'utf8'))).toEqual(json());
});

it('names the file that is not a picture', () => {
  const { status, stdout, stderr } = edgewise('style', scratch.write('edges.png', 'source,target\na,b\n'));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/edges\.png: The file is not a picture/);
});
