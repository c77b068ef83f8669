// Edges, batched by their look.
import { ARROW_AT_SOURCE, ARROW_AT_TARGET, type View } from '@/collab/document/records/view';
import type { EdgeLook } from '@/collab/scene/scales/edge-looks';
import type { CirclesShape, LinesShape, Shape } from '@/collab/scene/shapes';
import { pointAlong, shareWithin, type Course } from './courses';

const ARROW = { length: 5.5, spread: 0.42 };

/** One stroke along an edge. Lower layers are painted first. */
export interface Pass extends EdgeLook {
  edge: number;
  layer: number;
  /** A highlight under an edge has no arrowheads. */
  plain?: boolean;
}

/** Two strokes, whose tip stands `gap` short of the course's end, or of its start. */
export function arrowHead(course: Course, gap: number, width: number, atStart = false): number[] {
  const short = shareWithin(course, gap);
  const [tip, behind] = [short, short + (course.loop ? 0.1 : 0.02)].map((share) =>
    pointAlong(course, atStart ? share : 1 - share),
  );
  const angle = Math.atan2(behind.y - tip.y, behind.x - tip.x);
  const barb = ARROW.length + 1.2 * width;
  return [angle - ARROW.spread, angle + ARROW.spread].flatMap((turned) => [
    tip.x,
    tip.y,
    tip.x + Math.cos(turned) * barb,
    tip.y + Math.sin(turned) * barb,
  ]);
}

const isAsHeavy = (one: Pass, other: Pass): boolean =>
  one.layer === other.layer && one.opacity === other.opacity && one.stroke.width === other.stroke.width;

/** `reach` is how far each node, with its glyph, extends from its centre. */
export function edgeShapes(
  { source, target, arrows }: View['edges'],
  courses: Course[],
  passes: Pass[],
  reach: number[],
): Shape[] {
  const batches = new Map<string, LinesShape | CirclesShape>();
  const batchOf = ({ stroke, opacity, layer }: Pass, kind: 'lines' | 'circles', bend?: number): number[] => {
    const key = `${layer} ${stroke.width} ${stroke.color} ${opacity} ${stroke.dash?.join()} ${bend} ${kind}`;
    const batch = batches.get(key) ?? { kind, group: 'edges', coordinates: [], stroke, opacity, bend };
    batches.set(key, batch);
    return batch.coordinates;
  };

  // Most edges are straight and share a few looks, which are quicker to compare than to spell out as keys.
  const straight = new Map<string, { pass: Pass; coordinates: number[] }[]>();
  const straightBatchOf = (pass: Pass): number[] => {
    const ofColor = straight.get(pass.stroke.color) ?? [];
    const known = ofColor.find((batch) => isAsHeavy(batch.pass, pass));
    if (known) return known.coordinates;
    const coordinates = batchOf(pass, 'lines');
    straight.set(pass.stroke.color, [...ofColor, { pass, coordinates }]);
    return coordinates;
  };

  for (const pass of passes) {
    const { edge, stroke } = pass;
    const course = courses[edge];
    const { from, to, bend, loop } = course;
    if (loop) batchOf(pass, 'circles').push(loop.x, loop.y, loop.radius);
    else if (bend === 0 && !stroke.dash) straightBatchOf(pass).push(from.x, from.y, to.x, to.y);
    else batchOf(pass, 'lines', bend || undefined).push(from.x, from.y, to.x, to.y);
    if (pass.plain || arrows[edge] === 0) continue;
    const heads = batchOf({ ...pass, stroke: { color: stroke.color, width: stroke.width } }, 'lines');
    if (arrows[edge] & ARROW_AT_TARGET) heads.push(...arrowHead(course, reach[target[edge]] + 2, stroke.width));
    if (arrows[edge] & ARROW_AT_SOURCE) heads.push(...arrowHead(course, reach[source[edge]] + 2, stroke.width, true));
  }
  return [...batches].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, batch]) => batch);
}
