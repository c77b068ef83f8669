import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import type { Outputs } from '@/app/client/api';
import { useAnswer } from '@/app/frames/use-answer';
import { explorations, type Exploration } from '@/collab/document/records/exploration';
import type { Frame } from '@/collab/document/records/frame';
import { readView, type View } from '@/collab/document/records/view';
import type { ExplorationRevision } from '@/collab/frames/exploration-revision';

export type Cell = Outputs['exploration']['node']['cells'][number];

export interface Explored {
  frame: Frame;
  exploration: Exploration;
  view: View;
  /** The label of a drawn node. */
  nameOf: (id: string) => string;
  isFocus: (id: string) => boolean;
  /** Settles when the job has ended. */
  revise: (revision: ExplorationRevision, options?: { follows: boolean }) => Promise<void>;
}

/** Read again whenever the frame is drawn again, which it is for any change to its records. */
export function useExploration(frame: Frame): Explored | undefined {
  const { workspace, jobs } = useOpenBoard();
  const scene = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene);
  return useMemo(() => {
    const [exploration, view] = [explorations.get(workspace.board, frame.id), readView(workspace.board, frame.id)];
    if (!scene || !exploration || !view) return undefined;
    return {
      frame,
      exploration,
      view,
      nameOf: (id) => view.labels[view.ids.indexOf(id)] ?? id,
      isFocus: (id) => exploration.foci.some((focus) => focus.id === id),
      revise: (revision, options) => jobs.revise(frame, revision, undefined, options),
    };
  }, [workspace, jobs, frame, scene]);
}

export function useNode(frame: Frame, id: string): UseQueryResult<Outputs['exploration']['node']> {
  return useAnswer(frame, ['exploration node', id], (api, address, options) =>
    api.exploration.node.query({ ...address, id }, options),
  );
}
