// The drawer under a comic: DG Comics' summary, timeline, tables and community view.
import { useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import { useComic, useSummary } from '@/app/frames/comic/use-comic';
import { ViewsDrawer } from '@/app/frames/views-drawer';
import { QueryState } from '@/app/ui/query-state';
import { Select } from '@/app/ui/select';
import { panelOf } from '@/collab/document/appearances';
import { partKeyOf } from '@/collab/document/commands/parts';
import type { Frame } from '@/collab/document/records/frame';
import type { Panel } from '@/collab/document/records/panel';
import { panelOfPart, partKey } from '@/collab/document/records/placement';
import { plainText } from '@/collab/document/rich-text';
import type { ComicContent } from '@/collab/frames/comic';
import { CharactersView } from './characters-view';
import { CommunityView } from './community-view';
import { useViews, type ViewName } from './state';
import { SummaryView } from './summary-view';
import { SupportersView } from './supporters-view';
import { TimelineView } from './timeline-view';
import type { ViewProps } from './view';

const NAMES: Record<ViewName, string> = {
  summary: 'Summary',
  timeline: 'Timeline',
  characters: 'Characters',
  supporters: 'Supporting cast',
  communities: 'Communities',
};

/** The panel that the selection is or lies in. It stays chosen when the selection leaves the panels. */
function usePanel({ frame, panels }: ComicContent): Panel | undefined {
  const { board } = useOpenBoard().workspace;
  const selected = useBoardState(({ selection: [item] }) => {
    if (item?.frameId !== frame.id) return undefined;
    const part = partKeyOf(board, item);
    return part === undefined ? panelOf(item.id) : panelOfPart(part);
  });
  const [last, setLast] = useState(selected);
  if (selected && selected !== last) setLast(selected);
  return panels.find(({ id }) => id === (selected ?? last)) ?? panels.at(0);
}

function PanelChoice({ content: { frame, panels, texts }, panel }: { content: ComicContent; panel: Panel }): ReactNode {
  const { workspace } = useOpenBoard();
  const drawn = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene?.panels);
  const options = panels.map(({ id, from }) => {
    const time = texts.get(partKey(id, 'time'))?.paragraphs.map(plainText).join(' ') || from;
    return { value: id, label: `${drawn?.find(({ item }) => item.id === id)?.name}: ${time}` };
  });
  return (
    <div className="w-56 min-w-0">
      <Select
        label="Panel"
        value={panel.id}
        options={options}
        onChange={(id) => workspace.set({ selection: [{ type: 'panel', frameId: frame.id, id }] })}
      />
    </div>
  );
}

function View({ name, content, panel }: Omit<ViewProps, 'summary'> & { name: ViewName }): ReactNode {
  const query = useSummary(content);
  if (!query.data)
    return (
      <div className="m-auto">
        <QueryState query={query}>Comparing the snapshots…</QueryState>
      </div>
    );
  const props = { content, summary: query.data, panel };
  if (name === 'summary') return <SummaryView {...props} isStale={query.isPlaceholderData} />;
  if (name === 'characters') return <CharactersView {...props} />;
  if (name === 'communities') return <CommunityView {...props} />;
  if (!panel) return <p className="m-auto text-quiet">This comic has no panel. Add one in the summary.</p>;
  const OfPanel = name === 'timeline' ? TimelineView : SupportersView;
  return <OfPanel key={panel.id} {...props} panel={panel} />;
}

function Drawer({ content }: { content: ComicContent }): ReactNode {
  const [state, change] = useViews();
  const panel = usePanel(content);
  const choice = state.view !== 'summary' && panel && <PanelChoice content={content} panel={panel} />;
  return (
    <ViewsDrawer label="Comic views" names={NAMES} state={state} onChange={change} extra={choice}>
      <View name={state.view} content={content} panel={panel} />
    </ViewsDrawer>
  );
}

export default function Views({ frame }: { frame: Frame }): ReactNode {
  const content = useComic(frame);
  return content && <Drawer content={content} />;
}
