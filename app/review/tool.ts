import type { Workspace } from '@/app/board/state/workspace';
import { HandTool } from '@/app/canvas/tools/hand';
import { hitAt } from '@/app/canvas/tools/hits';
import type { Tool } from '@/app/canvas/tools/tool';
import { anchorAt } from './anchors';

/** A click starts a thread on whatever is under it, and a drag pans. The camera stays, so that the pin does. */
export function commentTool(workspace: Workspace): Tool {
  return new HandTool(workspace, (pointer) => {
    const item = hitAt(workspace, pointer, { edges: true })?.item ?? null;
    const anchor = anchorAt(workspace.state, item, pointer.board);
    workspace.set({
      sidebar: 'comments',
      thread: { anchor },
      tool: 'select',
      selection: [],
    });
  });
}
