import { useEffect, type ReactNode } from 'react';
import { openSource } from '@/app/import/open-import';
import { SourcePicker } from '@/app/sources/source-picker';
import { Dialog } from '@/app/ui/dialog';
import { takeFirstSource } from '@/app/sources/source';
import { isBusy } from './jobs/job-state';
import { useBoardState, useJobs, useOpenBoard } from './state/context';

const PROMISE = 'Edgewise finds the story in a network, lays it out and writes the captions.';

export function AddPosterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const open = useOpenBoard();
  return (
    <Dialog size="broad" title="Add a frame" description={PROMISE} onClose={onClose}>
      <SourcePicker onPick={(source) => openSource(open, source)} />
    </Dialog>
  );
}

/** What a board says while it has no frame, and none is being made. */
export function EmptyBoard(): ReactNode {
  const open = useOpenBoard();
  const { workspace } = open;
  const empty = useBoardState((state) => state.pictures.length + state.figures.length === 0 && state.tool === 'select');
  const busy = useJobs(isBusy);

  useEffect(() => {
    const source = takeFirstSource(open.workspace.access.boardId);
    if (source) openSource(open, source);
  }, [open]);

  if (!empty || busy) return null;
  return (
    <div className="absolute inset-0 grid overflow-y-auto p-4 pb-24">
      {workspace.canEdit ? (
        <section className="m-auto w-full max-w-6xl floating p-6 sm:p-8">
          <h2 className="font-serif text-[28px]/9 font-bold tracking-tight">Turn a network into a story</h2>
          <p className="mt-1 mb-6 text-[14px] text-quiet">{PROMISE}</p>
          <SourcePicker onPick={(source) => openSource(open, source)} />
        </section>
      ) : (
        <p className="m-auto text-center text-[15px] text-quiet">
          This board is empty. What its editors add will appear here.
        </p>
      )}
    </div>
  );
}
