// The timeline view: a panel's main characters at each of its time points. DG Comics, section 5.3.
import { PictureInPicture2, Replace } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { Outputs } from '@/app/client/api';
import { useAnswer } from '@/app/frames/use-answer';
import { Button } from '@/app/ui/button';
import { countOf, formatNumber } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import { MOST_INSETS, THUMBNAILS_A_PAGE } from '@/collab/frames/comic-revision';
import { paletteOf, type Palette } from '@/collab/scene/comic/looks';
import type { Noun } from '@/compute/facts/story';
import { Pager } from './table-parts';
import { mainOf, SIDE, type PanelViewProps } from './view';

const SIZE = { width: 132, height: 104 };

function neighboursInWords(counts: number[], { one, many }: Noun): string {
  const most = Math.max(0, ...counts);
  const least = Math.min(most, ...counts);
  if (least < most) return `${formatNumber(least)} to ${formatNumber(most)} ${many} each`;
  return `${countOf(most, one, many)}${counts.length > 1 ? ' each' : ''}`;
}

function Thumbnail({
  nodes,
  links,
  palette,
}: Outputs['comic']['timeline']['thumbnails'][number] & { palette: Palette }): ReactNode {
  const at = nodes.map(({ x, y }) => [x * SIZE.width, y * SIZE.height]);
  return (
    <svg
      aria-hidden
      viewBox={`-6 -6 ${SIZE.width + 12} ${SIZE.height + 12}`}
      className="w-full rounded-md"
      style={{ background: palette.theme.paper }}
    >
      <path
        d={links.map(([from, to]) => `M${at[from].join()}L${at[to].join()}`).join('')}
        stroke={palette.theme.edge}
        strokeWidth={0.7}
      />
      {nodes.map(({ main, label }, node) => (
        <circle
          key={node}
          cx={at[node][0]}
          cy={at[node][1]}
          r={main ? 5 : 2.8}
          fill={main ? palette.roles.main.fill : palette.theme.quiet}
        >
          <title>{label}</title>
        </circle>
      ))}
    </svg>
  );
}

export function TimelineView({ content, panel, summary }: PanelViewProps): ReactNode {
  const { jobs } = useOpenBoard();
  const { frame, comic } = content;
  const [offset, setOffset] = useState(0);
  const [chosen, setChosen] = useState<string[]>([]);
  const query = useAnswer(
    frame,
    ['comic timeline', panel.id, mainOf(panel), comic.level, comic.supporters, offset],
    (api, address, options) => api.comic.timeline.query({ ...address, panelId: panel.id, offset }, options),
  );
  const room =
    panel.parent === null ? MOST_INSETS - content.panels.filter(({ parent }) => parent === panel.id).length : 0;
  const toggle = (label: string): void =>
    setChosen(summary.snapshots.filter((each) => chosen.includes(each) !== (each === label)));
  function apply(type: 'insets' | 'replace'): void {
    void jobs.revise(frame, { type, panelId: panel.id, snapshots: chosen });
    setChosen([]);
  }

  return (
    <>
      <div className={SIDE}>
        <p className="text-quiet">
          {chosen.length === 0
            ? 'Choose time points to show inside this panel, or in its place.'
            : `${countOf(chosen.length, 'time point')} chosen.`}
        </p>
        <Button inactive={chosen.length === 0 || chosen.length > room} onClick={() => apply('insets')}>
          <PictureInPicture2 />
          Add as insets
        </Button>
        <Button inactive={chosen.length === 0} onClick={() => apply('replace')}>
          <Replace />
          Replace the panel
        </Button>
        {chosen.length > room && (
          <p className="text-xs text-warning">This panel has room for {countOf(room, 'more inset')}.</p>
        )}
        <Pager offset={offset} size={THUMBNAILS_A_PAGE} total={query.data?.total ?? 0} onChange={setOffset} />
      </div>
      {query.data ? (
        <ul aria-label="Time points" className="flex min-w-0 flex-1 flex-wrap content-start gap-2 overflow-y-auto p-3">
          {query.data.thumbnails.map((thumbnail) => (
            <li key={thumbnail.snapshot}>
              <button
                type="button"
                aria-pressed={chosen.includes(thumbnail.snapshot)}
                className="grid w-40 gap-0.5 rounded-lg border p-1.5 text-left hover:bg-wash aria-pressed:border-accent-text aria-pressed:bg-accent-wash aria-pressed:ring-1 aria-pressed:ring-accent-text"
                onClick={() => toggle(thumbnail.snapshot)}
              >
                <Thumbnail {...thumbnail} palette={paletteOf(content)} />
                <span className="truncate px-0.5 font-medium">{thumbnail.snapshot}</span>
                <span className="truncate px-0.5 text-xs text-quiet">
                  {neighboursInWords(thumbnail.neighbours, comic.noun)}
                </span>
              </button>
            </li>
          ))}
        </ul>
      ) : (
        <div className="m-auto">
          <QueryState query={query}>Drawing the time points…</QueryState>
        </div>
      )}
    </>
  );
}
