// Messages that stay until they are dismissed, or outdated.
import { CircleAlert, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './button';
import { classes } from './classes';

interface Notice {
  tone: 'error' | 'warning';
  title: string;
  lines: string[];
  /** Its lines are shown on request, so that it does not cover what it is about. */
  folded?: boolean;
  /** It takes the place of an earlier notice on the same topic. */
  topic?: string;
  /** Taking one dismisses the notice, unless it `stays`. */
  actions?: { label: string; run: () => void; stays?: boolean }[];
}

const TONES = {
  error: 'border-danger/60 bg-linear-to-r from-danger/8 to-danger/8',
  warning: 'border-warning/60 bg-linear-to-r from-warning/8 to-warning/8',
};

const useNotices = create<Notice[]>(() => []);
const keyOf = (notice: Notice): string => JSON.stringify(notice);

function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => keyOf(other) !== keyOf(notice)), true);
}

export function withdrawNotice(topic: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.topic !== topic), true);
}

export function notify(notice: Notice): void {
  if (notice.topic !== undefined) withdrawNotice(notice.topic);
  dismiss(notice);
  useNotices.setState((notices) => [...notices, notice], true);
}

function Words({ title, lines, folded }: Notice): ReactNode {
  const paragraphs = lines.map((line, index) => (
    <p key={index} className="mt-1 text-quiet">
      {line}
    </p>
  ));
  if (!folded)
    return (
      <div>
        <p className="font-semibold">{title}</p>
        {paragraphs}
      </div>
    );
  return (
    <details className="group">
      <summary className="flex gap-3 rounded-sm font-semibold -outline-offset-2">
        <span className="flex-1 group-not-open:truncate">{title}</span>
        <span className="shrink-0 font-medium underline group-open:hidden">Show</span>
      </summary>
      {paragraphs}
    </details>
  );
}

/** The notices of one page. They go when it does. */
export function Notices(): ReactNode {
  const notices = useNotices();
  useEffect(() => () => useNotices.setState([], true), []);

  return notices.map((notice) => (
    <div
      key={keyOf(notice)}
      role="alert"
      aria-label={notice.title}
      className={classes(
        'pointer-events-auto flex w-md max-w-full animate-appear gap-3 floating border py-3 pr-2 pl-4',
        TONES[notice.tone],
      )}
    >
      {notice.tone === 'error' ? (
        <CircleAlert className="mt-0.5 text-danger" />
      ) : (
        <TriangleAlert className="mt-0.5 text-warning" />
      )}
      <div className="max-h-60 min-w-0 flex-1 space-y-1 overflow-y-auto wrap-anywhere select-text">
        <Words {...notice} />
        <div className="flex flex-wrap gap-2 pt-1 empty:hidden">
          {notice.actions?.map(({ label, run, stays }) => (
            <Button
              key={label}
              size="small"
              onClick={() => {
                run();
                if (!stays) dismiss(notice);
              }}
            >
              {label}
            </Button>
          ))}
        </div>
      </div>
      <Button look="plain" size="icon" aria-label="Dismiss" className="-mt-1.5" onClick={() => dismiss(notice)}>
        <X />
      </Button>
    </div>
  ));
}
