import type { ReactNode } from 'react';
import { useWorkroomCopy } from '@/app/board/state/use-workroom';
import type { Explored } from '@/app/frames/exploration/use-exploration';
import { countOf } from '@/app/ui/format';
import { isSameState, readSteps, type Step } from '@/collab/workroom/steps';

const TIME = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });
const THUMBNAIL = { width: 176, height: 76, margin: 7 };

function Thumbnail({ step: { places, via, state } }: { step: Step }): ReactNode {
  function fitted(values: number[], length: number): number[] {
    const [least, greatest] = [Math.min(...values), Math.max(...values)];
    const shareOf = (value: number): number => (greatest > least ? (value - least) / (greatest - least) : 0.5);
    return values.map((value) => THUMBNAIL.margin + shareOf(value) * (length - 2 * THUMBNAIL.margin));
  }
  const [x, y] = [fitted(places.x, THUMBNAIL.width), fitted(places.y, THUMBNAIL.height)];
  const line = (from: number, to: number): string =>
    from in x && from in y && to in x && to in y ? `M${x[from]} ${y[from]}L${x[to]} ${y[to]}` : '';
  const dots = (nodes: number[]): string => nodes.map((node) => line(node, node)).join('');
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${THUMBNAIL.width} ${THUMBNAIL.height}`}
      strokeLinecap="round"
      className="mb-1 min-h-0 w-full flex-1 rounded-md bg-wash"
    >
      <path d={via.map(line).join('')} strokeWidth={0.7} className="stroke-quiet/50" />
      <path d={dots([...places.ids.keys()])} strokeWidth={3.5} className="stroke-accent-text" />
      <path d={dots(state.foci.map(({ id }) => places.ids.indexOf(id)))} strokeWidth={8} className="stroke-doubt" />
    </svg>
  );
}

function settingsOf({ state: { foci, keywords, alpha, delta }, places }: Step): string {
  const favoured = new Set([
    ...foci.flatMap(({ interests }) => interests.map(({ attribute }) => attribute)),
    ...keywords,
  ]);
  return [countOf(places.ids.length, 'node'), `α ${alpha}`, `δ ${delta}`, ...favoured].join(' · ');
}

/** The team's steps, the newest first. */
export function HistoryView({ frame, exploration, revise }: Explored): ReactNode {
  const steps = useWorkroomCopy((workroom) => readSteps(workroom, frame.id)).toReversed();
  const current = steps.find(({ state }) => isSameState(state, exploration));
  if (steps.length === 0)
    return <p className="m-auto text-quiet">The team’s steps on this exploration will appear here.</p>;
  return (
    <ol aria-label="Steps" className="flex min-w-0 flex-1 gap-2 overflow-x-auto p-2">
      {steps.map((step) => {
        const lines = [step.names.join(', ') || 'No focus', settingsOf(step), `${TIME.format(step.time)} · ${step.by}`];
        return (
          <li key={step.key} className="flex w-52 shrink-0">
            <button
              type="button"
              title={[step.action, ...lines].join('\n')}
              aria-current={step === current}
              className="flex w-full flex-col rounded-lg border p-1.5 text-left text-xs hover:bg-wash aria-[current=true]:border-accent-text aria-[current=true]:bg-accent-wash"
              onClick={() => void revise({ type: 'restore', state: step.state, places: step.places })}
            >
              <Thumbnail step={step} />
              <span className="w-full shrink-0 truncate font-semibold">{step.action}</span>
              {lines.map((line, index) => (
                <span key={index} className="w-full shrink-0 truncate text-quiet">
                  {line}
                </span>
              ))}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
