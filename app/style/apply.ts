// Giving frames a style, as one undo step.
import type { OpenBoard } from '@/app/board/state/context';
import { frames, NO_DATASET, type Frame } from '@/collab/document/records/frame';
import { changeStyle, type Style } from '@/collab/document/records/style';
import { hasView, rulesForFrame } from '@/collab/style/picture-rules';
import { saveStyle } from '@/collab/workroom/saved-styles';
import type { SavedStyle } from '@/compute/style/saved';

/** A frame that was pasted without its data cannot be laid out again, but takes the rest. */
export function needsJob({ workspace }: OpenBoard, frame: Frame): boolean {
  return frame.datasetId !== NO_DATASET && hasView(workspace.board, frame.id);
}

export async function restyle(open: OpenBoard, frame: Frame, changes: Partial<Style>, follows = false): Promise<void> {
  if (Object.keys(changes).length === 0) return;
  if (needsJob(open, frame)) await open.jobs.revise(frame, { type: 'style', changes }, undefined, { follows });
  else open.workspace.session.history.change((board) => changeStyle(board, frame.id, changes), { follows });
}

/** The style is saved, for the frames that the series gets later. Every frame's change is undone with that. */
export async function restyleAll(open: OpenBoard, style: SavedStyle): Promise<void> {
  const { board, session } = open.workspace;
  session.history.change((_, workroom) => saveStyle(workroom, style, Date.now()));
  for (const frame of frames.all(board)) await restyle(open, frame, rulesForFrame(board, frame.id, style), true);
}
