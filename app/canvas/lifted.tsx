import { useLayoutEffect, type ReactNode } from 'react';
import { useBoardState } from '@/app/board/state/context';
import type { Shape } from '@/collab/scene/shapes';
import { PageShape } from './page-shape';

const lastMoving = new WeakMap<Shape[], Shape[]>();

/** What a drag last showed over these still shapes. */
export const lastLiftedOff = (still: Shape[]): Shape[] => lastMoving.get(still) ?? [];

/** The nodes that are being dragged, with their edges and labels. */
export function Lifted(): ReactNode {
  const pictures = useBoardState((state) => state.pictures);
  useLayoutEffect(() => {
    for (const { scene } of pictures) if (scene?.lifted) lastMoving.set(scene.lifted.still, scene.lifted.moving);
  }, [pictures]);
  return pictures.map(
    ({ frame, box, scene }) => scene?.lifted && <PageShape key={frame.id} box={box} shapes={scene.lifted.moving} />,
  );
}
