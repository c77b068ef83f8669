import { useMemo } from 'react';
import type * as Y from 'yjs';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import type { Frame } from '@/collab/document/records/frame';

/** Read again whenever the frame is drawn again, which it is for any change to its records. */
export function useContent<Content>(frame: Frame, read: (board: Y.Doc, frame: Frame) => Content): Content | undefined {
  const { board } = useOpenBoard().workspace;
  const scene = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene);
  return useMemo(() => (scene ? read(board, frame) : undefined), [board, frame, scene, read]);
}
