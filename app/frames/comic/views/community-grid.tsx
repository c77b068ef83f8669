// Time runs across, and each snapshot's communities down by size. All are drawn alike, and shaded by size. DG Comics, figure 6.
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Outputs } from '@/app/client/api';
import { capitalised, countOf, formatNumber } from '@/app/ui/format';
import { COMMUNITY_EVENTS, type CommunityEvent } from '@/compute/comics/community-events';
import { spanName } from '@/compute/comics/time-words';
import { nearestSpot, spotAfter, type Spot } from './grid-steps';
import { colorAt } from './view';

type Grid = Outputs['comic']['communities'];
type Cell = Grid['columns'][number]['cells'][number];

const [ROW, TOP, RADIUS, LINE] = [26, 20, 11, 13];
const LEAST_COLUMN = 68;
const PIXELS_A_LETTER = 6.4;
/** Of the ink. Under any deeper shade, a size would be hard to read in the dark theme. */
const SHADE = { least: 0.06, range: 0.29 };

interface GridProps {
  grid: Grid;
  snapshots: string[];
  /** The snapshot that is scrolled to. */
  start: number;
  /** `color` is that of a path through it. */
  onPick: (snapshot: number, cell: Cell, color?: string) => void;
}

/** A band that joins the character's communities. It breaks off where they are absent. */
function pathData(rows: (number | null)[], xOf: (snapshot: number) => number, yOf: (row: number) => number): string {
  return rows
    .map((row, at) => {
      if (row === null) return '';
      const [before, middle] = [rows[at - 1] ?? null, (xOf(at - 1) + xOf(at)) / 2];
      return before === null
        ? `M${xOf(at)} ${yOf(row)}h0`
        : `C${middle} ${yOf(before)} ${middle} ${yOf(row)} ${xOf(at)} ${yOf(row)}`;
    })
    .join('');
}

export function CommunityGrid({ grid: { columns, paths }, snapshots, start, onPick }: GridProps): ReactNode {
  const step = Math.max(
    LEAST_COLUMN + 9 * paths.length,
    ...snapshots.map((label) => label.length * PIXELS_A_LETTER + 10),
  );
  const xOf = (snapshot: number): number => (snapshot + 0.5) * step;
  const largest = Math.max(1, ...columns.map(({ cells }) => cells[0]?.size ?? 0));
  const events = columns.map((_, at) =>
    COMMUNITY_EVENTS.filter((event) => paths.some((path) => path.events[at].includes(event))),
  );
  const eventsEnd = TOP + LINE * Math.max(0, ...events.map(({ length }) => length));
  const yOf = (row: number): number => eventsEnd + 6 + (row + 0.5) * ROW;
  const rows = Math.max(1, ...columns.map(({ cells }) => cells.length));
  const svg = useRef<SVGSVGElement>(null);
  useEffect(() => void svg.current?.parentElement?.scrollTo({ left: Math.max(start - 1, 0) * step }), [start, step]);

  // The grid is one stop for Tab, and the arrows move within it.
  const heights = columns.map(({ cells }) => cells.length);
  const [visited, setVisited] = useState<Spot & { start: number }>();
  const stop = nearestSpot(heights, visited?.start === start ? visited : { column: start, row: 0 });

  /** With a dot for each character that it happens to. */
  function eventAt(event: CommunityEvent, at: number, line: number): ReactNode {
    const whose = paths.flatMap((path, index) =>
      path.events[at].includes(event) ? { ...path, color: colorAt(index) } : [],
    );
    const name = `${snapshots[at]}: ${event} for ${whose.map(({ label }) => label).join(', ')}`;
    return (
      <text
        key={event}
        role="img"
        aria-label={name}
        x={xOf(at)}
        y={TOP + (line + 1) * LINE}
        textAnchor="middle"
        className="fill-ink text-[11px]"
      >
        <title>{name}</title>
        {whose.map(({ id, color }) => (
          <tspan key={id} fill={color}>
            ●
          </tspan>
        ))}{' '}
        {capitalised(event)}
      </text>
    );
  }

  function cellAt(cell: Cell, at: number, row: number): ReactNode {
    const through = paths.findIndex((path) => path.rows[at] === row);
    const name = `${cell.name}, ${spanName(snapshots, { from: at, to: at })}: ${countOf(cell.size, 'member')}, number ${cell.rank + 1} by size`;
    const shade = SHADE.least + SHADE.range * Math.sqrt(cell.size / largest);
    const pick = (): void => onPick(at, cell, through < 0 ? undefined : colorAt(through));
    function onKeyDown(event: KeyboardEvent): void {
      const next = spotAfter(heights, { column: at, row }, event.key);
      if (!next && event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      if (next) svg.current?.querySelector<SVGGElement>(`[data-spot="${next.column} ${next.row}"]`)?.focus();
      else pick();
    }
    return (
      <g
        key={row}
        role="button"
        aria-label={name}
        data-spot={`${at} ${row}`}
        tabIndex={stop?.column === at && stop.row === row ? 0 : -1}
        transform={`translate(${xOf(at)} ${yOf(row)})`}
        className="group cursor-pointer"
        onClick={pick}
        onFocus={() => setVisited({ column: at, row, start })}
        onKeyDown={onKeyDown}
      >
        <title>{name}</title>
        <circle r={RADIUS} className="fill-panel group-hover:stroke-accent-text group-hover:stroke-3" />
        <circle r={RADIUS} className="fill-ink" opacity={shade} />
        <text y={4} textAnchor="middle" className={`fill-ink text-[11px] ${through < 0 ? '' : 'font-semibold'}`}>
          {cell.size < 1000 ? cell.size : `${formatNumber(Math.round(cell.size / 1000))}k`}
        </text>
      </g>
    );
  }

  return (
    <svg
      role="group"
      aria-label="Communities over time"
      width={step * columns.length}
      ref={svg}
      height={yOf(rows)}
      className="select-none"
    >
      {paths.map(({ id, rows: course }, path) => (
        <path
          key={id}
          data-path={id}
          d={pathData(course, xOf, yOf)}
          fill="none"
          stroke={colorAt(path)}
          strokeWidth={ROW + 1}
          strokeLinecap="round"
          opacity={0.45}
        />
      ))}
      {columns.map(({ cells }, at) => (
        <g key={at}>
          <text x={xOf(at)} y={16} textAnchor="middle" className="fill-quiet text-[11px] tabular-nums">
            {snapshots[at]}
          </text>
          {cells.map((cell, row) => cellAt(cell, at, row))}
          {events[at].map((event, line) => eventAt(event, at, line))}
        </g>
      ))}
    </svg>
  );
}
