import { controlPoint, type Shape, type Stroke } from '@/collab/scene/shapes';
import { columnShapes } from '@/collab/scene/text/typeset';
import { centredBox, grow, type Point } from '@/compute/geometry';
import { between, lengthOf } from '@/compute/segments';
import { paintsOf, type ElementContent, type Figure } from './figure';
import { boundsOfPoints, enclosure, rotated } from './plane';
import { hasWords, setWords } from './set-words';
import type { FoundEnd } from './targets';

const STEPS = 48;
/** Between an end and its target. */
const GAP = 4;
const HEAD = { degrees: 27, length: 7, perWidth: 3.2 };
const LABEL = { ems: 14, padding: 4 };
/** A line that has lost its target must not seem to point at whatever is there now. */
const LOST = { opacity: 0.4, dash: [2, 7] };

type Curve = (share: number) => Point;

export function curveBetween(start: Point, end: Point, bend = 0): Curve {
  const control = controlPoint(start.x, start.y, end.x, end.y, bend);
  return (share) => between(between(start, control, share), between(control, end, share), share);
}

/** The share of the curve at which it first comes clear of the outline. */
function exitFrom(curve: Curve, outline: Point[] | undefined, gap: number): number {
  const isInside = outline && enclosure(outline, gap);
  if (!isInside?.(curve(0))) return 0;
  let outside = 1 / STEPS;
  while (outside < 1 && isInside(curve(outside))) outside += 1 / STEPS;
  let inside = outside - 1 / STEPS;
  for (let halving = 0; halving < 10; halving++) {
    const middle = (inside + outside) / 2;
    if (isInside(curve(middle))) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** `course` runs from the tip. */
function headShape(course: Point[], stroke: Stroke, group: string): Shape {
  const [tip] = course;
  const length = Math.min(HEAD.length + HEAD.perWidth * stroke.width, lengthOf(course) / 2);
  const behind = course.find(({ x, y }) => Math.hypot(x - tip.x, y - tip.y) >= length * 0.8) ?? tip;
  const root = between(tip, behind, length / (Math.hypot(behind.x - tip.x, behind.y - tip.y) || 1));
  const points = [rotated(root, tip, HEAD.degrees), tip, rotated(root, tip, -HEAD.degrees)];
  return { kind: 'path', group, points, stroke: { ...stroke, dash: undefined } };
}

export function drawLine(
  element: ElementContent,
  start: FoundEnd,
  end: FoundEnd,
  ground: string,
): Omit<Figure, 'frameId'> {
  const { bend, heads, strokeWidth } = element;
  const group = `${element.kind}-${element.id}`;
  const curve = curveBetween(start, end, bend);
  const gap = GAP + strokeWidth / 2;
  let [from, to] = [exitFrom(curve, start.outline, gap), 1 - exitFrom((share) => curve(1 - share), end.outline, gap)];
  // The targets overlap, and would leave nothing of it to see or to pick.
  if (from >= to) [from, to] = [0, 1];
  const steps = bend ? STEPS : 1;
  const course = Array.from({ length: steps + 1 }, (_, step) => curve(from + ((to - from) * step) / steps));

  const lost = start.lost || end.lost;
  const paints = paintsOf({ ...element, fill: 'none' }, ground);
  const given = paints.stroke ?? { color: paints.color, width: strokeWidth };
  const stroke = lost ? { ...given, dash: LOST.dash.map((length) => (length * strokeWidth) / 2) } : given;
  const shapes: Shape[] = [{ kind: 'path', group, points: course, stroke }];
  if (!start.lost && (heads === 'start' || heads === 'both')) shapes.push(headShape(course, stroke, group));
  if (!end.lost && (heads === 'end' || heads === 'both')) shapes.push(headShape(course.toReversed(), stroke, group));

  const [middle, width] = [curve((from + to) / 2), LABEL.ems * element.fontSize];
  const words = setWords({ ...element, align: 'middle' }, width, paints.color);
  const textBox = centredBox(middle, { width, height: words.height });
  if (hasWords(element)) {
    const plate = grow({ ...textBox, x: middle.x - words.inkWidth / 2, width: words.inkWidth }, LABEL.padding);
    shapes.push({ kind: 'rect', group, ...plate, cornerRadius: 6, fill: ground });
    shapes.push(...columnShapes(words, textBox, group, element.id));
  }

  const opacity = element.opacity * (lost ? LOST.opacity : 1);
  const box = boundsOfPoints(course);
  return {
    element,
    box,
    rotation: 0,
    bounds: box,
    outline: course,
    solid: false,
    shapes: opacity < 1 ? shapes.map((shape) => ({ ...shape, opacity })) : shapes,
    text: { textId: element.id, box: textBox, styles: [words.style], indent: 0, nameColors: new Map() },
    ends: { start, end },
  };
}
