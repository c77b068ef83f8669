import { LayoutPanelTop } from 'lucide-react';
import { lazy } from 'react';
import type { FrameKind } from '@/app/frames/frame-kind';
import { deferred } from '@/app/ui/deferred';
import { comics } from '@/collab/document/records/comic';
import { showInTable } from './views/state';

const ItemPanel = deferred(async () => (await import('./item-panel')).ItemPanel);
const ComicPanel = deferred(async () => (await import('./panel')).ComicPanel);

export const comicKind: FrameKind = {
  name: 'Comic',
  icon: LayoutPanelTop,
  Panel: ComicPanel,
  ItemPanel,
  Drawer: lazy(() => import('./views/views')),
  open(workspace, item) {
    if (item.type === 'panel') workspace.set({ selection: [item], tool: 'panelView', hover: null });
  },
  showUndrawn: (workspace, { frameId }, name) => showInTable(workspace, frameId, name),
  regeneration: (board, frameId, asked) => ({ seed: Number(asked.seed ?? comics.get(board, frameId)?.seed ?? 0) + 1 }),
};
