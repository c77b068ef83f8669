import { useQuery } from '@tanstack/react-query';
import { FileUp, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/app/client/api';
import { chooseFiles } from '@/app/ui/file-drop';
import { NetworkArt } from '@/app/ui/network-art';
import { Button } from '@/app/ui/button';
import type { Source } from './source';

/** Files, or a sample with its credit. The page around it takes the drop. */
export function SourcePicker({
  disabled,
  onPick,
}: {
  disabled?: boolean;
  onPick: (source: Source) => void;
}): ReactNode {
  const samples = useQuery(useTRPC().sample.list.queryOptions());
  return (
    <div className="@container">
      <div className="grid gap-3 @md:grid-cols-2 @2xl:grid-cols-4 @4xl:grid-cols-5">
        <div className="grid place-content-center justify-items-center gap-3 rounded-xl border border-dashed border-quiet/50 p-5 col-span-full @4xl:col-span-1">
          <FileUp className="size-6! text-quiet" />
          <p className="text-[14px] font-medium">Drop a network file anywhere</p>
          <p className="-mt-2 text-center text-xs text-balance text-quiet">
            A spreadsheet, CSV, GEXF, GraphML, JSON, GML, Pajek or DOT. Or paste cells into a board.
          </p>
          <Button disabled={disabled} onClick={() => chooseFiles((files) => onPick({ type: 'files', files }))}>
            Choose files
          </Button>
        </div>
        {samples.data?.map((sample, index) => (
          <button
            key={sample.id}
            type="button"
            disabled={disabled}
            className="flex flex-col overflow-hidden rounded-xl border bg-panel text-left transition hover:border-accent-text disabled:opacity-60"
            onClick={() => onPick({ type: 'sample', sampleId: sample.id, kind: sample.kind, title: sample.title })}
          >
            <span className="relative block w-full border-b bg-wash dark:bg-white/90">
              <NetworkArt variant={index} className="h-26 w-full" />
              <span className="absolute top-2 left-2 rounded-md bg-panel px-1.5 py-0.5 text-[11px]/4 font-medium text-quiet">
                Sample {sample.kind}
              </span>
            </span>
            <span className="flex flex-1 flex-col gap-1 p-3.5">
              <span className="text-[14px] font-semibold">{sample.title}</span>
              <span className="text-quiet">{sample.description}</span>
              <span className="mt-auto pt-1.5 text-[11px]/4 text-quiet">Data: {sample.credit}</span>
            </span>
          </button>
        ))}
      </div>
      <Button
        look="plain"
        disabled={disabled}
        className="mt-3 -ml-2 text-quiet"
        onClick={() => onPick({ type: 'empty' })}
      >
        <Waypoints />
        Or draw a graph by hand
      </Button>
    </div>
  );
}
