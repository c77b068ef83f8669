// A decorative network. It shows no data.
import type { ReactNode } from 'react';
import { themeNamed } from '@/collab/scene/themes';

interface Cluster {
  x: number;
  y: number;
  size: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SPACING = 11;
const { palette } = themeNamed('paper');

function membersOf({ x, y, size }: Cluster): { x: number; y: number; radius: number }[] {
  return Array.from({ length: size }, (_, index) => {
    const reach = index === 0 ? 0 : SPACING * Math.sqrt(index + 1.5);
    const angle = index * GOLDEN_ANGLE + x;
    const radius = index === 0 ? 4.5 + size / 6 : 2.2 + ((index * 7) % 5) * 0.45;
    return { x: Math.round(x + reach * Math.cos(angle)), y: Math.round(y + reach * Math.sin(angle)), radius };
  });
}

/** For use inside an `svg`. Each cluster's hub is at its centre, and the first cluster's is tied to the others. */
export function Clusters({ clusters, firstColor = 0 }: { clusters: Cluster[]; firstColor?: number }): ReactNode {
  const groups = clusters.map(membersOf);
  const ties = groups.flatMap((members) => [
    ...members.map((member, index) => [member, members[index % 3 === 0 || index < 8 ? 0 : index - 8]]),
    ...members.slice(5).map((member, index) => [member, members[index]]),
    ...members.slice(0, 2).map((member) => [member, groups[0][0]]),
  ]);
  const colorOf = (group: number): string => palette[(firstColor + group) % 6].fill;
  return (
    <>
      {clusters.map(({ x, y, size }, group) => (
        <circle
          key={group}
          cx={x}
          cy={y}
          r={Math.round(SPACING * Math.sqrt(size + 1) + 8)}
          fill={colorOf(group)}
          opacity={0.11}
        />
      ))}
      <path
        d={ties.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join('')}
        stroke="#8b8880"
        strokeWidth={0.6}
        opacity={0.55}
      />
      {groups.map((members, group) =>
        members.map(({ x, y, radius }, index) => <circle key={index} cx={x} cy={y} r={radius} fill={colorOf(group)} />),
      )}
    </>
  );
}
