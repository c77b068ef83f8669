import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { BoardState } from '@/app/board/state/board-state';
import { useBoardState } from '@/app/board/state/context';
import { useSettled } from '@/app/ui/use-settled';
import type { Shape } from '@/collab/scene/shapes';
import { boxesOverlap } from '@/compute/geometry';
import { visibleBox } from './camera';
import { FramePicture } from './frame-picture';
import type { Picture } from './pictures';
import { SharpLayer } from './sharp-layer';
import { weightOf } from './sheets/ground';

/** Up to this weight, all that is in view is painted for each frame. A usual poster has half of it. */
const CROWDED = 2500;
/** The camera is at rest when it has not moved for so long. */
const REST_MS = 120;

function picturesInView({ pictures, camera, viewport }: BoardState): Picture[] {
  const view = visibleBox(camera, viewport);
  return pictures.filter(({ box }) => boxesOverlap(box, view));
}

const shapesOf = ({ scene }: Picture): Shape[] | undefined => scene?.lifted?.still ?? scene?.shapes;

export function FramesLayer(): ReactNode {
  const pictures = useBoardState(useShallow(picturesInView));
  const hiddenText = useBoardState((state) => state.coveredText);
  const camera = useBoardState((state) => state.camera);
  const isMoving = useSettled(camera, REST_MS) !== camera;
  const isCrowded = useMemo(
    () => pictures.reduce((weight, picture) => weight + weightOf(shapesOf(picture) ?? []), 0) > CROWDED,
    [pictures],
  );
  return (
    <SharpLayer>
      {pictures.map((picture) => (
        <FramePicture
          key={picture.frame.id}
          {...picture.box}
          {...{ hiddenText, isCrowded, isMoving }}
          shapes={shapesOf(picture)}
        />
      ))}
    </SharpLayer>
  );
}
