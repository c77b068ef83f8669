import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useOpenBoard } from '@/app/board/state/context';
import { ReplaceMenu } from '@/app/frames/poster/data/replace-menu';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { Dialog } from '@/app/ui/dialog';
import { ProgressBar } from '@/app/ui/progress-bar';
import type { Frame } from '@/collab/document/records/frame';
import type { ReadOptions } from '@/compute/formats/options';
import { FileTabs } from './file-tabs';
import { ImportDraft, type ImportPreview } from './import-draft';
import { withAnswer, withChosenRoles } from './mapping';
import { offersFor } from './offers';
import { NetworkOutcome, ProblemOutcome } from './outcome';
import type { ImportRequest } from './request';
import { RowsTable } from './rows-table';
import { FileSettings, GraphSettings } from './settings';

interface ReadingProps {
  preview: ImportPreview;
  file: number;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

function Reading({ preview, file, options, onChange }: ReadingProps): ReactNode {
  const { files } = preview.interpretation;
  const reading = files.at(file);
  if (!reading) return null;
  const shape = reading.header === undefined ? undefined : (options.shape ?? preview.interpretation.shape ?? 'edges');
  const isOneOfPair = files.length === 2 && files.every(({ header }) => header !== undefined);
  return (
    <>
      <div className="flex flex-wrap gap-x-8 gap-y-2.5">
        <GraphSettings {...{ options, onChange, preview }} />
        <FileSettings {...{ options, onChange, file, reading, isOneOfPair }} />
      </div>
      {reading.tables.map((table, index) => (
        <RowsTable
          key={index}
          mapping={{ options, file, table: withChosenRoles(table, options), shape }}
          onChange={onChange}
        />
      ))}
    </>
  );
}

function Body({ draft, onClose }: { draft: ImportDraft; onClose: () => void }): ReactNode {
  const { jobs } = useOpenBoard();
  const { names, options, progress, preview, error } = useStore(draft.store);
  const [file, setFile] = useState(0);
  const problem = error === null ? preview?.problem : { message: error };
  const ready = progress === null && !problem && preview !== null;
  const change = (changed: ReadOptions): void => draft.change(changed);

  const confirmButton = useRef<HTMLButtonElement>(null);
  const untouched = Object.keys(options).length === 0;
  useEffect(() => {
    if (ready && untouched) confirmButton.current?.focus();
  }, [ready, untouched]);

  const { request } = draft;
  const replaces = request.type === 'files' ? request.replaces : undefined;
  function replaceIn(frames: Frame[]): void {
    const source = draft.confirm();
    for (const frame of frames) void jobs.revise(frame, { type: 'recheck' }, source);
    onClose();
  }

  const offers = replaces ? [{ kind: replaces.kind, label: 'Replace the data' }] : offersFor(preview);
  const usual = offers[offers.length - 1];

  function confirm(kind: string): void {
    if (replaces) return replaceIn([replaces]);
    jobs.make(draft.confirm(), names.join(', '), kind);
    onClose();
  }

  return (
    <>
      <div
        aria-busy={progress !== null}
        className="-mx-6 grid min-h-0 flex-1 overflow-y-auto border-y md:grid-cols-[minmax(0,1fr)_20rem] md:overflow-hidden"
      >
        <div className="flex min-w-0 flex-col gap-4 px-6 py-4 md:overflow-y-auto">
          <FileTabs draft={draft} names={names} shown={file} busy={progress?.stage === 'Uploading'} onShow={setFile} />
          {preview && <Reading preview={preview} file={file} options={options} onChange={change} />}
        </div>
        <section
          aria-label="Result"
          className={classes(
            'flex flex-col gap-3.5 bg-page p-5 transition-opacity max-md:order-first md:overflow-y-auto md:border-l',
            progress && 'opacity-50',
          )}
        >
          {problem && <ProblemOutcome problem={problem} onAnswer={(answer) => change(withAnswer(options, answer))} />}
          {!problem && !replaces && usual.kind === 'exploration' && (
            <p className="rounded-lg bg-accent-wash p-3">
              This is too large to draw whole. Explore it from a few nodes, or let a poster sum it up.
            </p>
          )}
          {!problem && preview?.network && <NetworkOutcome network={preview.network} />}
        </section>
      </div>
      <div className="-mb-2 flex flex-wrap items-center justify-end gap-2 pt-4">
        <div className="mr-auto max-w-64 min-w-0 flex-1 text-xs text-quiet">
          {progress && <p className="truncate">{progress.stage}…</p>}
          {progress && <ProgressBar {...progress} />}
        </div>
        {!untouched && (
          <Button look="plain" onClick={() => change({})}>
            Back to the guesses
          </Button>
        )}
        <Button onClick={onClose}>Cancel</Button>
        {request.type === 'original' && (
          <ReplaceMenu datasetId={request.datasetId} disabled={!ready} onReplace={replaceIn} />
        )}
        {offers.slice(0, -1).map(({ kind, label }) => (
          <Button key={kind} disabled={!ready} onClick={() => confirm(kind)}>
            {label}
          </Button>
        ))}
        <Button
          key={usual.kind}
          ref={confirmButton}
          look="primary"
          disabled={!ready}
          onClick={() => confirm(usual.kind)}
        >
          {usual.label}
        </Button>
      </div>
    </>
  );
}

export default function ImportDialog({ request, onClose }: { request: ImportRequest; onClose: () => void }): ReactNode {
  const { workspace } = useOpenBoard();
  const [draft, setDraft] = useState<ImportDraft | null>(null);
  useEffect(() => {
    const started = new ImportDraft(workspace, request);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- The draft uploads, so it cannot be made while rendering.
    setDraft(started);
    return () => started.close();
  }, [workspace, request]);

  return (
    <Dialog
      size="huge"
      title={request.type === 'files' ? 'Import a network' : 'Read the files another way'}
      description="Check how it is read, and change any guess that is wrong."
      onClose={onClose}
    >
      {draft && <Body key={draft.key} draft={draft} onClose={onClose} />}
    </Dialog>
  );
}
