import type { ReactNode } from 'react';
import type { Shape } from '@/collab/scene/shapes';
import type { Box, Size } from '@/compute/geometry';
import { KonvaShape } from './konva';
import { paintShapes } from './paint';
import type { Context } from './paint-geometry';

/** A picture is cut off at the edge of its page, as an export is. */
export function clipToPage(context: Context, { width, height }: Size): void {
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
}

/** Shapes that change from moment to moment, as one Konva shape. */
export function PageShape({ box, shapes }: { box: Box; shapes: Shape[] }): ReactNode {
  return (
    <KonvaShape
      x={box.x}
      y={box.y}
      sceneFunc={({ _context: context }) => {
        clipToPage(context, box);
        paintShapes(context, shapes);
      }}
    />
  );
}
