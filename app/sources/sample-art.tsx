// A sketch of what each sample becomes. It shows no data.
import type { ReactNode } from 'react';
import { Clusters } from '@/app/ui/network-art';
import { themeNamed } from '@/collab/scene/themes';

const { palette } = themeNamed('paper');
const colorOf = (index: number): string => palette[index % 6].fill;
const around = (count: number, reach: number, turn = 0): [number, number][] =>
  Array.from({ length: count }, (_, index) => {
    const angle = turn + (2 * Math.PI * index) / count;
    return [Math.round(reach * Math.cos(angle)), Math.round(reach * Math.sin(angle))];
  });

function Star({
  x,
  y,
  size,
  reach,
  color,
}: {
  x: number;
  y: number;
  size: number;
  reach: number;
  color: string;
}): ReactNode {
  const ends = around(size, reach, x);
  return (
    <g transform={`translate(${x} ${y})`} fill={color}>
      <path d={ends.map((end) => `M0 0L${end}`).join('')} stroke="#8b8880" strokeWidth={0.8} />
      {ends.map(([cx, cy], index) => (
        <circle key={index} cx={cx} cy={cy} r={3.5} />
      ))}
      <circle r={7} />
    </g>
  );
}

const ART: Record<string, ReactNode> = {
  poster: (
    <>
      <Clusters
        clusters={[
          { x: 72, y: 76, size: 14 },
          { x: 146, y: 96, size: 5 },
        ]}
      />
      <path d="M80 72L158 34" stroke="#1b1b1f" strokeWidth={0.8} />
      <rect x={158} y={20} width={70} height={40} rx={3} fill="#fff" stroke="#d9d7d2" />
      <path d="M166 31h54M166 40h54M166 49h32" stroke="#8b8880" strokeWidth={3} />
    </>
  ),
  exploration: (
    <>
      <path d="M84 76L172 66" stroke={colorOf(1)} strokeWidth={2.5} />
      <Star x={84} y={76} size={13} reach={44} color={colorOf(0)} />
      <Star x={172} y={66} size={7} reach={30} color={colorOf(1)} />
    </>
  ),
  comic: [3, 5, 8].map((size, index) => (
    <g key={size}>
      <rect x={12 + 74 * index} y={34} width={68} height={84} fill="#fff" stroke="#1b1b1f" strokeWidth={1.5} />
      <Star x={46 + 74 * index} y={76} size={size} reach={24} color={colorOf(index)} />
    </g>
  )),
  chains: (
    <>
      {['M36 94L100 46H170', 'M36 106L100 58L140 104H208', 'M100 40H170L214 98'].map((d, index) => (
        <path key={d} d={d} fill="none" stroke={colorOf(index)} strokeWidth={4} />
      ))}
      {[
        [36, 100],
        [100, 48],
        [140, 104],
        [170, 44],
        [210, 102],
      ].map(([cx, cy]) => (
        <circle key={cx} cx={cx} cy={cy} r={11} fill="#fff" stroke="#1b1b1f" strokeWidth={2} />
      ))}
    </>
  ),
  style: (
    <g transform="translate(120 72)">
      <rect x={-400} y={-100} width={800} height={200} fill="#12122b" />
      <polygon points={around(20, 44).join(' ')} fill="none" stroke="#6f6fa8" />
      {around(20, 44).map(([cx, cy], index) => (
        <circle
          key={index}
          cx={cx}
          cy={cy}
          r={2.5 + ((index * 7) % 4)}
          fill={['#ff5d8f', '#ffd166', '#4cc9f0', '#80ed99'][Math.floor(index / 5)]}
        />
      ))}
    </g>
  ),
};

export function SampleArt({ kind, className }: { kind: string; className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 240 136" className={className}>
      {ART[kind]}
    </svg>
  );
}
