import { cornersOf } from '@/collab/elements/plane';
import type { Shape } from '@/collab/scene/shapes';
import type { BoxKind } from './kind';

/** Where each streak starts and ends, as shares of the width. */
const STREAKS = [
  [0.3, 0.9],
  [0.08, 0.97],
  [0, 1],
  [0.16, 0.96],
  [0.38, 0.88],
];

/** Streaks that thicken towards whatever they trail. Rotate it to point another way. */
export const motion: BoxKind = {
  name: 'Motion lines',
  form: 'box',
  defaults: { stroke: 'auto', strokeWidth: 3 },
  size: { width: 110, height: 44 },
  settings: ['stroke', 'strokeWidth', 'opacity'],
  solid: true,
  outline: (box) => cornersOf(box),
  body: (box, { stroke, color }, { strokeWidth }, group) =>
    STREAKS.map(([from, to], row): Shape => {
      const [y, head] = [box.y + ((row + 0.5) * box.height) / STREAKS.length, box.x + to * box.width];
      const points = [
        { x: box.x + from * box.width, y },
        { x: head - strokeWidth, y: y - strokeWidth / 2 },
        { x: head, y },
        { x: head - strokeWidth, y: y + strokeWidth / 2 },
      ];
      return { kind: 'path', group, points, closed: true, fill: stroke?.color ?? color };
    }),
};
