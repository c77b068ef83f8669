import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Summary } from '@/app/frames/comic/use-comic';
import { countOf } from '@/app/ui/format';
import { cutsFor, isWithin, MOST_PANELS, spansBetween, toggleBranch } from '@/compute/comics/dendrogram';
import { spanName } from '@/compute/comics/time-words';
import type { Span } from '@/compute/comics/tracks';
import { clamp, type Point, type Size } from '@/compute/geometry';
import { depthOf, layOutDendrogram, type Branch, type DendrogramLayout } from './dendrogram-layout';
import { colorAt } from './view';

const MARGIN = { left: 46, right: 92, top: 16, bottom: 38 };
const BAND = 8;
const PIXELS_A_LETTER = 6.6;
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

interface DendrogramProps {
  summary: Summary;
  size: Size;
  window: Span;
  cuts: number[];
  brushed: Span | null;
  onCut: (cuts: number[]) => void;
  onBrush: (span: Span | null) => void;
}

type PartProps = DendrogramProps & { layout: DendrogramLayout };

function pointOf({ clientX, clientY, currentTarget }: PointerEvent<SVGGraphicsElement>): Point {
  const { left = 0, top = 0 } = currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

function BranchLine({
  branch,
  layout,
  color,
}: {
  branch: Branch;
  layout: DendrogramLayout;
  color?: string;
}): ReactNode {
  const { merge, x, y, children } = branch;
  const paint = color ?? 'var(--color-quiet)';
  if (children) {
    const [earlier, later] = children;
    return (
      <path
        d={`M${earlier.x} ${earlier.y}V${y}H${later.x}V${later.y}`}
        fill="none"
        stroke={paint}
        strokeWidth={color ? 1.8 : 1}
      />
    );
  }
  const floor = layout.yOf(0);
  return (
    <path
      data-folded
      d={`M${layout.xOf(merge.from)} ${floor}L${x} ${y}L${layout.xOf(merge.to + 1)} ${floor}Z`}
      fill={paint}
      fillOpacity={0.35}
      stroke={paint}
      strokeWidth={0.8}
    />
  );
}

/** On the top of each cluster, to cut it deeper, and on the lowest cuts, to join them again. */
function BranchButtons({ summary: { merges, snapshots }, window, cuts, layout, onCut }: PartProps): ReactNode {
  const clusters = spansBetween(cuts, snapshots.length);
  const inTime = layout.branches.toSorted((a, b) => a.merge.split - b.merge.split);
  return inTime.flatMap(({ merge, x, y }) => {
    const inside = cuts.filter((cut) => cut > merge.from && cut <= merge.to);
    const joins = inside.length === 1 && inside[0] === merge.split;
    const deepens =
      cuts.length + 1 < MOST_PANELS && clusters.some(({ from, to }) => from === merge.from && to === merge.to);
    if ((!joins && !deepens) || x < layout.xOf(window.from) || x > layout.xOf(window.to + 1)) return [];
    const name = `${joins ? 'Join' : 'Split'} ${spanName(snapshots, merge)}`;
    const toggle = (): void => onCut(toggleBranch(merges, cuts, merge));
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      toggle();
    }
    return (
      <g
        key={merge.split}
        role="button"
        aria-label={name}
        tabIndex={0}
        className="group cursor-pointer"
        transform={`translate(${x} ${y})`}
        onClick={toggle}
        onKeyDown={onKeyDown}
      >
        <title>{name}</title>
        <circle r={7} className="fill-panel stroke-quiet group-hover:stroke-accent-text group-hover:stroke-2" />
        <path d={joins ? 'M-3.5 0H3.5' : 'M-3.5 0H3.5M0 -3.5V3.5'} className="stroke-ink" strokeWidth={1.4} />
      </g>
    );
  });
}

