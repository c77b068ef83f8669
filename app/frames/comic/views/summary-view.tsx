// The summary view. DG Comics, section 5.1. Cutting is local and needs no job; Generate makes the comic.
import { Check, ChevronDown, Plus, ZoomIn, ZoomOut } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useJobs, useOpenBoard } from '@/app/board/state/context';
import { Labelled, Stepper } from '@/app/elements/panels/controls';
import { Button, IconButton } from '@/app/ui/button';
import { INPUT } from '@/app/ui/field';
import { MENU, MENU_ITEM } from '@/app/ui/menu';
import { useSize } from '@/app/ui/use-size';
import type { ComicSettings } from '@/collab/document/records/comic';
import { cutsFor, defaultPanelCount, MOST_PANELS } from '@/compute/comics/dendrogram';
import type { Span } from '@/compute/comics/tracks';
import { Dendrogram } from './dendrogram';
import { depthOf } from './dendrogram-layout';
import { SIDE, type ViewProps } from './view';

/** More letters than this do not fit in half of the side. */
const LONGEST_SHORT_LABEL = 10;

/** `panels` is a number that was set, but not generated yet. */
function CompareBy({ content: { frame, comic }, summary, panels }: ViewProps & { panels?: number }): ReactNode {
  const { jobs } = useOpenBoard();
  const { by }: ComicSettings = { ...comic, ...useJobs((state) => state.asked[frame.id]) };
  const { comparable } = summary.attributes;
  if (comparable.length === 0) return null;
  const toggle = (name: string, on: boolean): void =>
    jobs.remake(frame, {
      by: comparable.filter((each) => (each === name ? on : by.includes(each))),
      ...(panels !== undefined && { panels }),
    });
  return (
    <Labelled label="Compare by">
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger
          aria-label="Compare by"
          className={`${INPUT} flex h-8 items-center justify-between gap-2 hover:bg-wash`}
        >
          <span className="truncate">{['Weight', ...by].join(', ')}</span>
          <ChevronDown className="text-quiet" />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content sideOffset={4} collisionPadding={8} className={`${MENU} max-h-80 overflow-y-auto`}>
            {comparable.map((name) => (
              <DropdownMenu.CheckboxItem
                key={name}
                checked={by.includes(name)}
                onCheckedChange={(on) => toggle(name, on)}
                className={MENU_ITEM}
              >
                <Check className={by.includes(name) ? 'text-accent-text' : 'invisible'} />
                {name}
              </DropdownMenu.CheckboxItem>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </Labelled>
  );
}

function SpanFields({
  snapshots,
  span,
  onChange,
}: {
  snapshots: string[];
  span: Span;
  onChange: (span: Span) => void;
}): ReactNode {
  const change = (end: keyof Span, at: number): void =>
    onChange(end === 'from' ? { from: at, to: Math.max(at, span.to) } : { from: Math.min(at, span.from), to: at });
  const areShort = snapshots.every(({ length }) => length <= LONGEST_SHORT_LABEL);
  return (
    <div className={`grid gap-1.5 ${areShort ? 'grid-cols-2' : 'grid-cols-1'}`}>
      {(['from', 'to'] as const).map((end) => (
        <select
          key={end}
          aria-label={end === 'from' ? 'From' : 'To'}
          className={`${INPUT} h-7 bg-panel px-1!`}
          value={span[end]}
          onChange={({ target }) => change(end, Number(target.value))}
        >
          {snapshots.map((label, at) => (
            <option key={at} value={at}>
              {label}
            </option>
          ))}
        </select>
      ))}
    </div>
  );
}

/** `isStale` while the dendrogram is still that of earlier settings. */
export function SummaryView({ isStale, ...props }: ViewProps & { isStale: boolean }): ReactNode {
  const { content, summary } = props;
  const { frame, comic } = content;
  const { merges, snapshots, character } = summary;
  const { jobs } = useOpenBoard();
  const [size, measured] = useSize();
  const whole = { from: 0, to: snapshots.length - 1 };
  const most = Math.min(snapshots.length, MOST_PANELS);
  const stored =
    comic.cuts?.filter((cut) => cut <= whole.to) ??
    cutsFor(merges, Math.min(comic.panels ?? defaultPanelCount(merges), most));
  // A draft holds for as long as the comic and its dendrogram stay as they were.
  const basis = JSON.stringify([stored, merges.map(({ split }) => split)]);
  const [draft, setDraft] = useState<{ basis: string; cuts: number[] }>();
  if (draft && draft.basis !== basis) setDraft(undefined);
  const cuts = draft?.basis === basis ? draft.cuts : stored;
  const onCut = (changed: number[]): void => setDraft({ basis, cuts: changed });
  const [brushed, setBrushed] = useState<Span | null>(null);
  const [window, setWindow] = useState<Span | null>(null);
  const span = brushed ?? window ?? whole;
  const count = cuts.length + 1;

  function addPanel(): void {
    void jobs.revise(frame, { type: 'span', from: snapshots[span.from], to: snapshots[span.to] });
    setBrushed(null);
  }
  function zoom(): void {
    setWindow(brushed);
    setBrushed(null);
  }

  return (
    <>
      <div className={SIDE}>
        <Stepper
          label="Panels"
          value={count}
          steps={Array.from({ length: most }, (_, index) => index + 1)}
          range={[1, most]}
          onChange={(wanted) => onCut(cutsFor(merges, Math.round(wanted)))}
        />
        <CompareBy {...props} panels={draft && count} />
        <Button
          look="primary"
          inactive={isStale}
          onClick={() => jobs.remake(frame, { panels: count, cuts: depthOf(merges, cuts) === count ? null : cuts })}
        >
          Generate
        </Button>
        <div className="mt-auto grid gap-1.5 border-t pt-2">
          <SpanFields snapshots={snapshots} span={span} onChange={setBrushed} />
          <div className="flex gap-1">
            <Button size="small" className="flex-1" onClick={addPanel}>
              <Plus />
              Add a panel
            </Button>
            <IconButton label="Unfold this span" disabled={!brushed} className="size-7!" onClick={zoom}>
              <ZoomIn />
            </IconButton>
            <IconButton
              label="Show all snapshots"
              disabled={!window}
              className="size-7!"
              onClick={() => setWindow(null)}
            >
              <ZoomOut />
            </IconButton>
          </div>
        </div>
      </div>
      <div className="flex min-w-0 flex-1 flex-col">
        <p className="truncate px-3 pt-2 text-xs text-quiet">
          <span className="font-medium text-ink">
            {character === null ? 'The whole network.' : `The circle of ${character}.`}
          </span>{' '}
          {merges.length === 0
            ? 'It has one snapshot. For more, read the files another way, with a shorter time step.'
            : 'Similar snapshots join low. Drag the line for more or fewer panels, or drag across a span to add one.'}
        </p>
        <div ref={measured} aria-busy={isStale} className="relative min-h-0 flex-1 aria-busy:opacity-50">
          {size && (
            <Dendrogram {...{ summary, size, cuts, brushed, onCut }} window={window ?? whole} onBrush={setBrushed} />
          )}
        </div>
      </div>
    </>
  );
}
