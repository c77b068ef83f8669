// The community view. DG Comics, section 5.5.
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useAnswer } from '@/app/frames/use-answer';
import { COLORS } from '@/app/graph-editing/colors';
import { NodeField } from '@/app/search/node-field';
import { Button } from '@/app/ui/button';
import { QueryState } from '@/app/ui/query-state';
import { Select } from '@/app/ui/select';
import { attributeField, attributeIn } from '@/collab/document/records/style';
import { CommunityGrid } from './community-grid';
import { colorAt, SIDE, usePaths, type ViewProps } from './view';

const LOUVAIN = { value: 'louvain', label: 'By their ties', description: 'Louvain, in each snapshot' };

export function CommunityView(props: ViewProps): ReactNode {
  const { content, summary, panel } = props;
  const { frame } = content;
  const { jobs } = useOpenBoard();
  const [grouping, setGrouping] = useState(LOUVAIN.value);
  const [characters, setPaths] = usePaths(props);
  const attribute = attributeIn(grouping) ?? null;
  const query = useAnswer(frame, ['comic communities', attribute, characters], (api, address, options) =>
    api.comic.communities.query({ ...address, attribute, characters }, options),
  );
  const options = [
    LOUVAIN,
    ...summary.attributes.grouping.map((name) => ({ value: attributeField(name), label: `By ${name}` })),
  ];

  function pick(snapshot: number, { rank }: { rank: number }, color = COLORS.Purple): void {
    if (panel && !query.isPlaceholderData)
      void jobs.revise(frame, {
        type: 'community',
        panelId: panel.id,
        snapshot: summary.snapshots[snapshot],
        attribute,
        rank,
        color,
      });
  }

  return (
    <>
      <div className={SIDE}>
        <Select label="Communities" value={grouping} options={options} onChange={setGrouping} />
        <NodeField
          label="Trace a character"
          whole
          frameId={frame.id}
          nodeId={null}
          onChange={(id) => id !== null && setPaths([...characters, id])}
        />
        <ul aria-label="Paths" className="flex flex-wrap gap-1">
          {query.data?.paths.map(({ id, label }, path) => (
            <li key={id} className="min-w-0">
              <Button
                size="small"
                aria-label={`Stop tracing ${label}`}
                className="h-6! max-w-full text-xs"
                onClick={() => setPaths(characters.filter((each) => each !== id))}
              >
                <span className="size-2.5 shrink-0 rounded-full" style={{ background: colorAt(path) }} />
                <span className="truncate">{label}</span>
                <X className="size-3! text-quiet" />
              </Button>
            </li>
          ))}
        </ul>
        <div className="mt-auto grid grid-cols-2 gap-1.5">
          <Button size="small" className="text-xs" disabled={characters.length === 0} onClick={() => setPaths([])}>
            Reset paths
          </Button>
          <Button
            size="small"
            className="text-xs"
            disabled={!content.hulls.some(({ found }) => found)}
            onClick={() => void jobs.revise(frame, { type: 'ungroup' })}
          >
            Reset selection
          </Button>
        </div>
      </div>
      <div className="flex min-w-0 flex-1 flex-col">
        <p className="truncate px-3 pt-2 text-xs text-quiet">
          Each snapshot’s largest communities, with their sizes. Click one to outline it in the chosen panel.
        </p>
        <div aria-busy={query.isPlaceholderData} className="min-h-0 flex-1 overflow-auto aria-busy:opacity-60">
          {query.data ? (
            <CommunityGrid
              grid={query.data}
              snapshots={summary.snapshots}
              start={summary.snapshots.indexOf(panel?.from ?? '')}
              onPick={pick}
            />
          ) : (
            <QueryState query={query}>Finding the communities…</QueryState>
          )}
        </div>
      </div>
    </>
  );
}
