import { useEffect, type ReactNode } from 'react';
import { makersOf } from '@/app/frames/makers';
import { openSource } from '@/app/import/open-import';
import { SourcePicker } from '@/app/sources/source-picker';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { takeFirstSource } from '@/app/sources/source';
import { isBusy } from './jobs/job-state';
import { useDatasets } from './panels/use-datasets';
import { useBoardState, useJobs, useOpenBoard } from './state/context';

const PROMISE = 'Edgewise finds the story in a network, lays it out and writes the captions.';

export function AddFrameDialog({ onClose }: { onClose: () => void }): ReactNode {
  const open = useOpenBoard();
  const datasets = useDatasets();
  return (
    <Dialog size="broad" title="Add a frame" description={PROMISE} onClose={onClose}>
      {datasets.length > 0 && (
        <ul
          aria-label="This board’s data"
          className="mb-5 max-h-52 shrink-0 divide-y overflow-y-auto rounded-xl border"
        >
          {datasets.map((dataset) => (
            <li key={dataset.id} className="flex flex-wrap items-center gap-1.5 px-3.5 py-2.5">
              <span className="min-w-32 flex-1 truncate font-semibold">{dataset.name}</span>
              {makersOf(open.jobs, dataset).map(({ label, icon: Icon, run }) => (
                <Button
                  key={label}
                  size="small"
                  onClick={() => {
                    onClose();
                    run();
                  }}
                >
                  <Icon />
                  {label}
                </Button>
              ))}
            </li>
          ))}
        </ul>
      )}
      <SourcePicker brief={datasets.length > 0} onPick={(source) => openSource(open, source)} />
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
