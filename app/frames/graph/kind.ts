import { Waypoints } from 'lucide-react';
import type { FrameKind } from '@/app/frames/frame-kind';
import { startNaming } from '@/app/graph-editing/edits';
import { showTable, tableOf } from '@/app/table/table-state';
import { deferred } from '@/app/ui/deferred';
import { graphs } from '@/collab/document/records/graph';

const GraphPanel = deferred(async () => (await import('./panel')).GraphPanel);

export const graphKind: FrameKind = {
  name: 'Graph',
  icon: Waypoints,
  Panel: GraphPanel,
  open: startNaming,
  showUndrawn(workspace, { frameId, id }) {
    showTable(workspace, frameId);
    tableOf(workspace).setState({ selected: [id], sought: { id } });
  },
  regeneration: (board, frameId, asked) => ({ seed: Number(asked.seed ?? graphs.get(board, frameId)?.seed ?? 0) + 1 }),
};