function DepthSlider({ summary: { merges }, size, cuts, layout, onCut }: PartProps): ReactNode {
  const [depth, most] = [depthOf(merges, cuts), Math.min(merges.length + 1, MOST_PANELS)];
  const [below, above] = [merges[merges.length - depth], merges[merges.length - depth + 1]];
  const y = above ? (layout.yOf(above.height) + layout.yOf(below?.height ?? 0)) / 2 : MARGIN.top / 2 + 2;
  const right = size.width - MARGIN.right + 8;
  const cutInto = (count: number): void => onCut(cutsFor(merges, clamp(count, 1, most)));
  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    cutInto(depth + step);
  }
  function onPointerMove(event: PointerEvent<SVGGElement>): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      cutInto(1 + merges.filter(({ height }) => layout.yOf(height) < pointOf(event).y).length);
  }
  const count = countOf(cuts.length + 1, 'panel');
  return (
    <g
      role="slider"
      aria-label="Depth"
      aria-orientation="vertical"
      aria-valuemin={1}
      aria-valuemax={most}
      aria-valuenow={cuts.length + 1}
      aria-valuetext={count}
      tabIndex={0}
      className="cursor-row-resize"
      transform={`translate(0 ${y})`}
      onKeyDown={onKeyDown}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
    >
      <path d={`M${MARGIN.left} 0H${right}`} stroke="transparent" strokeWidth={10} />
      <path d={`M${MARGIN.left} 0H${right}`} className="stroke-accent-text" strokeWidth={1.5} strokeDasharray="5 4" />
      <rect x={right} y={-10} width={74} height={20} rx={10} className="fill-accent" />
      <text x={right + 37} y={4} textAnchor="middle" className="fill-white text-xs font-medium">
        {count}
      </text>
    </g>
  );
}

function Axes({ summary: { snapshots }, window, size, layout: { xOf, yOf, range } }: PartProps): ReactNode {
  const longest = Math.max(...snapshots.map((label) => label.length));
  const every = Math.ceil((longest * PIXELS_A_LETTER + 14) / (xOf(1) - xOf(0)));
  return (
    <g aria-hidden className="fill-quiet text-[11px] tabular-nums">
      {range.map((height, end) => (
        <text key={end} x={MARGIN.left - 8} y={yOf(height) + 4} textAnchor="end">
          {height.toFixed(2)}
        </text>
      ))}
      <text
        transform={`translate(${MARGIN.left - 16} ${(yOf(range[0]) + yOf(range[1])) / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        Distance
      </text>
      {snapshots.map(
        (label, at) =>
          isWithin({ from: at, to: at }, window) &&
          (at - window.from) % every === 0 && (
            <text
              key={at}
              x={every === 1 ? xOf(at + 0.5) : xOf(at)}
              y={size.height - 10}
              textAnchor={every === 1 ? 'middle' : 'start'}
            >
              {label}
            </text>
          ),
      )}
    </g>
  );
}

export function Dendrogram(props: DendrogramProps): ReactNode {
  const { summary, size, window, cuts, brushed, onBrush } = props;
  const plot = {
    x: MARGIN.left,
    y: MARGIN.top,
    width: Math.max(size.width - MARGIN.left - MARGIN.right, 1),
    height: Math.max(size.height - MARGIN.top - MARGIN.bottom, 1),
  };
  const layout = layOutDendrogram(summary.merges, window, plot);
  const clusters = spansBetween(cuts, summary.snapshots.length);
  const colorOf = (span: Span): string | undefined => {
    const cluster = clusters.findIndex((each) => isWithin(span, each));
    return cluster < 0 ? undefined : colorAt(cluster);
  };
  const across = ({ from, to }: Span): { x: number; width: number } => ({
    x: layout.xOf(from),
    width: layout.xOf(to + 1) - layout.xOf(from),
  });

  const anchor = useRef(0);
  function startBrush(event: PointerEvent<SVGRectElement>): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    anchor.current = layout.snapshotAt(pointOf(event).x);
    onBrush(null);
  }
  function brush(event: PointerEvent<SVGRectElement>): void {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const ends = [anchor.current, layout.snapshotAt(pointOf(event).x)];
    onBrush({ from: Math.min(...ends), to: Math.max(...ends) });
  }

  return (
    <svg role="group" aria-label="Dendrogram" {...size} className="absolute inset-0 touch-none select-none">
      <Axes {...props} layout={layout} />
      <svg x={plot.x} width={plot.width} height={size.height} viewBox={`${plot.x} 0 ${plot.width} ${size.height}`}>
        {brushed && (
          <rect {...across(brushed)} y={4} height={size.height - 30} className="fill-accent-wash stroke-accent-text" />
        )}
        {layout.branches.map((branch) => (
          <BranchLine key={branch.merge.split} branch={branch} layout={layout} color={colorOf(branch.merge)} />
        ))}
        {clusters.map((cluster, index) => (
          <rect
            key={cluster.from}
            data-cluster
            {...across(cluster)}
            y={plot.y + plot.height + 1}
            height={BAND}
            fill={colorAt(index)}
            className="stroke-panel"
          />
        ))}
      </svg>
      <rect
        data-brush
        {...plot}
        height={size.height - plot.y}
        fill="transparent"
        className="cursor-crosshair"
        onPointerDown={startBrush}
        onPointerMove={brush}
      />
      <DepthSlider {...props} layout={layout} />
      <BranchButtons {...props} layout={layout} />
    </svg>
  );
}
