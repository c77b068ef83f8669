import { Telescope } from 'lucide-react';
import { lazy } from 'react';
import { frameItem } from '@/app/canvas/pictures';
import type { FrameKind } from '@/app/frames/frame-kind';
import { startNaming } from '@/app/graph-editing/edits';
import { deferred } from '@/app/ui/deferred';
import { explorations } from '@/collab/document/records/exploration';
import { viewsOf } from './views/state';

const ItemPanel = deferred(async () => (await import('./item-panel')).ItemPanel);
const ExplorationPanel = deferred(async () => (await import('./panel')).ExplorationPanel);
const Stories = deferred(async () => (await import('./stories')).Stories);

export const explorationKind: FrameKind = {
  name: 'Exploration',
  icon: Telescope,
  Panel: ExplorationPanel,
  ItemPanel,
  Actions: Stories,
  Drawer: lazy(() => import('./views/views')),
  open: startNaming,
  showUndrawn(workspace, { frameId }, query) {
    workspace.set({ selection: [frameItem(frameId)] });
    viewsOf(workspace).setState({ view: 'find', folded: false, query });
  },
  regeneration: (board, frameId, asked) => ({
    seed: Number(asked.seed ?? explorations.get(board, frameId)?.seed ?? 0) + 1,
  }),
};
