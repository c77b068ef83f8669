// The picture dialog and the sketch tools are loaded when they are first opened.
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import type { Frame } from '@/collab/document/records/frame';

const StyleDialog = lazy(() => import('./style-dialog'));
const SketchLayer = lazy(() => import('./sketch-layer'));

/** Closes what is open on a frame when a colleague deletes it. */
function useFrame(frameId: string | null | undefined, what: 'styling' | 'sketching'): Frame | undefined {
  const { workspace } = useOpenBoard();
  const frame = useBoardState((state) => (frameId ? pictureOf(state.resting, frameId)?.frame : undefined));
  useEffect(() => {
    if (frameId && !frame) workspace.set({ [what]: null });
  }, [workspace, frameId, frame, what]);
  return frame;
}

export function OpenStyling(): ReactNode {
  const request = useBoardState((state) => state.styling);
  const frame = useFrame(request?.frameId, 'styling');
  return <Suspense>{frame && <StyleDialog frame={frame} picture={request?.picture} />}</Suspense>;
}

export function OpenSketch(): ReactNode {
  const frame = useFrame(
    useBoardState((state) => state.sketching),
    'sketching',
  );
  return <Suspense>{frame && <SketchLayer key={frame.id} frame={frame} />}</Suspense>;
}
