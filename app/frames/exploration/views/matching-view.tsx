import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { Criteria } from '@/app/frames/exploration/criteria';
import type { Explored } from '@/app/frames/exploration/use-exploration';
import { nodeItem } from '@/app/graph-editing/edits';
import { IconButton } from '@/app/ui/button';
import { countOf } from '@/app/ui/format';
import { EXPLORED } from '@/collab/document/records/exploration';
import { styleOf } from '@/collab/document/records/style';
import { haloOf, valuesOf } from '@/collab/scene/exploration/decor';
import { themeOf } from '@/collab/scene/style-theme';

function Halos({ frame, exploration: { conditions, conditionNames }, view, revise }: Explored): ReactNode {
  const { workspace } = useOpenBoard();
  const theme = themeOf(styleOf(workspace.board, frame.id));
  const met = valuesOf(view, EXPLORED.met);
  if (conditions.length === 0)
    return (
      <p className="text-quiet">
        Tick an attribute, and the nodes that match it get a halo. The subgraph stays as it is.
      </p>
    );
  return (
    <ul aria-label="Halos">
      {conditions.map(({ slot, node, ...criterion }, index) => {
        const { color, width, dash } = haloOf(slot, theme);
        const matching = view.ids.filter((_, row) => Number(met[row]) & (1 << slot));
        return (
          <li key={slot} className="flex items-center gap-2">
            <svg
              aria-hidden
              viewBox="0 0 24 24"
              className="size-6! shrink-0 rounded-full"
              style={{ background: theme.paper }}
            >
              <circle
                cx={12}
                cy={12}
                r={8.5}
                fill="none"
                stroke={color}
                strokeWidth={width}
                strokeDasharray={dash?.join(' ')}
                strokeLinecap="round"
              />
            </svg>
            <span title={conditionNames[index]} className="min-w-0 flex-1 truncate">
              {conditionNames[index]}
            </span>
            <button
              type="button"
              title="Select them"
              className="rounded-sm text-xs whitespace-nowrap text-accent-text hover:underline"
              onClick={() => workspace.set({ selection: matching.map((id) => nodeItem(frame.id, id)) })}
            >
              {countOf(matching.length, 'node')}
            </button>
            <IconButton
              label={`Remove the halo for ${criterion.attribute}`}
              className="text-quiet"
              onClick={() => void revise({ type: 'condition', node, criterion, on: false })}
            >
              <X />
            </IconButton>
          </li>
        );
      })}
    </ul>
  );
}

export function MatchingView(explored: Explored): ReactNode {
  const { frame, exploration, view, nameOf, revise } = explored;
  const selected = useBoardState(({ selection: [item, second] }) =>
    !second && item?.type === 'node' && item.frameId === frame.id ? item.id : undefined,
  );
  const [last, setLast] = useState(selected);
  if (selected !== undefined && selected !== last) setLast(selected);
  const node = last !== undefined && view.ids.includes(last) ? last : exploration.foci.at(0)?.id;
  if (node === undefined) return <p className="m-auto text-quiet">Choose a focus under Find first.</p>;
  return (
    <>
      <section
        aria-label="Attributes to match"
        className="grid min-w-0 flex-1 grid-cols-1 content-start gap-2 overflow-y-auto p-3"
      >
        <h3 className="font-semibold wrap-anywhere">
          Who is like {nameOf(node)}?
          <span className="ml-2 text-xs font-normal text-quiet">Click another node to compare with that one.</span>
        </h3>
        <Criteria
          key={node}
          frame={frame}
          node={node}
          chosen={exploration.conditions.filter((condition) => condition.node === node)}
          onChange={({ attribute, values, range }, on) =>
            revise({ type: 'condition', node, criterion: { attribute, values, range }, on })
          }
        />
      </section>
      <div className="w-88 max-w-1/2 shrink-0 overflow-y-auto border-l p-3">
        <Halos {...explored} />
      </div>
    </>
  );
}
