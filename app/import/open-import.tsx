import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard, type OpenBoard } from '@/app/board/state/context';
import { reportAs } from '@/app/client/errors';
import type { Source } from '@/app/sources/source';
import { deferred } from '@/app/ui/deferred';
import { frames } from '@/collab/document/records/frame';
import type { Style } from '@/collab/document/records/style';

const ImportDialog = deferred(async () => (await import('./import-dialog')).default);

/** Colours and sizes that followed the structure would change with each stroke of a drawing. */
const PLAIN: Partial<Style> = { nodeColor: 'none', nodeSize: 'none', edgeColor: 'none' };

/** Files go through the import dialog. Anything else is known to be a network already. */
export function openSource({ workspace, jobs }: OpenBoard, source: Source): void {
  const { posterDialog } = workspace.state;
  const replaces = posterDialog?.type === 'replace' ? frames.get(workspace.board, posterDialog.frameId) : undefined;
  workspace.set({
    dialog: null,
    posterDialog: null,
    ...(source.type === 'files' && { importing: { ...source, replaces } }),
  });
  if (source.type === 'empty') {
    jobs.make(source, 'New graph', 'graph', { style: PLAIN });
    workspace.set({ tool: 'graph' });
  } else if (source.type === 'sample') {
    const frameId = jobs.make({ type: 'sample', sampleId: source.sampleId }, source.title, source.kind);
    if (!source.withPicture) return;
    import('@/app/style/sample-picture')
      .then(({ offerSamplePicture }) => offerSamplePicture(workspace, frameId))
      .catch(reportAs('The sample picture could not be shown'));
  } else if (source.type !== 'files') jobs.make(source);
}

export function OpenImport(): ReactNode {
  const open = useOpenBoard();
  const request = useBoardState((state) => state.importing);
  return request && <ImportDialog request={request} onClose={() => open.workspace.set({ importing: null })} />;
}
