// The drawer under an exploration: TS-Extractor's focus selection, matching panel and history.
import type { ReactNode } from 'react';
import { useExploration } from '@/app/frames/exploration/use-exploration';
import { ViewsDrawer } from '@/app/frames/views-drawer';
import type { Frame } from '@/collab/document/records/frame';
import { FindView } from './find-view';
import { HistoryView } from './history-view';
import { MatchingView } from './matching-view';
import { useViews, type ViewName } from './state';

const NAMES: Record<ViewName, string> = { find: 'Find', matching: 'Matching', history: 'History' };
const VIEWS = { find: FindView, matching: MatchingView, history: HistoryView };

export default function Views({ frame }: { frame: Frame }): ReactNode {
  const explored = useExploration(frame);
  const [state, change] = useViews();
  const View = VIEWS[state.view];
  return (
    explored && (
      <ViewsDrawer label="Exploration views" names={NAMES} state={state} onChange={change}>
        <View {...explored} />
      </ViewsDrawer>
    )
  );
}
