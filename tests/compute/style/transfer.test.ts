import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxAround, boxesOverlap, containsBox } from '@/compute/geometry';
import { forEachEdge, toSimpleGraph } from '@/compute/graph/simple-graph';
import { MASK_KINDS, maskSchema, type Mask } from '@/compute/style/mask';
import { parseSavedStyle } from '@/compute/style/saved';
import { pictureRadii } from '@/compute/style/sizes';
import { blankSaliency, isBlank, sketchOf, Stroke } from '@/compute/style/sketch';
import { transferLayout } from '@/compute/style/transfer-layout';
import { plantedGroups } from '@/tests/support/graphs';
import { maskOf, overlapsIn, RING, savedStyle } from '@/tests/support/styles';

const AREA = { x: 0, y: 0, width: 1000, height: 1000 };

function laidOut(sizes: number[], mask: Mask, changes = {}, seed = 1) {
  const graph = toSimpleGraph(plantedGroups(sizes, 0.25, 0.01, seed));
  const membership = Int32Array.from(sizes.flatMap((size, group) => Array(size).fill(group)));
  const radius = new Float32Array(graph.nodeCount).fill(6);
  const transfer = {
    graph,
    membership,
    radius,
    mask,
    sparsity: 1,
    area: AREA,
    room: AREA,
    pinned: new Map(),
    blocked: [],
    ...changes,
  };
  const positions = transferLayout(transfer, { seed });
  return { ...transfer, positions, points: Array.from(positions.x, (x, node) => ({ x, y: positions.y[node] })) };
}

describe('the layout on a saliency map', () => {
  test('gives the largest community the largest cluster', () => {
    const clusters = [
      [0.8, 0.2, 0.18],
      [0.2, 0.8, 0.11],
      [0.06, 0.06, 0.06],
    ];
    const clusterAt = (x: number, y: number, slack = 0) =>
      clusters.findIndex(([a, b, r]) => Math.hypot(x - a, y - b) < r + slack);
    const mask = maskOf((x, y) => clusterAt(x, y) >= 0, 'network');
    const { points } = laidOut([4, 36, 14], mask, { room: { x: 0, y: 0, width: 980, height: 910 } });
    expect(points.map(({ x, y }) => clusterAt(x / 1000, y / 1000, 0.03))).toEqual([
      ...Array(4).fill(2),
      ...Array(36).fill(0),
      ...Array(14).fill(1),
    ]);
  });

  test('keeps to a ring, and fills all of it', () => {
    const { points } = laidOut([30, 20, 10], RING);
    for (const { x, y } of points) expect(Math.abs(Math.hypot(x - 500, y - 500) - 420)).toBeLessThan(85);
    const sectors = points.map(({ x, y }) => Math.floor((6 * Math.atan2(y - 500, x - 500)) / Math.PI));
    expect(new Set(sectors).size).toBe(12);
  });

  test('gathers more nodes where the map is stronger', () => {
    const { points } = laidOut(
      [200],
      maskOf((x) => (x < 0.5 ? 1 : 0.5), 'network'),
    );
    expect(points.filter(({ x }) => x < 500).length / 200).toBeCloseTo(0.8, 1);
  });

  test('draws neighbours closer, the lower the sparsity', () => {
    const [dense, sparse] = [0, 1].map((sparsity) => {
      const { graph, points } = laidOut(
        [30, 30],
        maskOf(() => true),
        { sparsity },
      );
      let length = 0;
      forEachEdge(graph, (a, b) => (length += Math.hypot(points[a].x - points[b].x, points[a].y - points[b].y)));
      return length;
    });
    expect(dense).toBeLessThan(0.85 * sparse);
  });

  test('leaves no overlap, and spares pins and cards, whatever the map and the sizes', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const blobs = fc.array(fc.tuple(share, share, fc.double({ min: 0.02, max: 0.4, noNaN: true })), {
      minLength: 1,
      maxLength: 4,
    });
    const sizes = fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 26 });
    const card = { x: 400, y: 400, width: 250, height: 150 };
    fc.assert(
      fc.property(
        sizes,
        blobs,
        fc.constantFrom(...MASK_KINDS),
        share,
        fc.integer({ min: 1, max: 80 }),
        (groups, discs, kind, sparsity, largest) => {
          const mask = maskOf((x, y) => discs.some(([a, b, r]) => Math.hypot(x - a, y - b) < r), kind);
          const values = groups.flatMap((size) => Array.from({ length: size }, (_, member) => member ** 2));
          const radius = pictureRadii(values, [largest / 3, largest], mask, AREA);
          const pinned = new Map([[0, { x: 200, y: 200 }]]);
          const { positions, points } = laidOut(groups, mask, { radius, sparsity, pinned, blocked: [card] });
          expect(points[0]).toEqual({ x: 200, y: 200 });
          expect(overlapsIn(positions, radius)).toEqual([]);
          const boxes = points.map((point, node) => boxAround(point, radius[node]));
          expect(boxes.filter((box) => !containsBox(AREA, box) || boxesOverlap(box, card))).toEqual([]);
        },
      ),
      { seed: 9, numRuns: 14 },
    );
  });

  test('is the same for the same seed, and refuses an empty sketch', () => {
    expect(laidOut([9, 7], RING).points).toEqual(laidOut([9, 7], RING).points);
    expect(() =>
      laidOut(
        [9],
        maskOf(() => false),
      ),
    ).toThrow(/sketch is empty/);
  });
});

