import type { ReactNode } from 'react';
import type { Outputs } from '@/app/client/api';
import type { Explored } from '@/app/frames/exploration/use-exploration';
import { useSize } from '@/app/ui/use-size';

const MARGIN = { x: 64, y: 22 };
const RADIUS = { least: 3, greatest: 8 };
const MOST_NAMED = 12;
/** About what a name takes. One that would lie on another is left to the tooltip. */
const NAME = { width: 110, height: 16, letters: 20 };

export interface FoundProps {
  explored: Explored;
  found: Outputs['exploration']['search'];
  chosen: string;
  onChoose: (id: string) => void;
}

/** What a search found, with the edges among it. The list is the way to it by keyboard. */
export function FoundGraph({ explored, found: { rows, edges }, chosen, onChoose }: FoundProps): ReactNode {
  const [{ width, height } = { width: 0, height: 0 }, ref] = useSize();
  const greatest = Math.max(...rows.map(({ value }) => value)) || 1;
  const nodes = rows.map((row) => ({
    ...row,
    x: MARGIN.x + (row.x ?? 0) * (width - 2 * MARGIN.x),
    y: MARGIN.y + (row.y ?? 0) * (height - 2 * MARGIN.y),
    radius: RADIUS.least + (RADIUS.greatest - RADIUS.least) * Math.sqrt(row.value / greatest),
  }));
  const named = nodes.filter(({ id }) => id === chosen);
  for (const node of nodes) {
    const isClear = named.every(({ x, y }) => Math.abs(x - node.x) > NAME.width || Math.abs(y - node.y) > NAME.height);
    if (isClear && named.length < MOST_NAMED) named.push(node);
  }
  const lines = edges.map(([from, to]) => `M${nodes[from].x} ${nodes[from].y}L${nodes[to].x} ${nodes[to].y}`);
  return (
    <div ref={ref} className="size-full overflow-hidden">
      <svg role="img" aria-label="What was found, as a graph" width={width} height={height}>
        <path d={lines.join('')} className="stroke-quiet/30" />
        {nodes.map(({ id, label, x, y, radius }) => (
          <circle
            key={id}
            cx={x}
            cy={y}
            r={radius}
            strokeWidth={id === chosen ? 2.5 : 1}
            className={`cursor-pointer ${explored.isFocus(id) ? 'fill-doubt' : 'fill-accent'} ${id === chosen ? 'stroke-ink' : 'stroke-panel'}`}
            onClick={() => onChoose(id)}
            onDoubleClick={() => void explored.revise({ type: 'focus', node: id })}
          >
            <title>{label}</title>
          </circle>
        ))}
        {named.map(({ id, label, x, y, radius }) => (
          <text
            key={id}
            x={x}
            y={y - radius - 3}
            textAnchor="middle"
            strokeWidth={3}
            paintOrder="stroke"
            className="pointer-events-none fill-ink stroke-panel text-[11px]"
          >
            {label.length > NAME.letters ? `${[...label].slice(0, NAME.letters - 1).join('')}…` : label}
          </text>
        ))}
      </svg>
    </div>
  );
}
