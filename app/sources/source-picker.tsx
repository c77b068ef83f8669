import { useQuery } from '@tanstack/react-query';
import { FileUp, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC, type Outputs } from '@/app/client/api';
import { chooseFiles } from '@/app/ui/file-drop';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { SampleArt } from './sample-art';
import type { Source } from './source';

type Card = Outputs['sample']['list'][number] & { withPicture?: boolean };

/** The samples, and the first of them once more, to be given the style of a picture. */
function cardsOf(samples: Card[] = []): Card[] {
  const description = 'A poster takes on the colours and the shape of a picture. Any picture of yours works too.';
  return [
    ...samples,
    ...samples.slice(0, 1).map((sample) => ({ ...sample, title: 'Neon ring', description, withPicture: true })),
  ];
}

/** Files, or a sample with its credit. The page around it takes the drop. */
export function SourcePicker({
  disabled,
  brief,
  onPick,
}: {
  disabled?: boolean;
  /** The samples make room for a person's own work. */
  brief?: boolean;
  onPick: (source: Source) => void;
}): ReactNode {
  const samples = useQuery(useTRPC().sample.list.queryOptions());
  return (
    <div className="@container">
      <div className="grid gap-3 @md:grid-cols-2 @xl:grid-cols-3 @4xl:grid-cols-5">
        <div className="grid place-content-center justify-items-center gap-3 rounded-xl border border-dashed border-quiet/50 p-5 @4xl:col-span-full @4xl:flex @4xl:items-center @4xl:py-3.5">
          <FileUp className="size-6! text-quiet" />
          <p className="text-[14px] font-medium">Drop a network file anywhere</p>
          <p className="-mt-2 text-center text-xs text-balance text-quiet @4xl:mt-0 @4xl:flex-1 @4xl:text-left">
            A spreadsheet, CSV, GEXF, GraphML, JSON, GML, Pajek or DOT. Or paste cells into a board.
          </p>
          <Button disabled={disabled} onClick={() => chooseFiles((files) => onPick({ type: 'files', files }))}>
            Choose files
          </Button>
        </div>
        {cardsOf(samples.data).map(({ id, kind, title, description, credit, withPicture }) => (
          <button
            key={title}
            type="button"
            disabled={disabled}
            title={brief ? `${description} Data: ${credit}` : undefined}
            className="flex flex-col overflow-hidden rounded-xl border bg-panel text-left transition hover:border-accent-text disabled:opacity-60"
            onClick={() => onPick({ type: 'sample', sampleId: id, kind, title, withPicture })}
          >
            <span className={classes('block w-full', !withPicture && 'bg-wash dark:bg-white/90')}>
              <SampleArt kind={withPicture ? 'style' : kind} className={classes('w-full', brief ? 'h-18' : 'h-26')} />
            </span>
            <span className="flex w-full flex-1 flex-col gap-1 px-3.5 py-3">
              <span className="-mb-0.5 text-xs font-medium text-accent-text">
                Sample {withPicture ? 'style' : kind}
              </span>
              <span className={classes('font-semibold', brief ? 'truncate' : 'text-[14px]')}>{title}</span>
              {!brief && <span className="text-quiet">{description}</span>}
              {!brief && <span className="mt-auto pt-1.5 text-[11px]/4 text-quiet">Data: {credit}</span>}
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
