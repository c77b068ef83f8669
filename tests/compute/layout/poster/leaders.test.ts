import fc from 'fast-check';
import { expect, test } from 'vitest';
import { communityHull } from '@/compute/layout/poster/hull';
import { routeLeaders } from '@/compute/layout/poster/leaders';
import { distanceToLine } from '@/compute/segments';
import { geometryFaults } from '@/tests/support/poster-geometry';
import { drawingOf } from './fixtures';

const CARD = { x: 400, y: 400, width: 270, height: 160 };
const toNode = (node: number) => ({ level: 'node' as const, node });

test('a node across from the card gets a level line to its rim', () => {
  expect(routeLeaders(drawingOf([[900, 480]]), CARD, [toNode(0)])).toEqual([
    [
      { x: 670, y: 480 },
      { x: 892, y: 480 },
    ],
  ]);
});

test('a node off the corner gets one bend of 45 degrees', () => {
  const [[start, bend, end]] = routeLeaders(drawingOf([[1000, 700]]), CARD, [toNode(0)]);
  expect(bend.y).toBe(start.y);
  expect(end.x - bend.x).toBeCloseTo(end.y - bend.y);
});

test('a leader goes round a node in its way', () => {
  const [line] = routeLeaders(
    drawingOf([
      [900, 480],
      [780, 480],
    ]),
    CARD,
    [toNode(0)],
  );
  expect(distanceToLine({ x: 780, y: 480 }, line)).toBeGreaterThan(8);
});

test('a leader to a community ends on the near side of its hull, or at the node if it has none', () => {
  const points = [
    [900, 400],
    [1000, 480],
    [900, 560],
  ];
  const target = { level: 'community' as const, node: 1 };
  const end = routeLeaders(drawingOf(points), CARD, [target])[0].at(-1)!;
  expect(distanceToLine(end, communityHull(drawingOf(points), 0))).toBeCloseTo(0);
  expect(end.x).toBeLessThan(900);
  expect(routeLeaders(drawingOf(points, [0, 1, 2]), CARD, [target])[0].at(-1)).toEqual({ x: 992, y: 480 });
});

test('a node that is dragged under the card still gets a line of numbers', () => {
  for (const point of [
    [535, 480],
    [410, 410],
  ]) {
    const [line] = routeLeaders(drawingOf([point]), CARD, [toNode(0)]);
    expect(line.map(({ x, y }) => Number.isFinite(x + y))).toEqual([true, true]);
  }
});

test("one card's leaders start at its edge, end at their nodes' rims and never cross", () => {
  const point = fc.tuple(fc.integer({ min: 20, max: 1100 }), fc.integer({ min: 20, max: 900 }));
  const outside = point.filter(([x, y]) => x < 380 || x > 690 || y < 380 || y > 580);
  const apart = (points: number[][]) =>
    points.every((a, index) => points.slice(0, index).every((b) => Math.hypot(a[0] - b[0], a[1] - b[1]) > 20));
  const property = fc.property(fc.array(outside, { minLength: 3, maxLength: 8 }).filter(apart), (points) => {
    const leaders = routeLeaders(drawingOf(points), CARD, [0, 1, 2].map(toNode)).map((line) =>
      line.map(({ x, y }) => [x, y]),
    );
    expect(geometryFaults({ width: 1200, height: 1000, nodes: [], annotations: [{ ...CARD, leaders }] })).toEqual([]);
    leaders.forEach((line, node) =>
      expect(Math.hypot(line.at(-1)![0] - points[node][0], line.at(-1)![1] - points[node][1])).toBeCloseTo(8),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
