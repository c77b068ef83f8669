import { Route } from 'lucide-react';
import { frameItem } from '@/app/canvas/pictures';
import type { FrameKind } from '@/app/frames/frame-kind';
import { deferred } from '@/app/ui/deferred';
import { notify } from '@/app/ui/notices';
import { idsOf } from '@/collab/document/items';
import { chainFrames } from '@/collab/document/records/chains';

const Actions = deferred(async () => (await import('./actions')).Actions);
const Details = deferred(async () => (await import('./details')).Details);
const ItemPanel = deferred(async () => (await import('./item-panel')).ItemPanel);
const ChainsPanel = deferred(async () => (await import('./panel')).ChainsPanel);

export const chainsKind: FrameKind = {
  name: 'Chains',
  icon: Route,
  Panel: ChainsPanel,
  ItemPanel,
  Details,
  Actions,
  open: (workspace, item) => workspace.set({ selection: [item] }),
  remove: (items) =>
    [
      { type: 'resources' as const, ids: idsOf(items, 'node'), on: false },
      { type: 'chains' as const, ids: idsOf(items, 'chain'), on: false },
    ].filter(({ ids }) => ids.length > 0),
  showUndrawn(workspace, { frameId }, name) {
    workspace.set({ selection: [frameItem(frameId)] });
    notify({
      tone: 'warning',
      title: `${name} is not among these chains`,
      lines: ['Search for it under “Add one to compare”.'],
    });
  },
  regeneration: (board, frameId, asked) => ({
    seed: Number(asked.seed ?? chainFrames.get(board, frameId)?.seed ?? 0) + 1,
  }),
};
