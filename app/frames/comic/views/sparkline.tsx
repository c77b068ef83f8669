// A node's values over time, above a strip that is darker where its circle changed more. DG Comics, figure 5.
import type { ReactNode } from 'react';
import type { Outputs } from '@/app/client/api';
import { formatNumber } from '@/app/ui/format';

const [WIDTH, HEIGHT, PAD, STRIP] = [260, 36, 4, 6];

type Row = Outputs['comic']['characters']['rows'][number];

export function Sparkline({ row, snapshots }: { row: Row; snapshots: string[] }): ReactNode {
  const { values, distances, least, greatest, mean } = row;
  const step = (WIDTH - 2 * PAD) / Math.max(values.length - 1, 1);
  const xOf = (at: number): number => Math.round(10 * (PAD + at * step)) / 10;
  const range = (greatest ?? 0) - (least ?? 0);
  const yOf = (value: number): number =>
    PAD + (HEIGHT - STRIP - 2 * PAD) * (range === 0 ? 0.5 : ((greatest ?? 0) - value) / range);
  const known = values.flatMap((value, at) =>
    value === null ? [] : { at, value, point: `${xOf(at)} ${yOf(value).toFixed(1)}` },
  );
  const path = (bridges: boolean): string =>
    known
      .map(({ at, point }, index) =>
        index > 0 && at - known[index - 1].at > 1 === bridges ? `M${known[index - 1].point}L${point}` : '',
      )
      .join('');
  const [first, last] = [known.at(0), known.at(-1)];
  const ends = first && last ? `M${first.point}H${xOf(0)}M${last.point}H${xOf(values.length - 1)}` : '';
  const [lowest, highest] = [least, greatest].map((extreme) => known.find(({ value }) => value === extreme));
  const words = [lowest, highest].map((each) => each && `${formatNumber(each.value)} in ${snapshots[each.at]}`);
  const title = highest ? `Least ${words[0]}, greatest ${words[1]}` : 'No values';
  return (
    <svg role="img" aria-label={title} width={WIDTH} height={HEIGHT} className="block">
      <title>{title}</title>
      {mean !== null && <path d={`M${PAD} ${yOf(mean)}H${WIDTH - PAD}`} className="stroke-quiet/35" />}
      <path data-missing d={path(true) + ends} fill="none" className="stroke-quiet" strokeDasharray="2 3" />
      <path
        d={path(false) + known.map(({ point }) => `M${point}h0`).join('')}
        fill="none"
        className="stroke-ink"
        strokeWidth={1.5}
        strokeLinecap="round"
      />
      {lowest && (
        <circle cx={xOf(lowest.at)} cy={yOf(lowest.value)} r={2.5} className="fill-panel stroke-accent-text" />
      )}
      {highest && <circle cx={xOf(highest.at)} cy={yOf(highest.value)} r={2.8} className="fill-accent-text" />}
      {distances.map(
        (distance, at) =>
          distance > 0 && (
            <rect
              key={at}
              x={xOf(at)}
              y={HEIGHT - STRIP}
              width={step}
              height={STRIP - 1}
              className="fill-danger"
              opacity={0.08 + 0.92 * distance ** 4}
            >
              <title>{`${snapshots[at]} to ${snapshots[at + 1]}: distance ${distance.toFixed(2)}`}</title>
            </rect>
          ),
      )}
    </svg>
  );
}
