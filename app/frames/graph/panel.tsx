import { useState, type ReactNode } from 'react';
import { useBoardState, useJobs, useOpenBoard } from '@/app/board/state/context';
import { Row } from '@/app/frames/style/rows';
import { StylePanel } from '@/app/frames/style/style-panel';
import { Button } from '@/app/ui/button';
import { Select } from '@/app/ui/select';
import { Tabs, type Tab } from '@/app/ui/tabs';
import { graphIdOf, type Frame } from '@/collab/document/records/frame';
import { GRAPH_LAYOUTS, graphs, type GraphSettings } from '@/collab/document/records/graph';
import { styleOf } from '@/collab/document/records/style';
import { LAYOUTS } from '@/collab/frames/graph-choices';
import { isTooLargeToDraw } from '@/collab/frames/graph-limits';
import { FilterList } from './filter-list';
import { ParameterForm } from './parameter-form';
import { useGraphSummary } from './use-graph';

type TabName = 'layout' | 'filters' | 'style';

const SHAPED = { value: 'shaped', label: 'A drawn shape', description: 'From a picture or a sketch' } as const;

interface LayoutTabProps {
  frame: Frame;
  settings: GraphSettings;
  change: (changes: Partial<GraphSettings>) => void;
}

function LayoutTab({ frame, settings: { layout, parameters }, change }: LayoutTabProps): ReactNode {
  const graph = useGraphSummary(frame);
  const { workspace, jobs } = useOpenBoard();
  const isShaped = styleOf(workspace.board, frame.id).mask !== null;
  const source = { type: 'dataset', datasetId: frame.datasetId, graphId: graphIdOf(frame) } as const;
  const offered = GRAPH_LAYOUTS.filter((name) => name !== 'file' || graph?.positioned || layout === name);
  return (
    <>
      {graph && isTooLargeToDraw(graph) && (
        <div className="grid gap-2 rounded-lg bg-accent-wash p-3">
          <p>This network is too large to draw whole.</p>
          <Button size="small" onClick={() => jobs.make(source, frame.name, 'exploration')}>
            Explore from a few nodes
          </Button>
        </div>
      )}
      <div className="grid gap-1.5">
        <Row label="Layout">
          <Select
            label="Layout"
            value={isShaped ? SHAPED.value : layout}
            options={[...(isShaped ? [SHAPED] : []), ...offered.map((value) => ({ value, ...LAYOUTS[value] }))]}
            onChange={(chosen) => chosen !== SHAPED.value && change({ layout: chosen, parameters: {} })}
          />
        </Row>
        <ParameterForm
          frame={frame}
          parameters={isShaped ? [] : LAYOUTS[layout].parameters}
          values={parameters}
          onChange={(values) => change({ parameters: values })}
        />
      </div>
      <p className="text-xs text-quiet">
        To draw, press N: click to add a node, and drag from one to connect it. A node that was placed by hand stays
        there until it is unpinned.
      </p>
    </>
  );
}

export function GraphPanel({ frame }: { frame: Frame }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const [tab, setTab] = useState<TabName>('layout');
  // A frame gets a new picture whenever any of its records changes.
  useBoardState((state) => state.resting);
  const asked = useJobs((state) => state.asked[frame.id]);
  const stored = graphs.get(workspace.board, frame.id);
  if (!stored) return null;

  const settings: GraphSettings = { ...stored, ...asked };
  const change = (changes: Partial<GraphSettings>): void => jobs.remake(frame, changes);
  const tabs: Tab<TabName>[] = [
    { name: 'layout', label: 'Layout', content: <LayoutTab frame={frame} settings={settings} change={change} /> },
    {
      name: 'filters',
      label: 'Filters',
      content: (
        <FilterList
          frame={frame}
          filters={settings.filters}
          stored={stored.filters}
          onChange={(filters) => change({ filters })}
        />
      ),
    },
    { name: 'style', label: 'Style', content: <StylePanel frame={frame} /> },
  ];
  return <Tabs label="Graph" tabs={tabs} value={tab} onChange={setTab} />;
}
