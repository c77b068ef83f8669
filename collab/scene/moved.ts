import { shifted, type Point } from '@/compute/geometry';
import type { Shape } from './shapes';

/** The same shape, further along by this much. */
export function movedBy(shape: Shape, by: Point): Shape {
  const move = <Place extends Point>(place: Place): Place => shifted(place, by);
  const frame = { turn: shape.turn && move(shape.turn), clip: shape.clip && move(shape.clip) };
  if (shape.kind === 'path') return { ...shape, ...frame, points: shape.points.map(move) };
  if (shape.kind !== 'circles' && shape.kind !== 'lines') return { ...move(shape), ...frame };
  const shifts = shape.kind === 'circles' ? [by.x, by.y, 0] : [by.x, by.y];
  return { ...shape, ...frame, coordinates: shape.coordinates.map((value, at) => value + shifts[at % shifts.length]) };
}
