import { X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Group, SwitchRow } from '@/app/frames/style/rows';
import { LookPicker } from '@/app/style/look-picker';
import { nodeItem } from '@/app/graph-editing/edits';
import { NodeField } from '@/app/search/node-field';
import { Button, IconButton } from '@/app/ui/button';
import { countOf, formatNumber } from '@/app/ui/format';
import { Tabs, type Tab } from '@/app/ui/tabs';
import { chainFrames, type ChainFrame } from '@/collab/document/records/chains';
import type { Frame } from '@/collab/document/records/frame';
import { changeStyle } from '@/collab/document/records/style';
import { closestPairs, type ChainsContent } from '@/collab/frames/chains';
import { crossingsIn } from '@/collab/scene/chains/arrange';
import { FacetsTab } from './facets-tab';
import { useChains } from './use-chains';

type TabName = 'compare' | 'chains' | 'style';
const MOST_PAIRS = 3;

function CompareTab({ content: { frame, record } }: { content: ChainsContent }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const { resources } = record.map;
  const { pairs, shared } = closestPairs(record.map);
  const choose = (ids: string[], on: boolean): void => void jobs.revise(frame, { type: 'resources', ids, on });
  return (
    <>
      <NodeField
        label="Add one to compare"
        placeholder="Search by name"
        whole
        frameId={frame.id}
        nodeId={null}
        onChange={(id) => id !== null && choose([id], true)}
      />
      {shared > 0 && (
        <Group title={`Most in common: ${countOf(shared, 'property', 'properties')}`}>
          {pairs.slice(0, MOST_PAIRS).map((pair) => (
            <button
              key={pair.join()}
              type="button"
              className="rounded-sm text-left wrap-anywhere text-accent-text hover:underline"
              onClick={() =>
                workspace.set({ selection: pair.map((resource) => nodeItem(frame.id, resources[resource].id)) })
              }
            >
              {pair.map((resource) => resources[resource].label).join(' and ')}
            </button>
          ))}
          {pairs.length > MOST_PAIRS && (
            <p className="text-xs text-quiet">And {countOf(pairs.length - MOST_PAIRS, 'other pair')}</p>
          )}
        </Group>
      )}
      <ul aria-label="Compared" className="-mr-2 empty:hidden">
        {resources.map(({ id, label }) => (
          <li key={id} className="flex items-center justify-between">
            <span className="truncate">{label}</span>
            <IconButton label={`Take out ${label}`} className="size-7! text-quiet" onClick={() => choose([id], false)}>
              <X />
            </IconButton>
          </li>
        ))}
      </ul>
      {resources.length > 1 && (
        <Button
          size="small"
          onClick={() =>
            choose(
              resources.map(({ id }) => id),
              false,
            )
          }
        >
          Take all out, and pick your own
        </Button>
      )}
    </>
  );
}

function StyleTab({ content }: { content: ChainsContent }): ReactNode {
  const { workspace } = useOpenBoard();
  const { frame, record, style } = content;
  const crossings = useMemo(() => crossingsIn(content), [content]);
  const change = (changes: Partial<ChainFrame>): void =>
    workspace.change((board) => chainFrames.update(board, frame.id, changes));
  return (
    <>
      <LookPicker
        frame={frame}
        style={style}
        change={(changes) => workspace.change((board) => changeStyle(board, frame.id, changes))}
      />
      <div>
        <SwitchRow
          label="List what each has alone"
          checked={record.listsOwn}
          onChange={(listsOwn) => change({ listsOwn })}
        />
        <SwitchRow
          label="Draw the ordinary graph"
          checked={record.ordinary}
          onChange={(ordinary) => change({ ordinary })}
        />
        <p role="status" className="text-xs text-quiet">
          {`${countOf(crossings.chains, 'crossing')} as chains, ${formatNumber(crossings.ordinary)} in the ordinary graph.`}
        </p>
      </div>
    </>
  );
}

export function ChainsPanel({ frame }: { frame: Frame }): ReactNode {
  const [tab, setTab] = useState<TabName>('compare');
  const content = useChains(frame);
  if (!content) return null;
  const tabs: Tab<TabName>[] = [
    { name: 'compare', label: 'Compare', content: <CompareTab content={content} /> },
    { name: 'chains', label: 'Chains', content: <FacetsTab content={content} /> },
    { name: 'style', label: 'Style', content: <StyleTab content={content} /> },
  ];
  return <Tabs label="Chains" tabs={tabs} value={tab} onChange={setTab} />;
}
