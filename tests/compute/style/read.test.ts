import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answersFor, featuresOf } from '@/compute/style/read/answers';
import { clusters } from '@/compute/style/read/colours';
import { flatten, isBlank } from '@/compute/style/read/flatten';
import { withinMargin } from '@/compute/style/read/margin';
import { sparsityOf } from '@/compute/style/read/sparsity';
import { findSubject } from '@/compute/style/read/subject';
import type { LocalFeatures } from '@/compute/style/reading';

function painted(width: number, height: number, colourAt: (x: number, y: number) => number) {
  const data = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++) data.writeUIntBE(colourAt(at % width, Math.floor(at / width)), 3 * at, 3);
  return { width, height, data };
}

describe('sparsity', () => {
  const grid = (step: number) =>
    Array.from({ length: 100 }, (_, at) => ({ x: (at % 10) * step, y: Math.floor(at / 10) * step, r: 10 }));

  it('is 0 where nodes touch, 1 on an even grid, and in proportion between', () => {
    expect([20, 60, 100].map((step) => sparsityOf(grid(step), 1000, 1000))).toEqual([0, 0.5, 1]);
  });

  it('stays within 0 and 1, even for nodes on one spot', () => {
    const disc = fc.record({ x: fc.nat(3), y: fc.nat(1000), r: fc.nat(400) });
    const holds = fc.property(fc.array(disc), (discs) => {
      const sparsity = sparsityOf(discs, 1000, 600);
      return sparsity >= 0 && sparsity <= 1;
    });
    fc.assert(holds, { seed: 1 });
  });
});

it('clusters colours around ones that occur, the commonest first', () => {
  const samples = [0xd62728, 0xd62728, 0xd82a2a, 0x1f77b4, 0x1f77b4, 0x1f77b4, 0x2079b6, 0x17becf];
  expect(clusters(samples, 0.045, 12)).toEqual([
    { colour: 0x1f77b4, share: 0.5 },
    { colour: 0xd62728, share: 0.375 },
    { colour: 0x17becf, share: 0.125 },
  ]);
});

describe('a margin', () => {
  const framed = (thickness: number) =>
    painted(400, 300, (x, y) => (Math.min(x, y, 399 - x, 299 - y) < thickness ? 0xffffff : 0x102030));

  it('is cut off when thin, with the soft line inside it', () => {
    expect(withinMargin(framed(6))).toEqual({ x: 7, y: 7, width: 386, height: 286 });
  });

  it('stays when wide or absent', () => {
    for (const thickness of [0, 40])
      expect(withinMargin(framed(thickness))).toEqual({ x: 0, y: 0, width: 400, height: 300 });
  });
});

it('puts transparency on white, unless all that is drawn is white', () => {
  expect([...flatten(Uint8Array.of(0, 0, 0, 0, 255, 0, 0, 51, 0, 0, 0, 255))]).toEqual([
    255, 255, 255, 255, 204, 204, 0, 0, 0,
  ]);
  expect([...flatten(Uint8Array.of(0, 0, 0, 0, 255, 255, 255, 255))]).toEqual([24, 24, 24, 255, 255, 255]);
});

it('takes noise and a speck for blank, and a faint line for a mark', () => {
  expect(isBlank(painted(100, 100, (x, y) => (x + y === 0 ? 0 : 0x808080 + ((x * y) % 5))))).toBe(true);
  expect(isBlank(painted(100, 100, (_, y) => (y === 20 ? 0xeeeeee : 0xffffff)))).toBe(false);
});

it('finds a subject against sky and ground, and takes its colour', () => {
  const scene = painted(512, 256, (x, y) =>
    Math.hypot(x - 300, y - 128) < 70 ? 0xe07020 : y < 150 ? 0x88bbee : 0x447733,
  );
  const { background, palette, saliency } = findSubject(scene);
  expect({ background, palette }).toEqual({ background: 0x88bbee, palette: [0xe07020] });
  expect([saliency.width, saliency.height]).toEqual([128, 64]);
  saliency.values.forEach((value, cell) => {
    const out = Math.hypot((cell % 128) - 74.5, Math.floor(cell / 128) - 31.5) - 17.5;
    if (Math.abs(out) > 2.5) expect(value).toBe(out < 0 ? 255 : 0);
  });
});

it('gets back the features that it encodes for the head, at any zoom', () => {
  const features: LocalFeatures = {
    ...{ labels: true, curved: false, hollow: true, radiusVariable: true, widthVariable: false },
    ...{ radius: [4, 30], width: [2.5, 2.5], sparsity: 0.4 },
  };
  for (const zoom of [1, 0.5])
    expect(featuresOf(Float32Array.from(answersFor(features, true, zoom)), zoom)).toEqual(features);
});
