import fc from 'fast-check';
import { expect, test } from 'vitest';
import { culled } from '@/app/canvas/cull';
import { shapesInView } from '@/app/canvas/in-view';
import { covers, cutOf, isExact, serves } from '@/app/canvas/sheets/cut';
import { splitAtGround } from '@/app/canvas/sheets/ground';
import { pointAlong } from '@/collab/scene/graph/courses';
import { controlPoint, type LinesShape, type Shape } from '@/collab/scene/shapes';
import { textWidth } from '@/collab/scene/text/measure';
import { containsPoint } from '@/compute/geometry';

const [CANVAS, PAGE] = [
  { width: 800, height: 600 },
  { width: 1600, height: 1131 },
];
const VIEW = { box: { x: 100, y: 100, width: 200, height: 100 }, scale: 1 };
const stroke = { color: '#000000', width: 1 };
const runs = [{ text: 'Valjean', font: 'sans', color: '#112233' } as const];
const label = (x: number, y: number, size = 12) =>
  ({ kind: 'text', group: 'labels', x, y, size, anchor: 'end', runs }) as const;
const cutAt = (a: number, e: number, f: number, margin = 0) => cutOf({ a, e, f }, CANVAS, PAGE, margin);

test('no line or curve that passes through the view is culled', () => {
  const place = fc.integer({ min: -200, max: 600 });
  fc.assert(
    fc.property(fc.tuple(place, place, place, place), fc.constantFrom(0, 0.16, -0.8), (ends, bend) => {
      const [x1, y1, x2, y2] = ends;
      const course = { from: { x: x1, y: y1 }, to: { x: x2, y: y2 }, control: controlPoint(...ends, bend), bend };
      const points = Array.from({ length: 51 }, (_, step) => pointAlong(course, step / 50));
      fc.pre(points.some((point) => containsPoint(VIEW.box, point)));
      const line: LinesShape = { kind: 'lines', group: 'edges', coordinates: ends, stroke, bend };
      expect(culled([line], VIEW)).toEqual([line]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('what lies outside is culled, but not what reaches in or is turned', () => {
  const turn = { x: 0, y: 0, degrees: 30 };
  const shapes: Shape[] = [
    { kind: 'lines', group: 'edges', coordinates: [0, 0, 50, 500, 0, 150, 400, 150], stroke },
    { kind: 'circles', group: 'nodes', coordinates: [80, 150, 5, 80, 150, 25], fill: '#000000' },
    label(320, 150),
    label(200, 400),
    { ...label(200, 400), turn },
  ];
  expect(culled(shapes, VIEW)).toEqual([
    { ...shapes[0], coordinates: [0, 150, 400, 150] },
    { ...shapes[1], coordinates: [80, 150, 25] },
    shapes[2],
    shapes[4],
  ]);
});

test('words under two pixels become bars of their length and colour', () => {
  const [bar, legible] = shapesInView([label(200, 150), label(200, 150, 30)], { ...VIEW, scale: 0.1 });
  const width = textWidth('Valjean', 'sans', 12);
  expect(bar).toMatchObject({ kind: 'rect', x: 200 - width, width, fill: '#112233' });
  expect(legible).toEqual(label(200, 150, 30));
});

test('the ground ends at the first word, so that nothing changes its order', () => {
  const line: Shape = { kind: 'lines', group: 'edges', coordinates: [], stroke };
  expect(splitAtGround([line, label(0, 0), line])).toEqual({ ground: [line], above: [label(0, 0), line] });
  expect(splitAtGround([line])).toEqual({ ground: [line], above: [] });
});

test('a sheet stays exact for a pan by whole pixels within its margin, and for nothing else', () => {
  const sheet = cutAt(2.3, -900.4, -700.7, 0.2);
  expect(isExact(sheet, cutAt(2.3, -1000.4, -650.7))).toBe(true);
  expect(isExact(sheet, cutAt(2.3, -1000.9, -650.7))).toBe(false);
  expect(isExact(sheet, cutAt(2.3, -1100.4, -650.7))).toBe(false);
  expect(isExact(sheet, cutAt(2.31, -900.4, -700.7))).toBe(false);
});

test('a sheet is stretched only while the camera moves, and only so far', () => {
  const whole = cutAt(0.3, 20.5, 30.25);
  expect(covers(whole, cutAt(0.11, 40.9, 30.1))).toBe(true);
  expect(serves(whole, cutAt(0.4, 0, 0), true)).toBe(true);
  expect(serves(whole, cutAt(0.4, 0, 0), false)).toBe(false);
  expect(serves(whole, cutAt(0.6, 0, 0), true)).toBe(false);
});
