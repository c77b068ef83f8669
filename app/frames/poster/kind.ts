import { Newspaper } from 'lucide-react';
import { suggestFacts } from '@/app/board/state/selection';
import type { FrameKind } from '@/app/frames/frame-kind';
import { deferred } from '@/app/ui/deferred';
import { regeneration } from './story/settings';

const ItemPanel = deferred(async () => (await import('./item-panel')).ItemPanel);
const PosterPanel = deferred(async () => (await import('./panel')).PosterPanel);

export const posterKind: FrameKind = {
  name: 'Poster',
  icon: Newspaper,
  Panel: PosterPanel,
  ItemPanel,
  open: suggestFacts,
  // Adding one of its facts draws it.
  showUndrawn: (workspace, item, name) => workspace.set({ selection: [], suggesting: { item, name } }),
  regeneration,
};