describe('a stroke', () => {
  const blank = blankSaliency({ width: 200, height: 100 });
  const at = ({ values, width }: typeof blank, x: number, y: number) => values[y * width + x];
  function drawn(steps: number, seconds: number, before = blank, erases = false) {
    const stroke = new Stroke(before, { radius: 6, erases }, { x: 10, y: 30 });
    for (let step = 1; step <= steps; step++) stroke.moveTo({ x: 10 + (100 * step) / steps, y: 30 }, 0);
    stroke.moveTo({ x: 110, y: 30 }, seconds);
    return stroke.saliency;
  }

  test('has no gaps however few events there are, and grows where it rests', () => {
    expect(drawn(1, 0)).toEqual(drawn(50, 0));
    const rested = drawn(1, 0.4);
    expect(at(rested, 60, 30)).toBeGreaterThan(100);
    expect(at(rested, 110, 30)).toBeGreaterThan(at(rested, 60, 30) + 50);
    expect([at(drawn(1, 60), 110, 30), at(rested, 60, 40)]).toEqual([255, 0]);
  });

  test('is erased', () => {
    expect([isBlank(drawn(1, 0)), isBlank(drawn(1, 0, drawn(1, 0), true))]).toEqual([false, true]);
  });

  test('goes on from a picture’s map as the frame shows it', () => {
    const corner = maskOf((x, y) => x < 0.25 && y < 0.25, 'picture');
    const sketch = sketchOf(corner, { x: 50, y: 50, width: 200, height: 100 });
    expect([20, 40, 88, 108].map((x) => at(sketch, x, 60))).toEqual([0, 255, 255, 0]);
  });
});

describe('a saved style', () => {
  const parse = (changes: object) => parseSavedStyle(JSON.stringify({ ...savedStyle(), ...changes }), 'look.json');

  test('needs only the ten keys of the style command, and reads back whole', () => {
    const { kind, edgeColor, outlineColor, nodes, saliency, ...ten } = savedStyle();
    expect(parseSavedStyle(`\uFEFF${JSON.stringify(ten)}`, 'look.json')).toEqual(savedStyle({ saliency: null }));
    expect(parse({ name: 'Desk', aspects: ['palette'] })).toEqual(savedStyle({ name: 'Desk', aspects: ['palette'] }));
  });

  test.each([
    [{ background: 'red' }, /look.json is not a saved style. background: Expected a colour/],
    [{ palette: ['#ffffff"/><script>'] }, /palette.0/],
    [{ palette: [] }, /palette/],
    [{ radius: [9, 2] }, /radius: Expected the least, then the greatest/],
    [{ saliency: { ...RING, width: 63 } }, /one byte for each of its cells/],
    [{ aspects: ['colour'] }, /aspects.0/],
  ])('%# is refused with its place', (changes, message) => expect(() => parse(changes)).toThrow(message));

  test('that is no JSON is called so, and a damaged map is no mask', () => {
    expect(() => parseSavedStyle('{"background": ', 'look.json')).toThrow(/look.json is not valid JSON/);
    expect(maskSchema.safeParse({ ...RING, values: `!${RING.values.slice(1)}` }).success).toBe(false);
  });
});
