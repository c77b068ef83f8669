import type { Command } from '@/app/board/commands/command';
import type { OpenBoard } from '@/app/board/state/context';
import { currentPicture } from '@/app/board/state/view';
import { NO_DATASET, type Frame } from '@/collab/document/records/frame';

export type Action = Pick<Command, 'edits' | 'applies' | 'run'>;

/** For the frame that is selected, or else in view. */
export function onGraph(run: (open: OpenBoard, frame: Frame) => void): Action {
  const frameOf = ({ workspace }: OpenBoard): Frame | undefined => {
    const frame = currentPicture(workspace.state)?.frame;
    return frame?.datasetId === NO_DATASET ? undefined : frame;
  };
  return {
    edits: true,
    applies: (open) => frameOf(open) !== undefined,
    run(open) {
      const frame = frameOf(open);
      if (frame) run(open, frame);
    },
  };
}
